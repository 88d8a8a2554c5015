import { KEYS } from "../../../database/model.js";
import { GAP } from "../../../support/unknown.js";
import type { Instruction } from "../statements.js";
import { readText } from "./assignments.js";
import { ownerOf } from "./changes.js";
import { Unreadable, type Cursor } from "./cursor.js";
import { LEXICONS } from "./grammar.js";
import { pathInString } from "./quoted-path.js";
import type { Token } from "./tokenizer.js";
import type { Text } from "./variables.js";

/** What a statement needs from the script around it. */
export interface Surroundings {
  /** The outline of the literals since the last dynamic statement, up to the end of this one. */
  takeOutline(): string;
  literal(token: Token): Instruction;
}

const RUNS_SQL = /^(?:sp_executesql|sp_sqlexec|sp_msforeach\w+|dbms_sql\.parse|dbms_utility\.exec_ddl_statement)$/;
const BUILT_IN =
  /^(?:sp_(?:add|update|drop|refresh|help|set|get|release|config|recompile|fulltext|bind|unbind|change|delete|db|grant|revoke|table|index|columns|spaceused|who)|xp_|dbms_(?!redefinition)|utl_|ctx_|owa_)/;

/** Reads PREPARE, EXECUTE, EXEC, CALL, or a procedure's name on its own. */
export function readExecution(cursor: Cursor, around: Surroundings): Instruction[] {
  const dynamic = (): Instruction[] => [{ type: "dynamic", outline: around.takeOutline() }];
  const { range } = cursor;
  const stepOf = (text: Text): Instruction => {
    if (text.type === "string") return around.literal(text.token);
    const branch = (chosen: Text) => [{ ...stepOf(chosen), ...range }];
    return { type: "if", condition: text.condition, then: branch(text.then), otherwise: branch(text.otherwise) };
  };
  const run = (sql: Cursor): Instruction[] => {
    const text = readText(sql);
    return text ? [stepOf(text)] : dynamic();
  };
  if (cursor.accept("PREPARE")) {
    const name = cursor.variable();
    const text = cursor.accept("FROM") ? readText(cursor) : undefined;
    const steps = dynamic();
    if (!text) return steps;
    const [verb, executed] = cursor.input.tokens.slice(cursor.limit + 1, cursor.limit + 3);
    if (verb?.key === "EXECUTE" && executed?.text.toUpperCase() === name) return [stepOf(text)];
    return [{ type: "if", condition: { type: "unknown" }, then: [{ ...stepOf(text), ...range }], otherwise: [] }];
  }
  if (cursor.accept("EXECUTE", "IMMEDIATE")) return run(cursor.until("USING", "INTO"));
  const verb = cursor.acceptOne("EXEC", "EXECUTE", "CALL");
  // MySQL's EXECUTE runs a statement that was already handled at its PREPARE.
  if (cursor.is("AS") || (verb === "EXECUTE" && cursor.family === "mysql")) return [];
  if (cursor.is("(")) return run(cursor.group());
  if (cursor.key(1) === "=") cursor.at += 2;
  if (cursor.key().startsWith("@")) return dynamic();
  const { qualifiers, name } = cursor.path();
  const own = name.text.toLowerCase();
  const whole = [...qualifiers.slice(-1), own].join(".").toLowerCase();
  if (own === "sp_rename")
    return readRename(cursor) ?? [{ type: "dynamic", outline: `${around.takeOutline()};sp_rename` }];
  if (own === "sp_executesql") return run(argumentsOf(cursor, ["@STMT"])[0] ?? cursor);
  if (own === "sp_addtype" || own === "sp_droptype") return [{ type: "dynamic", outline: `ALTER TYPE ${GAP}` }];
  if (RUNS_SQL.test(own) || RUNS_SQL.test(whole)) return dynamic();
  if (BUILT_IN.test(own) || BUILT_IN.test(whole) || /^(sys|msdb)$/i.test(qualifiers[0] ?? "")) return [];
  const args = cursor.text;
  const values = cursor.is("(")
    ? cursor
        .group()
        .split()
        .map((value) => value.constant())
    : [];
  return [{ type: "call", name: cursor.family === "oracle" ? whole : own, args, values }];
}

/** Orders positional and named arguments by parameter. */
function argumentsOf(cursor: Cursor, parameters: readonly string[]): (Cursor | undefined)[] {
  const values: (Cursor | undefined)[] = [];
  for (const [at, part] of cursor.copy().split().entries()) {
    const place = part.key(1) === "=" ? parameters.indexOf(part.key()) : -1;
    if (part.key(1) === "=") part.at += 2;
    values[place < 0 ? at : place] ??= part;
  }
  return values;
}

/** Gives undefined unless the arguments are constants. */
function readRename(cursor: Cursor): Instruction[] | undefined {
  const { range } = cursor;
  const values = argumentsOf(cursor, ["@OBJNAME", "@NEWNAME", "@OBJTYPE"]).map((value) => value?.peek());
  const [from, next, kind] = values;
  if (!from || !next || values.some((token) => token?.key.startsWith("@"))) return undefined;
  const path = pathInString(from);
  // sp_rename takes the new name literally, brackets included.
  const to = { text: next.text, start: next.start, end: next.end };
  const placeholder = LEXICONS.sqlserver.placeholder.exec(`${path.name.text} ${to.text}`);
  if (placeholder) throw new Unreadable(`a name depends on the placeholder \`${placeholder[0]}\``);
  if (!to.text) return undefined;
  const type = kind?.text.toUpperCase() ?? "NULL";
  if (type === "OBJECT" || type === "NULL") return [{ type: "rename-any", path, to }];
  if (type === "USERDATATYPE") return [{ type: "rename-type", path, to }];
  if (type !== "INDEX" && type !== "COLUMN") return [];
  const table = ownerOf(path);
  if (!table) throw new Unreadable("`sp_rename` is given no table");
  const action =
    type === "INDEX"
      ? ({ type: "rename-object", ...range, kinds: KEYS, name: path.name, to } as const)
      : ({ type: "rename-column", ...range, from: path.name.text, to: to.text } as const);
  return [{ type: "alter-table", table, actions: [action] }];
}
