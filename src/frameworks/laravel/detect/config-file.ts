import { Interpreter, type Host } from "../../../languages/php/interpreter.js";
import { argument, arrayOf, textOf, type Call, type Value } from "../../../languages/php/values.js";
import { Raised } from "../../../languages/runtime/signals.js";
import type { SourceFile } from "../../../source/source-file.js";
import { OverBudget } from "../../../support/budget.js";
import { UNKNOWN } from "../../../support/unknown.js";

/** Gives the value of an environment variable, or undefined if it is not set. */
export type Variables = (name: string) => string | undefined;

/** Gives a setting of one config file as text. Undefined if it is absent or cannot be known. */
export type Config = (...path: string[]) => string | undefined;

/** Evaluates a file of config/ by itself, as detection needs it before there is a database. */
export function readConfig(file: SourceFile | undefined, variables: Variables): Config {
  let settings: Value = UNKNOWN;
  try {
    if (file) settings = new Interpreter(hostWith(variables)).load(file);
  } catch (error) {
    if (!(error instanceof Raised || error instanceof OverBudget || error instanceof RangeError)) throw error;
  }
  return (...path) =>
    textOf(path.reduce<Value | undefined>((value, key) => arrayOf(value)?.entries.get(key), settings)) || undefined;
}

function hostWith(variables: Variables): Host {
  // Applications wrap `env()`, as in `envNonEmpty('NAME', 'a')` or `envOr(env('NAME'), 'a')`.
  const env = (call: Call): Value => {
    const first = textOf(argument(call, 0, "key")) ?? "";
    const isName = call.name === "env" || /^[A-Z][A-Z\d_]*$/.test(first);
    return (isName ? variables(first) : first) || (argument(call, 1, "default") ?? null);
  };
  return {
    filesOfClass: () => [],
    filesOfFunction: () => [],
    fileAt: () => undefined,
    callFunction: (call) => (/env/i.test(call.name) ? env(call) : UNKNOWN),
    callStatic: (className, call) => (className.endsWith("Env") ? env(call) : UNKNOWN),
    callMethod: () => UNKNOWN,
    construct: () => UNKNOWN,
    hasPlainConstructor: () => false,
    unsupported: () => undefined,
    aside: (work) => work(),
    catching(_exceptions, _span, work) {
      work();
      return undefined;
    },
  };
}
