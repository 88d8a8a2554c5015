import { UNKNOWN } from "../../../support/unknown.js";
import { collect } from "./collection.js";
import { application, readFile } from "./helpers.js";
import type { MigrationRun } from "./migration-run.js";
import { callModel } from "../application/models.js";
import { callValue, callWith } from "../../../languages/php/calls.js";
import { baseName } from "../../../languages/php/parse.js";
import { argumentsOf, Closure, Instance, outlineOf, textOf } from "../../../languages/php/values.js";
import type { Call, Value } from "../../../languages/php/values.js";
import { Blueprint } from "../schema/blueprint.js";
import { SchemaBuilder } from "../schema/builder.js";
import { Connection, Expression } from "../schema/connection.js";
import { callStr } from "./str.js";

const CHANGES_THE_SCHEMA =
  /^(up|down|dropIfExists|dropColumns|dropAllTables|unprepared|statement|(create|drop|rename)\w*(Table|Index|Indexes|Key|Constraint|View))$/;
const IS_DDL = /^\s*(create|alter|drop|rename)\s+(table|index|unique|fulltext)\b/i;
/** The base class of the migration that Laravel Pulse publishes. It has `driver()` and `shouldRun()`. */
const PULSE_MIGRATION = "Laravel\\Pulse\\Support\\PulseMigration";
const RUNS_ITS_CLOSURE = /^(transaction|without[A-Z]\w*|unguarded|withProgressBar)$/;

/** Answers a static call on a class that is not in the repository, or does not define the method. */
export function callFacade(run: MigrationRun, className: string, call: Call): Value {
  const name = baseName(className);
  const { current } = run.connections;
  if (call.name === "macro") return run.macros.define(name, call);
  switch (name.toLowerCase()) {
    case "schema":
      return current.schema.call(call);
    case "db":
      return current.call(call);
    case "config":
      return run.configuration.call(call);
    case "app":
      return application(run).call(call);
    case "str":
      return callStr(call);
    case "file":
      return call.name === "get" ? readFile(run, call) : UNKNOWN;
    case "collection":
      return call.name === "make" ? collect(run, call.args[0]) : UNKNOWN;
    case "artisan":
      return /^(migrate|db:wipe|schema)/.test(outlineOf(call.args[0] ?? null)) ? run.notAnalyzed(call, []) : UNKNOWN;
    default:
      if (className.endsWith("\\Capsule\\Manager")) return call.name === "schema" ? current.schema : current.call(call);
      return callForeign(run, UNKNOWN, call);
  }
}

export function construct(run: MigrationRun, className: string, call: Call): Value {
  if (baseName(className) === "Expression") return new Expression(call.args[0] ?? null);
  return baseName(className) === "Collection" ? collect(run, call.args[0]) : callForeign(run, UNKNOWN, call);
}

/** Answers a call whose source was not read, such as a query on a model. It is skipped unless it may change names. */
export function callForeign(run: MigrationRun, receiver: Value, call: Call): Value {
  const { vm, connections } = run;
  const { name } = call;
  if (name === "instanceof")
    return receiver instanceof Connection ? receiver.isInstanceOf(textOf(call.args[0])) : UNKNOWN;
  const isMigration = receiver instanceof Instance && receiver.type.methods.has("up");
  if (isMigration && name === "getConnection") return receiver.properties.get("connection")?.value ?? null;
  if (isMigration && receiver.type.foreignBase === PULSE_MIGRATION)
    return name === "driver" ? connections.driver : true;
  const known = receiver instanceof Instance && !isMigration ? callModel(run, receiver, call) : undefined;
  if (known !== undefined) return known;
  if (name === "getSchemaBuilder") return connections.current.schema;
  if (name === "getConnection") return connections.current;

  const args = argumentsOf(call);
  const blueprints = args.filter((arg) => arg instanceof Blueprint);
  for (const blueprint of blueprints) blueprint.addUnknown(call);
  const closures = args.filter((arg) => arg instanceof Closure);
  const isInherited =
    isMigration && !/^(__construct|shouldRun|info|line|warn)$/.test(name) && receiver.type.foreignBase;
  const takesSchema = args.some((arg) => arg instanceof SchemaBuilder) || closures.some(takesBlueprint);
  if (
    !blueprints.length &&
    (isInherited || takesSchema || CHANGES_THE_SCHEMA.test(name) || IS_DDL.test(outlineOf(args[0] ?? null)))
  )
    return run.notAnalyzed(call, connections.current.tablesAmong(args));
  const [closure] = closures;
  if (closure && RUNS_ITS_CLOSURE.test(name)) return callWith(vm, closure);
  for (const each of closures) {
    const reason = `it is in a closure of \`${name}()\`, which may run it any number of times`;
    vm.uncertainty.branch(reason, () => callValue(vm, each, { name, args: [], isOpen: true }));
  }
  return UNKNOWN;
}

function takesBlueprint({ code }: Closure): boolean {
  const type = typeof code === "function" ? undefined : code.node.arguments[0]?.type;
  return type?.kind === "name" && type.name.endsWith("Blueprint");
}
