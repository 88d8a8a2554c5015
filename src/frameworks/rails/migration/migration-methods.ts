import type { Direction } from "../../../languages/runtime/evaluate-file.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { isStatement } from "../active-record/statements.js";
import { RUNS_ITS_BLOCK } from "./foreign-calls.js";
import { isMigration } from "./migration-class.js";
import type { MigrationRun } from "./migration-run.js";
import { raisingFaults } from "./rescued-faults.js";
import { callProc, definesMethod, send } from "../../../languages/ruby/dispatch.js";
import { HostObject, Instance, nameOf, RubyHash, RubyModule, Sym, toArray } from "../../../languages/ruby/values.js";
import type { Call, Value } from "../../../languages/ruby/values.js";

const opposite = (direction: Direction): Direction => (direction === "up" ? "down" : "up");
const NO_TRANSACTION = "@disable_ddl_transaction";
const WITHOUT_EFFECT =
  /^(say|write|announce|verbose=?|logger|name|version|tag|(disable|enable)_(ddl_transaction|lock_retries)!?|(set|disable)_(lock|statement)_timeout!?|milestone)$/;
const NAMES_THE_SCHEMA = /table|column|index|key|constraint|reference|view|enum|trigger|partition|exec|sql|query/;

/** Starts a migration as the migrator does, through a `migrate` that the class may override. */
export function start(run: MigrationRun, type: RubyModule, direction: Direction): void {
  const migration = new Instance(type);
  run.connection.inTransaction =
    isMigration(type) &&
    !type.variables.has(NO_TRANSACTION) &&
    ![migration, type].some((each) => definesMethod(run.vm, each, "disable_ddl_transaction"));
  send(run.vm, migration, { name: "migrate", args: [new Sym(direction)] });
}

/** Runs a migration class in one direction, as `exec_migration` does. */
function migrate(run: MigrationRun, type: RubyModule, direction: Direction): void {
  const { vm } = run;
  const migration = new Instance(type);
  const call = (receiver: Value, name: string) => send(vm, receiver, { name, args: [] });
  if (definesMethod(vm, migration, "change")) {
    if (direction === "up") call(migration, "change");
    else run.schema.revert(() => call(migration, "change"));
  } else {
    const receiver = [migration, type].find((each) => definesMethod(vm, each, direction));
    if (receiver) call(receiver, direction);
  }
}

/** The methods that `ActiveRecord::Migration` gives its instances, and through them its class. */
export function migrationMethod(run: MigrationRun, self: Instance | RubyModule, call: Call): Value {
  const { vm, schema } = run;
  const { name, args, block } = call;
  const classes = args.filter((arg) => arg instanceof RubyModule);
  if (classes.some((type) => type.foreign) && (name === "revert" || name === "run")) return run.notAnalyzed(call);
  const later = (work: () => void) =>
    schema.receive({ ...run.commandFor({ ...call, name: "execute_block", args: [] }), block: work });
  switch (name) {
    case "connection":
      return run.connectionObject;
    case "reverting?":
      return schema.reverting;
    case "reversible": {
      const directions = new Directions(run, schema.reverting ? "down" : "up");
      return later(() => block && callProc(vm, block, [directions])) ?? null;
    }
    case "up_only":
      return schema.reverting ? null : (later(() => block && callProc(vm, block, [])) ?? null);
    case "revert":
      for (const type of classes.toReversed()) migrate(run, type, "down");
      if (block) raisingFaults(run, () => schema.revert(() => callProc(vm, block, [])));
      return null;
    case "run": {
      const options = args.at(-1);
      const option = (key: string) => (options instanceof RubyHash ? options.get(new Sym(key)) : undefined);
      const direction = nameOf(option("direction")) === "down" ? "down" : "up";
      for (const type of classes) migrate(run, type, option("revert") ? opposite(direction) : direction);
      return null;
    }
    case "migrate":
    case "up":
    case "down": {
      const direction = name === "migrate" ? nameOf(args[0]) : name;
      if (direction !== "up" && direction !== "down") return run.notAnalyzed(call);
      // A bare `super` in `up` arrives here too, and must not start the migration again.
      if (call.node || name === "migrate") migrate(run, self instanceof Instance ? self.type : self, direction);
      return null;
    }
    case "disable_ddl_transaction!":
    case "disable_ddl_transaction=":
      self.variables.set(NO_TRANSACTION, true);
      return null;
    case "proper_table_name":
      return args.length === 1 ? (nameOf(args[0]) ?? UNKNOWN) : UNKNOWN;
  }
  if (WITHOUT_EFFECT.test(name)) return UNKNOWN;
  if (self instanceof RubyModule && definesMethod(vm, new Instance(self), name))
    return send(vm, new Instance(self), call);
  if (block && RUNS_ITS_BLOCK.test(name)) return callProc(vm, block, []);
  // A patch to one of Rails' own statements mostly wraps it, so only the methods that patches add are analyzed.
  if (!isStatement(name) && definesMethod(vm, run.connectionObject, name)) return send(vm, run.connectionObject, call);
  if (self instanceof RubyModule && isClassSetting(run, call)) return UNKNOWN;
  const [first, ...rest] = args;
  if (!(first instanceof RubyModule) || !isStatement(name)) return run.perform(schema, call);
  // A model stands for its table.
  return run.perform(schema, { ...call, args: [send(vm, first, { name: "table_name", args: [] }), ...rest] });
}

/**
 * A gem's macro in the class's body, such as `uses_departure!`, says how the migration is run. One that mentions the
 * schema, or stands in for `up`, may do more.
 */
function isClassSetting({ type, file, db, connection }: MigrationRun, { name, args, block }: Call): boolean {
  if (type || block || isStatement(name) || NAMES_THE_SCHEMA.test(name)) return false;
  const namesTable = args.flatMap(toArray).some((arg) => db.findTable(connection.qualified(nameOf(arg) ?? "")));
  return !namesTable && /\bdef\s+(self\.)?(up|change)\b/.test(file.text);
}

/** The object that `reversible` yields. */
class Directions extends HostObject {
  constructor(
    private readonly run: MigrationRun,
    private readonly direction: Direction,
  ) {
    super();
  }

  receive({ name, block }: Call): Value {
    if (name === "reverting") return this.direction === "down";
    return name === this.direction && block ? callProc(this.run.vm, block, []) : null;
  }

  respondsTo(name: string): boolean {
    return name === "up" || name === "down";
  }
}
