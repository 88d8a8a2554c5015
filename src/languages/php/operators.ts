import { Unknown, UNKNOWN } from "../../support/unknown.js";
import { assuming, concatenate, every, not, orUnknown, outlineOf, PhpArray, truth, type Value } from "./values.js";

export function numberOf(value: Value): number | undefined {
  if (typeof value === "object" && value) return undefined;
  const number = typeof value === "string" && !value.trim() ? NaN : Number(value);
  return Number.isNaN(number) ? undefined : number;
}

/** Arrays may nest one another many times over, which takes few steps to build and very many to compare. */
const MAX_COMPARED_DEPTH = 2;

export function equals(first: Value, second: Value, isStrict: boolean, depth = 0): Value {
  return assuming([first, second], ([left = null, right = null]) => {
    if (left instanceof Unknown || right instanceof Unknown) return UNKNOWN;
    if (left === right) return true;
    if (left instanceof PhpArray && right instanceof PhpArray) {
      if (String([...left.entries.keys()]) !== String([...right.entries.keys()])) return false;
      if (depth >= MAX_COMPARED_DEPTH) return UNKNOWN;
      const others = right.values;
      return every(left.values.map((item, at) => equals(item, others[at] ?? null, isStrict, depth + 1)));
    }
    if (isStrict) return false;
    if ([left, right].some((side) => side === null || typeof side === "boolean")) return truth(left) === truth(right);
    if (typeof left === "object" || typeof right === "object") return UNKNOWN;
    return (numberOf(left) ?? outlineOf(left)) === (numberOf(right) ?? outlineOf(right));
  });
}

const ON_NUMBERS = new Map<string, (left: number, right: number) => Value>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["/", (left, right) => (right ? left / right : UNKNOWN)],
  ["%", (left, right) => (right ? left % right : UNKNOWN)],
  ["<", (left, right) => left < right],
  ["<=", (left, right) => left <= right],
  [">", (left, right) => left > right],
  [">=", (left, right) => left >= right],
]);

/** The binary operators that evaluate both sides. */
export function operate(operator: string, first: Value, second: Value): Value {
  if (operator === ".") return concatenate([first, second]);
  if (operator === "==" || operator === "===") return equals(first, second, operator === "===");
  if (operator === "!=" || operator === "!==" || operator === "<>")
    return not(equals(first, second, operator === "!=="));
  return assuming([first, second], ([left = null, right = null]) => {
    if (operator === "+" && left instanceof PhpArray && right instanceof PhpArray)
      return new PhpArray([...left.entries, ...right.entries, ...left.entries]);
    const one = numberOf(left);
    const other = numberOf(right);
    return one === undefined || other === undefined ? UNKNOWN : orUnknown(ON_NUMBERS.get(operator)?.(one, other));
  });
}

export function cast(type: string, given: Value): Value {
  if (type === "string") return concatenate([given]);
  return assuming([given], ([value = null]) => {
    if (value instanceof Unknown) return UNKNOWN;
    if (type === "bool") return orUnknown(truth(value));
    if (type === "array" && (typeof value !== "object" || !value)) return PhpArray.of(value === null ? [] : [value]);
    if (type === "array") return value instanceof PhpArray ? value : UNKNOWN;
    if (type === "object" || (typeof value === "object" && value)) return UNKNOWN;
    const number = numberOf(value) ?? (Number.parseFloat(outlineOf(value)) || 0);
    return type === "int" ? Math.trunc(number) : number;
  });
}
