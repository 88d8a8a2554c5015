import { KEYS, type Table } from "../../../database/model.js";
import type { Action, Addition, ObjectAction } from "../statements.js";
import { creationOf } from "./additions.js";
import type { Scope } from "./scope.js";
import { find } from "./searches.js";

// MariaDB evaluates every IF EXISTS and IF NOT EXISTS of an ALTER TABLE before it applies any clause.

export function passesColumnGuard({ db }: Scope, table: Table, action: Action): boolean {
  if (action.type === "add-column") return !action.ifNotExists || !db.findColumn(table, action.column.name);
  return action.type !== "change-column" || !action.ifExists || !!db.findColumn(table, action.from);
}

/** `IF NOT EXISTS` checks only this table. An unnamed key is looked up by its first column's name. */
export function passesGuard(scope: Scope, table: Table, addition: Addition): boolean {
  const { db } = scope;
  const { kind, name: given, nameParts, columns, ifNotExists } = addition.request;
  if (!ifNotExists) return true;
  const isKey = kind !== "foreign_key" && kind !== "check";
  const text =
    kind === "primary_key" ? "PRIMARY" : (given ?? nameParts?.[0] ?? (kind === "check" ? undefined : columns[0]));
  const kinds = isKey ? KEYS : [kind];
  const existing =
    text === undefined ? undefined : find(db, table, { ...addition, kinds, name: { ...addition, text } });
  if (!existing) return true;
  const { request, site } = creationOf(scope, table, addition);
  const subject = db.log.describe(db.draft(table, { ...request, name: existing.name }, site));
  db.log.skipped(subject, existing, site, existing.uncertainty);
  return false;
}

/** `IF NOT EXISTS` also sees the earlier clauses of its own type. */
export function repeats({ request }: Addition, additions: readonly Addition[], at: number): boolean {
  if (!request.ifNotExists || request.kind === "check") return false;
  const identity = ({ kind, unique, name, nameParts, columns }: Addition["request"]) =>
    `${kind} ${String(!!unique)} ${nameParts?.[0] ?? name ?? columns[0] ?? ""}`.toLowerCase();
  // A foreign key's implicit index counts as an earlier index.
  const earlier = additions
    .slice(0, at)
    .flatMap(({ request: other }): Addition["request"][] =>
      other.kind === "foreign_key"
        ? [other, { ...other, kind: "index", nameParts: other.name ? undefined : other.nameParts }]
        : [other],
    );
  return earlier.some((other) => identity(other) === identity(request));
}

/** One statement may drop a foreign key twice: on MariaDB, only if the first drop has `IF EXISTS`. */
export function isDroppedLater({ db }: Scope, table: Table, action: ObjectAction, actions: readonly Action[]): boolean {
  if ((!action.ifExists && db.dialect.id === "mariadb") || !action.kinds.includes("foreign_key")) return false;
  if (!db.find(table, ["foreign_key"], action.name?.text ?? "")) return false;
  const later = actions.slice(actions.indexOf(action) + 1).filter((other) => other.type === "drop-object");
  return later.some(
    ({ kinds, name }) => kinds.includes("foreign_key") && name?.text.toLowerCase() === action.name?.text.toLowerCase(),
  );
}
