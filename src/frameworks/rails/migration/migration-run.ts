import type { Database } from "../../../database/database.js";
import { Evaluation, STATEMENT_STEPS } from "../../../languages/runtime/evaluation.js";
import { Unreadable } from "../../../languages/runtime/signals.js";
import { MAY_CHANGE_NAMES } from "../../../languages/runtime/sql-text.js";
import type { Site } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { SqlRunner } from "../../../sql/sql-source.js";
import { UNKNOWN, Unknown } from "../../../support/unknown.js";
import type { Command, Receiver } from "../active-record/command.js";
import { migrationVersionOfGem } from "../active-record/compatibility.js";
import { Connection } from "../active-record/connection.js";
import { defines, superclassOf } from "../active-record/constants.js";
import { MigrationSchema } from "../active-record/migration-schema.js";
import { Options } from "../active-record/options.js";
import type { Release } from "../active-record/releases.js";
import { isStatement } from "../active-record/statements.js";
import type { Application } from "../application/application.js";
import { CallOrigin } from "../edits/call-origin.js";
import { foreignCall, RUNS_ITS_BLOCK } from "./foreign-calls.js";
import { versionModule } from "./gem-version.js";
import type { Inflector } from "../application/inflector.js";
import { isMigration } from "./migration-class.js";
import { migrationMethod } from "./migration-methods.js";
import type { Models } from "../application/models.js";
import { SchemaReceiver } from "./receivers.js";
import { raisingFaults } from "./rescued-faults.js";
import { callConditionally, callProc } from "../../../languages/ruby/dispatch.js";
import { Interpreter, type Host } from "../../../languages/ruby/interpreter.js";
import { parseRuby, type RubyFile } from "../../../languages/ruby/parse.js";
import { Instance, nameOf, OneOf, outlineOf, RubyHash, RubyModule, toArray } from "../../../languages/ruby/values.js";
import type { Call, Value } from "../../../languages/ruby/values.js";

/** What all the runs of one history share. */
export interface Environment {
  application: Application;
  models: Models;
  gem: string;
  release: Release;
  runSql: SqlRunner | undefined;
}

/** An unread method with such a name may give tables more objects, but takes none away. */
const ONLY_ADDS = /^(add|create)_(?!.*(replace|rename|remove|drop))/;
const CREATES_A_TABLE = /^create_(\w+_)?table!?$/;

/** One file evaluated against one database: the bridge between the Ruby interpreter and Active Record. */
export class MigrationRun extends Evaluation implements Host {
  readonly defines = defines;
  readonly superclassOf = superclassOf;
  readonly ruby: RubyFile;
  readonly vm: Interpreter;
  readonly application: Application;
  readonly models: Models;
  readonly gem: string;
  readonly inflector: Inflector;
  readonly connection: Connection;
  readonly connectionObject: SchemaReceiver;
  schema: MigrationSchema;
  /** The migration's class, once it is known. */
  type: RubyModule | undefined;
  #foreignBlocks = 0;

  /** Parses the file and runs its top level. */
  constructor({ application, models, gem, release, runSql }: Environment, db: Database, file: SourceFile) {
    super(db, file);
    const ruby = parseRuby(file);
    if ("problem" in ruby) throw new Unreadable(ruby.problem, ruby.span);
    this.ruby = ruby;
    application.reset();
    this.application = application;
    this.models = models;
    this.gem = gem;
    this.inflector = application.settings.inflector;
    this.vm = new Interpreter(this, application.root);
    this.connection = new Connection(db, release, application.settings, runSql);
    this.schema = new MigrationSchema(this.connection, migrationVersionOfGem(gem), gem);
    this.connectionObject = new SchemaReceiver(this, { receive: (command) => this.schema.direct.receive(command) });
    this.vm.load(ruby);
  }

  methodMissing(receiver: Value, call: Call): Value {
    if (receiver instanceof Instance || receiver instanceof RubyModule) {
      const type = receiver instanceof Instance ? receiver.type : receiver;
      const isOwn = type === this.type || (isMigration(type) && !/^(\[\]|current_version)$/.test(call.name));
      if (isOwn) return migrationMethod(this, receiver, call);
    }
    return foreignCall(this, receiver, call);
  }

