import { posix } from "node:path";
import { Raised } from "../../../languages/runtime/signals.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { collect } from "./collection.js";
import type { MigrationRun } from "./migration-run.js";
import { callWith, instantiate } from "../../../languages/php/calls.js";
import { baseName } from "../../../languages/php/parse.js";
import {
  argument,
  arrayOf,
  Closure,
  likely,
  Methods,
  orUnknown,
  textOf,
  truth,
} from "../../../languages/php/values.js";
import type { Call, HostObject, Value } from "../../../languages/php/values.js";

/** Laravel's global functions. Gives undefined for any other. */
export function callHelper(run: MigrationRun, call: Call): Value | undefined {
  const { vm, configuration, environment } = run;
  const [first = null, second] = call.args;
  const valueOf = (value: Value | undefined) => (value instanceof Closure ? callWith(vm, value) : (value ?? null));
  switch (call.name) {
    case "config":
      return configuration.call(call);
    case "env":
      return configuration.env(call);
    case "app":
    case "resolve":
      return first === null ? application(run) : make(run, textOf(first));
    case "collect":
      return collect(run, first);
    case "tap":
      if (second) callWith(vm, second, first);
      return first;
    case "with":
      return second ? callWith(vm, second, first) : first;
    case "value":
      return valueOf(first);
    case "rescue":
      return rescue(run, call) ?? valueOf(second);
    case "throw_if":
    case "throw_unless":
      if (truth(first) === (call.name === "throw_if")) throw new Raised(run.origin(call).span);
      return first;
    case "file_get_contents":
      return readFile(run, call);
    case "class_basename":
      return orUnknown(textOf(first) && baseName(textOf(first) ?? ""));
    case "base_path":
    case "app_path":
    case "database_path": {
      const path = textOf(first);
      return orUnknown(path && posix.join("/", environment.root, call.name.replace(/^base_path|_path/, ""), path));
    }
    default:
      return undefined;
  }
}

/** Some migrations keep their SQL in a file. */
export function readFile(run: MigrationRun, { args: [path] }: Call): Value {
  return run.vm.sized(orUnknown(run.fileAt(textOf(path) ?? "")?.text));
}

/** Gives undefined if the closure fails. */
function rescue(run: MigrationRun, call: Call): Value | undefined {
  let value: Value | undefined;
  try {
    run.catching(["Throwable"], run.origin(call).span, () => (value = callWith(run.vm, argument(call, 0, "callback"))));
  } catch (error) {
    if (!(error instanceof Raised)) throw error;
  }
  return value;
}

export function application(run: MigrationRun): HostObject {
  const { tests } = run.connections;
  const current = tests ? (tests.variables.get("APP_ENV") ?? "testing") : "production";
  const isAmong = (names: readonly (string | undefined)[]): Value => {
    const isCurrent = names.includes(current);
    // SQLite may serve the tests as well as production. Any other database is simulated as production has it.
    const isSure = tests ? !names.includes(undefined) : String(names) === "testing" && run.db.dialect.id !== "sqlite";
    return isSure ? isCurrent : likely(isCurrent);
  };
  return new Methods({
    make: ({ args }) => make(run, textOf(args[0])),
    version: () => run.environment.version,
    runningUnitTests: () => isAmong(["testing"]),
    runningInConsole: () => true,
    isProduction: () => isAmong(["production"]),
    isLocal: () => isAmong(["local"]),
    environment({ args }) {
      const names = (arrayOf(args[0])?.values ?? args).map(textOf);
      return names.length ? isAmong(names) : tests ? current : likely(current);
    },
  });
}

/** What the container gives for a name. */
function make({ vm, connections, configuration }: MigrationRun, name = ""): Value {
  if (name === "config") return configuration;
  if (/^db(\.connection)?$|^Illuminate\\Database\\(Connection|DatabaseManager)/.test(name)) return connections.current;
  if (name === "db.schema" || name === "Illuminate\\Database\\Schema\\Builder") return connections.current.schema;
  const type = vm.findClass(name);
  return type?.node.kind === "class" ? instantiate(vm, type, { name: "new", args: [] }) : UNKNOWN;
}
