import type { Instruction } from "../statements.js";
import { attempt, readCondition } from "./conditions.js";
import type { Cursor } from "./cursor.js";
import { argumentsOf, readCountProbe } from "./probes.js";
import { isText, type Text, type Value } from "./variables.js";

/** Limits on the nesting of an expression and on a built string, which a few assignments could otherwise blow up. */
const DEEPEST = 5;
const LONGEST = 20_000;

/** Updates the variables that a statement assigns, and forgets all of them where that is not clear. */
export function trackAssignments(statement: Cursor): void {
  const { variables } = statement.input;
  if (statement.family === "mysql" && statement.accept("SET")) {
    // Within one SET, MySQL reads every variable before it assigns any.
    const assigned = statement.split().map((part) => {
      const name = part.variable();
      part.accept(":");
      return { name, value: part.accept("=") ? readValue(part) : undefined };
    });
    for (const { name, value } of assigned) variables.set(name, value);
    return;
  }
  const keys = statement.tokens.map(({ key }) => key);
  if (keys.includes(":")) variables.forget();
  if (!keys.includes("INTO") || statement.is("INSERT", "REPLACE", "MERGE")) return;
  const query = statement.copy();
  const selected = statement.until("INTO");
  const name = statement.accept("INTO") ? statement.variable() : "";
  const isQuery = statement.is("FROM") || selected.copy().split("FROM").length > 1;
  if (!name || statement.is(",") || !selected.is("SELECT")) variables.forget();
  else if (isQuery) variables.set(name, readCount(statement.done ? selected : query));
  else variables.set(name, selected.accept("SELECT") ? readValue(selected) : undefined);
}

const FOREIGN_KEY_SETTING =
  /^(?:@@)?(?:(?:SESSION|LOCAL)[ .])?`?(FOREIGN_KEY_CHECKS|(?:(?:GLOBAL|PERSIST)[ .])?RESTRICT_FK_ON_NON_STANDARD_KEY)`? ?:?= ?(.*)/i;

/** Reads the assignments of a MySQL `SET`. A value from a variable is taken to restore the default. */
export function readForeignKeyChecks(assignments: Cursor): Extract<Instruction, { type: "foreign-key-checks" }>[] {
  return assignments.split().flatMap(({ text }) => {
    const [, setting, value = ""] = FOREIGN_KEY_SETTING.exec(text) ?? [];
    const enabled = !/^'?(?:0|OFF|FALSE)\b/i.test(value);
    if (!setting) return [];
    return { type: "foreign-key-checks", enabled, ofNonStandardKeys: /RESTRICT/i.test(setting) };
  });
}

function readCount(query: Cursor): Value | undefined {
  const probe = attempt(() => readCountProbe(query));
  return probe && { type: "count", probe };
}

export function readText(expression: Cursor | undefined, depth = 0): Text | undefined {
  const value = expression && readValue(expression, depth);
  return isText(value) && depthOf(value) <= DEEPEST ? value : undefined;
}

const depthOf = (text: Text): number =>
  text.type === "string" ? 0 : 1 + Math.max(depthOf(text.then), depthOf(text.otherwise));

function readValue(expression: Cursor, depth = 0): Value | undefined {
  return depth > 2 * DEEPEST ? undefined : attempt(() => readExpression(expression.copy(), depth + 1));
}

function readExpression(cursor: Cursor, depth: number): Value | undefined {
  const token = cursor.constant();
  if (token) return { type: "string", token };
  const choice = (condition: Cursor, first?: Cursor, second?: Cursor): Text | undefined => {
    const then = readText(first, depth);
    const otherwise = readText(second, depth);
    return then && otherwise && { type: "choice", condition: readCondition(condition), then, otherwise };
  };
  const [condition, then, otherwise] = argumentsOf(cursor, "IF") ?? [];
  if (condition) return choice(condition, then, otherwise);
  if (argumentsOf(cursor, "DATABASE") ?? argumentsOf(cursor, "SCHEMA")) return { type: "current-database" };
  const parts = argumentsOf(cursor, "CONCAT");
  if (parts) return concatenate(parts.map((part) => readText(part, depth)));
  if (cursor.accept("CASE", "WHEN")) {
    const [test, first, second] = ["THEN", "ELSE", "END"].map((keyword) => {
      const part = cursor.until(keyword);
      cursor.expect(keyword);
      return part;
    });
    return test && cursor.done ? choice(test, first, second) : undefined;
  }
  if (!cursor.is("(")) {
    const value = cursor.input.variables.get(cursor.variable());
    return cursor.done ? value : undefined;
  }
  const inside = cursor.group();
  if (!cursor.done) return undefined;
  if (inside.key(1) === "COUNT") return readCount(inside);
  inside.accept("SELECT");
  return readValue(inside, depth);
}

function concatenate(parts: readonly (Text | undefined)[]): Text | undefined {
  const tokens = parts.flatMap((part) => (part?.type === "string" ? part.token : []));
  const text = tokens.map((token) => token.text).join("");
  const [first] = tokens;
  if (!first || tokens.length < parts.length || text.length > LONGEST) return undefined;
  return { type: "string", token: { ...first, text, isBuilt: true } };
}
