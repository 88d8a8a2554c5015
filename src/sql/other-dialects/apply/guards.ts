import { schemaOf } from "../../../database/catalog.js";
import { isObject, type Named } from "../../../database/model.js";
import { whyMayNotExist } from "../../../database/uncertainty.js";
import { Unknown } from "../../../support/unknown.js";
import { familyOf } from "../parse/grammar.js";
import type { Condition, Probe } from "../statements.js";
import type { Scope } from "./scope.js";
import { SESSION } from "./session.js";

export interface Answer {
  /** The condition's value. Undefined when unknown. */
  holds: boolean | undefined;
  /** What the condition found in the catalog. */
  found: Named[];
  /** The answer assumes that an object is absent because no migration creates it. */
  assumesAbsence: boolean;
}

export function answer(scope: Scope, condition: Condition): Answer {
  const result: Answer = { holds: undefined, found: [], assumesAbsence: false };
  const evaluate = (part: Condition): boolean | undefined => {
    if (part.type === "unknown") return undefined;
    if (part.type === "exists") return exists(scope, part.probe, result);
    if (part.type === "not") {
      const value = evaluate(part.condition);
      return value === undefined ? undefined : !value;
    }
    const decisive = part.type === "or";
    const values = part.conditions.map(evaluate);
    return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
  };
  result.holds = evaluate(condition);
  return result;
}

function exists({ db, schemas }: Scope, probe: Probe, result: Answer): boolean | undefined {
  const { kinds, name, table: owner, anySchema, partial } = probe;
  const { text } = name.name;
  if (schemas.isTemporary(owner ?? name) || db.dialect.randomNames?.test(text)) return undefined;
  const [lookalike, another] = owner && anySchema ? schemas.lookalikes(owner) : [];
  const table = owner && (schemas.findTable(owner) ?? (another ? undefined : lookalike));
  if (owner && !table) return undefined;
  const asFound = (has: boolean | Unknown) => (has instanceof Unknown || (has && partial) ? undefined : has);
  if (kinds === "column") return table && asFound(db.has(table, { column: text }));
  // MySQL's primary key has no name in the catalog, and its unique indexes count as constraints.
  const isMySql = familyOf(db.dialect) === "mysql";
  if (isMySql && text.toUpperCase() === "PRIMARY") return undefined;
  const fits = (named: Named) =>
    kinds.includes(named.kind) || (isMySql && kinds.includes("unique") && isObject(named) && named.unique === true);
  const isInPlace = (named: Named) =>
    table ? isObject(named) && named.table === table : anySchema || schemaOf(named) === schemas.resolve(name).schema;
  const matches = [...db.catalog.named(text)].filter(
    (named) => fits(named) && isInPlace(named) && db.catalog.sameName(named.kind, named.name, text),
  );
  result.found.push(...matches);
  if (table) return asFound(db.has(table, { kinds, name: text, matches: matches.filter(isObject) }));
  if (matches.length) return matches.every(whyMayNotExist) ? undefined : asFound(true);
  // The qualifier may be the default schema's real name.
  const mayBeElsewhere = db.dialect.id !== "sqlserver" && schemas.inOtherSchemas(name).some(fits);
  const isRoutine = kinds.length > 1 && db.state(SESSION).routines.has(text.toLowerCase());
  const isPossible = db.catalog
    .tables()
    .some(({ possible }) => possible?.some((object) => db.catalog.sameName(object.kind, object.name, text)));
  if (mayBeElsewhere || isRoutine || isPossible) return undefined;
  result.assumesAbsence = true;
  return false;
}