  /** Sends a call to a connection or a table, and reports a method that the receiver does not have. */
  perform(receiver: Receiver, call: Call): Value {
    if (call.block && RUNS_ITS_BLOCK.test(call.name)) return callProc(this.vm, call.block, []);
    const [first] = call.args;
    if (first instanceof OneOf && (isStatement(call.name) || call.name === "execute"))
      return this.#performEach(receiver, call, first);
    const command = this.commandFor(call, receiver.table !== undefined);
    if (receiver.table === undefined) this.vm.budget.spend(STATEMENT_STEPS);
    const { uncertainty } = command;
    if (uncertainty && changesNames(call)) this.listConditional(command.origin.site(), call.name, uncertainty);
    const value = raisingFaults(this, () => receiver.receive(command));
    if (value !== undefined) return value;
    // In a block that a model or a gem runs, a bare name may well be a method of theirs.
    if (this.#foreignBlocks && !call.node?.receiver && !/index|key|constraint|table|column/.test(call.name))
      return UNKNOWN;
    const readsConnection =
      receiver !== this.schema &&
      receiver.table === undefined &&
      !call.args.length &&
      !call.block &&
      !call.name.endsWith("!");
    return readsConnection ? UNKNOWN : this.notAnalyzed(call, receiver.table);
  }

  /** A statement whose table or SQL is one of a few runs with each of them, conditionally. */
  #performEach(receiver: Receiver, call: Call, { choices }: OneOf): Value {
    const branches = choices
      .filter((choice) => choice !== null)
      .map((choice) => () => this.perform(receiver, { ...call, args: call.args.with(0, choice), node: undefined }));
    // A choice of nil is mostly guarded against, so the statement may not run at all.
    const skipped = choices.includes(null) ? [null] : [];
    return this.vm.oneOf("its first argument depends on a run-time condition", [...skipped, ...branches]);
  }

  commandFor(call: Call, onTable = false): Command {
    const { name, args, block } = call;
    const last = args.at(-1);
    const hasOptions = endsInOptions(call, onTable);
    return {
      name,
      args: hasOptions ? args.slice(0, -1) : args,
      options: hasOptions ? Options.from(last) : Options.NONE,
      block: block && ((table) => callProc(this.vm, block, table ? [new SchemaReceiver(this, table)] : [])),
      origin: CallOrigin.of(this.vm, this.ruby, call, this.application),
      uncertainty: this.vm.uncertainty.reason,
    };
  }

  /** Reports a call that may change the schema. The tables that it names become uncertain, or all if it names none. */
  notAnalyzed(call: Call, table?: string): Unknown {
    const { db, connection } = this;
    const names = [
      table,
      ...call.args.flatMap(toArray).map((arg) => (arg instanceof SchemaReceiver ? arg.table : nameOf(arg))),
    ];
    const tables = names.flatMap((name) => (name ? (db.findTable(connection.qualified(name)) ?? []) : []));
    const site = CallOrigin.of(this.vm, this.ruby, call).site();
    const onlyAdds = ONLY_ADDS.test(call.name) && !this.commandFor(call).options.peek("force");
    const isNarrow = tables.length > 0 || (onlyAdds && CREATES_A_TABLE.test(call.name));
    const reason = this.listUnknownCall(
      site,
      call.name,
      isNarrow ? tables : "every table",
      onlyAdds ? "adds" : "anything",
    );
    if (CREATES_A_TABLE.test(call.name)) db.catalog.mayLack("tables", reason);
    return callConditionally(this.vm, call.block, `it is in a block of \`${call.name}\`, which was not analyzed`);
  }

  inForeignBlock(work: () => Value): Value {
    this.#foreignBlocks++;
    try {
      return work();
    } finally {
      this.#foreignBlocks--;
    }
  }

  knownConstant(path: string): Value | undefined {
    return versionModule(path, this.gem);
  }

  fileOfConstant(path: string): RubyFile | undefined {
    return this.application.sources.ofConstant(path);
  }

  requiredFile(feature: string, from: RubyFile | undefined): RubyFile | undefined {
    return this.application.sources.required(feature, from);
  }

  protected callerOf(): Site | undefined {
    // Code that a library runs while loading is not part of the migration.
    return this.vm.running.length ? CallOrigin.of(this.vm, this.ruby, { name: "", args: [] }).site() : undefined;
  }
}

/** Whether the last argument is the options hash. An unknown value counts as one if it follows the required arguments. */
function endsInOptions({ name, args }: Call, onTable: boolean): boolean {
  const last = args.at(-1);
  if (!(last instanceof Unknown)) return last instanceof RubyHash;
  if (last.outline !== undefined || /^(rename|change_column_|change_(default|null)|exec|select_|quote)/.test(name))
    return false;
  const required = /^((add_|change_|remove_)?column|change)$/.test(name)
    ? 3
    : /^(create|change|drop)_table$/.test(name)
      ? 1
      : 2;
  return args.length > required - Number(onTable);
}

/** Whether running this call could create, drop or rename an index or constraint. */
function changesNames({ name, args: [first = null] }: Call): boolean {
  if (name === "execute") return MAY_CHANGE_NAMES.test(outlineOf(first));
  return /^rename|(index|table|references?|belongs_to|foreign_key|constraint|remove_columns?)$/.test(name);
}
