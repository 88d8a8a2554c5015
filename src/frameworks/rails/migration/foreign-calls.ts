import { fromOutline, GAP, Unknown, UNKNOWN } from "../../../support/unknown.js";
import { isStatement } from "../active-record/statements.js";
import { GemVersion } from "./gem-version.js";
import { isMigration, versionedClass } from "./migration-class.js";
import type { MigrationRun } from "./migration-run.js";
import { keepModelSetting } from "../application/models.js";
import { DatabaseConfig, namesAdapter, SchemaReceiver } from "./receivers.js";
import { callConditionally, callProc, send } from "../../../languages/ruby/dispatch.js";
import { Instance, nameOf, outlineOf, RubyModule, toArray } from "../../../languages/ruby/values.js";
import type { Call, Value } from "../../../languages/ruby/values.js";

/** Methods of Rails and of well-known gems that run their block once. */
export const RUNS_ITS_BLOCK =
  /^(transaction|safety_assured|say_with_time|suppress_messages|silence\w*|with(out)?_(lock|statement|ddl)\w*|disable_(statement_timeout|lock_timeout)|unscoped|uncached|no_touching|connected_to|with_locale|without_\w+|measure|realtime)$/;

const GIVES_THE_CONNECTION = /^(connection|lease_connection|retrieve_connection|with_connection)$/;
const MAY_CHANGE_THE_SCHEMA =
  /^(invoke|migrate|system|load_schema|(create|drop)_\w*table!?|(add|remove)_translation\w*!)$/;

/** Answers a call on a model or other unread code. The call is skipped, and reported if it may change the schema. */
export function foreignCall(run: MigrationRun, receiver: Value, call: Call): Value {
  const { vm } = run;
  const { name, args, block } = call;
  const known = receiver instanceof RubyModule ? knownClassMethod(run, receiver, call) : undefined;
  if (known !== undefined) return known;
  if (GIVES_THE_CONNECTION.test(name))
    return block ? callProc(vm, block, [run.connectionObject]) : run.connectionObject;
  if (name.startsWith("sanitize_sql"))
    return fromOutline(outlineOf(toArray(args[0] ?? null)[0] ?? null).replace(/\?|(?<!:):\w+|%s/g, GAP));
  if (/^connection_(db_)?config$/.test(name)) return new DatabaseConfig(run.connection.adapter);
  if (name === "to_sql") return fromOutline(`SELECT ${GAP}`);
  const adapter = /^(is_)?[a-z2-3]+\?$/.test(name) ? namesAdapter(name, run.connection.adapter) : undefined;
  if (adapter !== undefined) return adapter;
  const handsOverSchema = args.some(
    (arg) => arg instanceof SchemaReceiver || (arg instanceof Instance && isMigration(arg.type)),
  );
  const model = handsOverSchema && receiver instanceof Unknown ? localModelWith(run, name) : undefined;
  if (model) return vm.uncertainty.branch("it runs for each record", () => send(vm, new Instance(model), call));
  if (handsOverSchema || isStatement(name) || MAY_CHANGE_THE_SCHEMA.test(name)) return run.notAnalyzed(call);
  if (name === "execute" && /^\s*(create|alter|drop)\b/i.test(outlineOf(args[0] ?? null))) return run.notAnalyzed(call);
  if (block && RUNS_ITS_BLOCK.test(name)) return callProc(vm, block, [UNKNOWN]);
  return run.inForeignBlock(() =>
    callConditionally(vm, block, `it is in a block of \`${name}\`, which may run it any number of times`),
  );
}

/** The one class inside the migration that has this method, and so most likely the class of an unknown record. */
function localModelWith({ type }: MigrationRun, method: string): RubyModule | undefined {
  const classes = [...(type?.constants.values() ?? [])].filter((value) => value instanceof RubyModule);
  const [only, ...others] = classes.filter(({ methods }) => methods.has(method));
  return others.length ? undefined : only;
}

function knownClassMethod(run: MigrationRun, type: RubyModule, call: Call): Value | undefined {
  const {
    name,
    args: [first = null],
    block,
  } = call;
  const { settings } = run.application;
  switch (`${type.name}.${name}`) {
    case "ActiveRecord::Migration.[]":
      return versionedClass(
        typeof first === "number" ? first.toFixed(Number.isInteger(first * 10) ? 1 : 2) : nameOf(first),
      );
    case "ActiveRecord::Migration.current_version":
      return Number.parseFloat(run.gem);
    case "ActiveRecord.version":
    case "ActiveRecord.gem_version":
    case "Rails.gem_version":
      return new GemVersion(run.gem);
    case "Gem::Version.new":
      return typeof first === "string" ? new GemVersion(first) : UNKNOWN;
    case "Arel.sql":
      return first;
    case "ActiveRecord::Schema.[]":
      return type;
    case "ActiveRecord::Schema.define":
      return block ? callProc(run.vm, block, [], new Instance(versionedClass(undefined))) : null;
    case "ActiveRecord::Base.table_name_prefix":
      return settings.tableNamePrefix;
    case "ActiveRecord::Base.table_name_suffix":
      return settings.tableNameSuffix;
  }
  if (keepModelSetting(run.vm, type, call)) return first;
  if (name !== "table_name" && name !== "quoted_table_name") return undefined;
  const exists = (table: string) => run.db.findTable(run.connection.qualified(table)) !== undefined;
  const table = run.models.tableOf(run.vm, type, exists) ?? UNKNOWN;
  return name === "table_name" ? table : run.connectionObject.receive({ name: "quote_table_name", args: [table] });
}
