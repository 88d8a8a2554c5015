import type { Condition, Probe } from "../statements.js";
import { Unreadable, type Cursor } from "./cursor.js";
import { readCountProbe, readFunctionProbe, readQueryProbe } from "./probes.js";

const UNKNOWN: Condition = { type: "unknown" };
const DEEPEST = 20;

/** Whether a comparison of a count holds when there are rows. */
const COMPARISONS: Partial<Record<string, boolean>> = {
  "": true,
  "=0": false,
  "<1": false,
  "<=0": false,
  ">0": true,
  ">=1": true,
  "<>0": true,
  "!=0": true,
  "=1": true,
};

/** A condition that cannot be parsed is unknown, and never an error. */
export const readCondition = (cursor: Cursor): Condition => attempt(() => readJunction(cursor, 0)) ?? UNKNOWN;

export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

function readJunction(cursor: Cursor, depth: number): Condition {
  if (depth > DEEPEST || cursor.done || cursor.tokens.some(({ key }) => key === "CASE" || key === "BETWEEN"))
    return UNKNOWN;
  const conditions = cursor.split("OR").map((alternative): Condition => {
    return { type: "and", conditions: alternative.split("AND").map((term) => readTerm(term, depth)) };
  });
  return { type: "or", conditions };
}

function readTerm(cursor: Cursor, depth: number): Condition {
  const exists = (probe: Probe | undefined, wanted: boolean | undefined): Condition => {
    if (!probe || wanted === undefined) return UNKNOWN;
    return wanted ? { type: "exists", probe } : { type: "not", condition: { type: "exists", probe } };
  };
  if (cursor.accept("NOT")) return { type: "not", condition: readJunction(cursor, depth + 1) };
  if (cursor.accept("EXISTS")) {
    const query = cursor.group();
    // COUNT always returns a row.
    return query.key(1) === "COUNT" || !cursor.done ? UNKNOWN : exists(readQueryProbe(query), true);
  }
  const left = cursor.until("IS", "=", "<", ">", "!");
  const test = cursor.tokens.map(({ key }) => key).join("");
  if (left.is("(")) {
    const inside = left.group();
    if (!left.done) return UNKNOWN;
    if (!test && !inside.is("SELECT")) return readJunction(inside, depth + 1);
    return exists(readCountProbe(inside), COMPARISONS[test]);
  }
  if (test === "ISNULL" || test === "ISNOTNULL") return exists(readFunctionProbe(left), test === "ISNOTNULL");
  const value = left.input.variables.get(left.variable());
  return value?.type === "count" && left.done ? exists(value.probe, COMPARISONS[test]) : UNKNOWN;
}
