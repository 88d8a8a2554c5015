import type { Table } from "../../../database/model.js";
import type { ChangeOf, Path } from "../statements.js";
import { headOf, siteOf, type Scope } from "./scope.js";
import { setTemporary } from "./session.js";

const TYPE = "user_defined_type";

export function createTrigger(scope: Scope, statement: ChangeOf<"create-trigger">): void {
  const { db, schemas } = scope;
  const { path, table: on, ifNotExists, definition } = statement;
  const { name } = path;
  if (statement.temporary || schemas.isTemporary(on ?? path)) {
    setTemporary(db, "temporaryTriggers", name.text, true);
    return;
  }
  const site = siteOf(scope, { start: scope.statement.start, end: name.end }, { name });
  const table = on ? schemas.table(on, site) : db.catalog.holder(schemas.resolve(path).schema, site);
  // No server lets OR REPLACE move a trigger to another table.
  const existing = db.findAnywhere({ schema: table.schema, name: name.text }, ["trigger"]);
  const orReplace = statement.replaces && existing?.table === table;
  db.create(
    table,
    { kind: "trigger", name: name.text, columns: [], expression: definition, ifNotExists, orReplace },
    site,
  );
}

export const findType = ({ db, schemas }: Scope, path: Path): Table | undefined =>
  db.findTable({ ...schemas.resolve(path), kind: TYPE });

export function createType(scope: Scope, { path, ifNotExists, replaces, isIncomplete }: ChangeOf<"create-type">): void {
  const { db, schemas } = scope;
  const existing = findType(scope, path);
  if (existing && replaces) return;
  const type = db.createTable(schemas.resolve(path), headOf(scope, path), { kind: TYPE, ifNotExists });
  // A later CREATE TYPE completes a forward declaration.
  if (type && isIncomplete) db.log.markUncertain(type, `\`${type.name}\` is only a forward declaration`);
}

export function dropType(scope: Scope, { path, ifExists }: ChangeOf<"drop-type">): void {
  const { db, schemas, statement } = scope;
  const type = findType(scope, path);
  const site = siteOf(scope, statement, { name: path.name });
  const lookalikes = schemas.inOtherSchemas(path).filter((named): named is Table => named.kind === TYPE);
  if (type) db.dropTable(type, site);
  else if (lookalikes.length) schemas.markLookalikesUncertain(path, lookalikes);
  else db.miss(undefined, { kinds: [TYPE], name: path.name.text }, site, { ifExists });
}
