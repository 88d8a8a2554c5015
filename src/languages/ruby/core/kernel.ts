import { UNKNOWN } from "../../../support/unknown.js";
import { repeat } from "../control-flow.js";
import { callProc } from "../dispatch.js";
import { exceptionNamed, exceptionOf, raise, rescue } from "../exceptions.js";
import type { Interpreter } from "../interpreter.js";
import { outlineOf, Proc, toArray, type Call, type Value } from "../values.js";
import { format } from "./strings.js";

const WITHOUT_EFFECT = new Set([
  "puts",
  "print",
  "printf",
  "putc",
  "p",
  "pp",
  "warn",
  "sleep",
  "rand",
  "gem",
  "Integer",
  "Float",
  "BigDecimal",
  "URI",
  "Pathname",
  "__dir__",
  "__method__",
]);

/** The functions that Ruby code calls without a receiver. */
export function kernelMethod(vm: Interpreter, { name, args, block }: Call): Value | undefined {
  const [first = null] = args;
  switch (name) {
    case "raise":
    case "fail":
      // A bare `raise` in a `rescue` clause raises the rescued exception again.
      return raise(vm, args.length ? exceptionOf(vm, first) : undefined);
    case "abort":
    case "exit":
      return raise(vm, exceptionNamed(vm, "SystemExit"));
    case "require":
    case "require_relative":
    case "require_dependency":
    case "load": {
      const file = vm.host.requiredFile(
        outlineOf(first),
        name === "require_relative" ? vm.stack.at(-1)?.file : undefined,
      );
      if (file) vm.load(file);
      return true;
    }
    case "Array":
      return toArray(first);
    case "format":
    case "sprintf":
      return format(outlineOf(first), args.slice(1));
    case "lambda":
    case "proc":
      return block ? new Proc(block.code, name === "lambda") : UNKNOWN;
    case "loop":
      return repeat(vm, () => {
        if (block) callProc(vm, block, []);
        return block !== undefined;
      });
    case "suppress":
      return block ? rescue(vm, () => callProc(vm, block, []), [{ classes: args, run: () => null }]) : null;
    default:
      return WITHOUT_EFFECT.has(name) ? UNKNOWN : undefined;
  }
}
