import { UNKNOWN } from "../../../support/unknown.js";
import { send } from "../dispatch.js";
import type { Interpreter } from "../interpreter.js";
import { Range, type Call, type Value } from "../values.js";

const OPERATORS = new Map<string, (left: number, right: number) => Value>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["/", (left, right) => (right > 0 && left % right === 0 ? left / right : UNKNOWN)],
  ["%", (left, right) => (right > 0 && left >= 0 ? left % right : UNKNOWN)],
  ["<", (left, right) => left < right],
  ["<=", (left, right) => left <= right],
  [">", (left, right) => left > right],
  [">=", (left, right) => left >= right],
]);

export function numberMethod(vm: Interpreter, number: number, { name, args: [other], block }: Call): Value | undefined {
  if (name === "times" || (name === "upto" && typeof other === "number")) {
    const numbers = typeof other === "number" ? new Range(number, other, false) : new Range(0, number, true);
    return send(vm, numbers, { name: "each", args: [], block });
  }
  if (typeof other === "number") return OPERATORS.get(name)?.(number, other);
  switch (name) {
    case "to_i":
      return Math.trunc(number);
    case "to_f":
      return number;
    case "succ":
    case "next":
      return number + 1;
    case "zero?":
      return number === 0;
    case "positive?":
      return number > 0;
    case "even?":
    case "odd?":
      return (number % 2 === 0) === (name === "even?");
    default:
      return undefined;
  }
}
