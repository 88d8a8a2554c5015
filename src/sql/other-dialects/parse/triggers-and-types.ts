import type { Instruction } from "../statements.js";
import { readModifiers } from "./create.js";
import type { Cursor } from "./cursor.js";

/** Reads the head of a CREATE TRIGGER, ALTER TRIGGER or CREATE TYPE. Other definitions give no step. */
export function readTriggerOrType(cursor: Cursor): Instruction[] {
  const isAlter = cursor.acceptOne("CREATE", "ALTER") === "ALTER";
  const { replaces, temporary } = readModifiers(cursor);
  const noun = cursor.acceptOne("TRIGGER", "TYPE");
  if (!noun || (noun === "TYPE" && cursor.is("BODY"))) return [];
  const ifNotExists = cursor.accept("IF", "NOT", "EXISTS");
  const path = cursor.path();
  if (noun === "TYPE")
    return [{ type: "create-type", path, ifNotExists, replaces, isIncomplete: cursor.done || cursor.is(";") }];
  const definition = cursor.text;
  cursor.until("ON");
  cursor.expect("ON");
  if (cursor.accept("NESTED", "TABLE")) cursor.skip();
  cursor.accept("OF");
  const table = cursor.path();
  const isOnDatabase = cursor.family !== "mysql" && cursor.family !== "sqlite" && isDatabaseScope(cursor);
  // SQL Server's DDL and logon triggers are in no schema.
  if (isOnDatabase && cursor.family === "sqlserver") return [];
  if (isAlter) {
    const { start, end } = path.name;
    return [
      {
        type: "alter-object",
        path,
        action: { type: "mention-object", start, end, kinds: ["trigger"], name: path.name },
      },
    ];
  }
  // Except in Oracle, a trigger and its table are in one schema.
  if (!table.qualifiers.length && cursor.family !== "oracle") table.qualifiers = path.qualifiers;
  return [
    {
      type: "create-trigger",
      path,
      table: isOnDatabase ? undefined : table,
      definition,
      ifNotExists,
      replaces,
      temporary,
    },
  ];
}

const isDatabaseScope = (afterTarget: Cursor): boolean =>
  /^(?:DATABASE|SCHEMA|PLUGGABLE|ALL)$/.test(afterTarget.key(-1)) &&
  (afterTarget.family === "oracle" || afterTarget.key(-1) !== "SCHEMA");
