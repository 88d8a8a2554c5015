import type { Database } from "../../../database/database.js";
import type { Site } from "../../../source/site.js";
import { sqlSite, type EditPlaces, type Range } from "../../sql-site.js";
import type { SqlSource } from "../../sql-source.js";
import type { Path } from "../statements.js";
import type { Schemas } from "./schemas.js";

/** The context in which one statement runs. */
export interface Scope {
  db: Database;
  schemas: Schemas;
  source: SqlSource;
  statement: Range;
  /** The statement is inside a block or a string, which a fix must not leave empty. */
  isEnclosed: boolean;
}

/** From the statement's start to the name of what it creates or alters. */
export const headOf = (scope: Scope, { name }: Path): Site =>
  siteOf(scope, { start: scope.statement.start, end: name.end });

export function siteOf(scope: Scope, range: Range, places?: Omit<EditPlaces, "statement">): Site {
  const { db, source, statement, isEnclosed } = scope;
  const removal = isEnclosed && places?.removal === "statement" ? undefined : places?.removal;
  return sqlSite(source, db.dialect, range, places && (() => ({ ...places, statement, removal })));
}
