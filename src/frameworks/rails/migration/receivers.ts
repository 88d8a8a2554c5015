import { UNKNOWN, type Unknown } from "../../../support/unknown.js";
import type { Adapter } from "../active-record/adapters.js";
import type { Receiver } from "../active-record/command.js";
import type { MigrationRun } from "./migration-run.js";
import { HostObject, RubyModule, nameOf, type Call, type Value } from "../../../languages/ruby/values.js";

const FAMILIES: Record<Adapter["family"], RegExp> = {
  postgresql: /postg/i,
  mysql: /mysql|trilogy/i,
  sqlite: /sqlite/i,
  sqlserver: /sql_?server/i,
  oracle: /oracle/i,
};

/** Whether a method or class name refers to this adapter. Undefined when it refers to no adapter. */
export function namesAdapter(name: string, { family }: Adapter): boolean | undefined {
  return Object.values(FAMILIES).some((pattern) => pattern.test(name)) ? FAMILIES[family].test(name) : undefined;
}

/** The application's patches to the classes whose names match, for this adapter. */
export function patchesOf(run: MigrationRun, classes: RegExp): RubyModule[] {
  return run.application.patched
    .filter(({ name }) => classes.test(name) && namesAdapter(name, run.connection.adapter) !== false)
    .flatMap((module) => module.ancestors());
}

const POSTGRESQL_TYPES = /^(jsonb|uuid|citext|hstore|inet|cidr|tsvector|ltree|enum)$/;

/** A connection or a table block's `t`, as Ruby code sees it. */
export class SchemaReceiver extends HostObject {
  constructor(
    private readonly run: MigrationRun,
    private readonly receiver: Receiver,
  ) {
    super();
    const classes =
      receiver.table === undefined
        ? /(Adapter|Statements|Quoting|adapter)$/
        : /::(Table|TableDefinition|ColumnMethods)$/;
    if (run.application.patched.length) this.mixins = patchesOf(run, classes);
  }

  get table(): string | undefined {
    return this.receiver.table;
  }

  receive(call: Call): Value {
    if (this.table === undefined && call.name === "class")
      return new RubyModule(`ActiveRecord::ConnectionAdapters::${this.run.connection.adapter.name}Adapter`, true);
    return this.run.perform(this.receiver, call);
  }

  respondsTo(name: string): boolean | Unknown {
    if (this.table !== undefined && POSTGRESQL_TYPES.test(name)) return this.run.connection.is("postgresql");
    return name.startsWith("supports_") || UNKNOWN;
  }

  override isA(className: string): boolean | Unknown {
    return namesAdapter(className, this.run.connection.adapter) ?? UNKNOWN;
  }
}

const CONFIGURED_AS = {
  postgresql: "postgresql",
  mysql: "mysql2",
  sqlite: "sqlite3",
  sqlserver: "sqlserver",
  oracle: "oracle_enhanced",
};

/** The connection's entry in `database.yml`, of which only the adapter is known. */
export class DatabaseConfig extends HostObject {
  constructor(private readonly adapter: Adapter) {
    super();
  }

  receive({ name, args }: Call): Value {
    if (name === "configuration_hash") return this;
    return (name === "[]" ? nameOf(args[0]) : name) === "adapter" ? CONFIGURED_AS[this.adapter.family] : UNKNOWN;
  }

  respondsTo(): Unknown {
    return UNKNOWN;
  }
}
