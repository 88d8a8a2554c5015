import type { QualifiedName, Table } from "../../../database/model.js";
import { STATEMENT_STEPS } from "../../../languages/runtime/evaluation.js";
import { mayChangeNames, runSqlText } from "../../../languages/runtime/sql-text.js";
import { fromOutline, UNKNOWN } from "../../../support/unknown.js";
import type { MigrationRun, Origin } from "../migration/migration-run.js";
import { callWith } from "../../../languages/php/calls.js";
import { lowerCase } from "../../../languages/php/functions.js";
import { baseName } from "../../../languages/php/parse.js";
import { argument, assumed, HostObject, Methods, outlineOf, textOf, truth } from "../../../languages/php/values.js";
import type { Call, Value } from "../../../languages/php/values.js";
import { SchemaBuilder } from "./builder.js";
import { doctrineSchemaManager } from "./introspection.js";

/** What `DB::raw()` gives. */
export class Expression extends HostObject {
  constructor(readonly sql: Value) {
    super();
  }

  call(): Value {
    return this.sql;
  }
}

/**
 * Where a connection leads: to the simulated database, to one that another set simulates, to one that none does, or to
 * one whose name is not known.
 */
export type Target = "simulated" | "other" | "unlisted" | "unknown";

const CONNECTION_CLASSES: Partial<Record<string, string[]>> = {
  PostgresConnection: ["pgsql"],
  MySqlConnection: ["mysql", "mariadb"],
  MariaDbConnection: ["mariadb"],
  SQLiteConnection: ["sqlite"],
  SqlServerConnection: ["sqlsrv"],
};

type DefaultName = (table: string, columns: readonly string[], suffix: string) => string;

/** Laravel neither shortens nor checks a default name. */
const createIndexName =
  (prefix: string, prefixesAfterSchema: boolean): DefaultName =>
  (table, columns, suffix) => {
    const at = prefixesAfterSchema ? table.lastIndexOf(".") + 1 : 0;
    const prefixed = table.slice(0, at) + prefix + table.slice(at);
    return lowerCase(`${prefixed}_${columns.join("_")}_${suffix}`).replace(/[-.]/g, "_");
  };

/** `DB`, and a connection that it gives. */
export class Connection extends HostObject {
  readonly schema: SchemaBuilder = new SchemaBuilder(this);

  constructor(
    readonly run: MigrationRun,
    readonly target: Target,
  ) {
    super();
  }

  get prefix(): string {
    return textOf(this.setting("prefix")) ?? "";
  }

  /** A table's name as the server receives it. */
  qualified(table: string): QualifiedName {
    const dot = table.lastIndexOf(".");
    const name = this.prefix + table.slice(dot + 1);
    // On MySQL the part before the dot is a database, which is taken to be the simulated one.
    return dot < 0 || !this.run.db.dialect.defaultSchema ? { name } : { schema: table.slice(0, dot), name };
  }

  get defaultName(): DefaultName {
    const { canPrefixIndexes, prefixesAfterSchema } = this.run.environment.release;
    const prefix = canPrefixIndexes && truth(assumed(this.setting("prefix_indexes"))) ? this.prefix : "";
    return createIndexName(prefix, prefixesAfterSchema);
  }

  /** The tables that any of these values names. */
  tablesAmong(values: readonly Value[]): Table[] {
    return values.flatMap((value) => this.run.db.findTable(this.qualified(textOf(value) ?? "")) ?? []);
  }

  /** Runs `work` if the connection may lead to the simulated database. */
  send(origin: Origin, work: () => void): void {
    const { db } = this.run;
    if (this.target === "unlisted") db.log.unanalyzed(origin.span, "it runs on another database connection");
    if (this.target === "other" || this.target === "unlisted") return;
    const uncertainty = this.target === "unknown" ? "the name of its connection is not known" : undefined;
    db.log.conditionally(uncertainty, work);
  }

  /** For a query, which fails only in an aborted transaction. */
  query(call: Call): void {
    if (this.target === "simulated") this.run.perform(this.run.origin(call), () => this.run.transaction.send());
  }

  isInstanceOf(className = ""): Value {
    return CONNECTION_CLASSES[baseName(className)]?.includes(this.run.connections.driver) ?? UNKNOWN;
  }

  call(call: Call): Value {
    const { run } = this;
    const { connections } = run;
    const isOwn = this.target === "simulated" || this.target === "unknown";
    switch (call.name.toLowerCase()) {
      case "connection":
        return connections.named(argument(call, 0, "name") ?? null);
      case "getschemabuilder":
        return this.schema;
      case "getdrivername":
        return isOwn ? connections.driver : UNKNOWN;
      case "getname":
      case "getdefaultconnection":
        return isOwn ? connections.name : UNKNOWN;
      case "getconfig":
        return isOwn && call.args.length ? this.setting(outlineOf(call.args[0] ?? null)) : UNKNOWN;
      case "ismaria":
        return run.db.dialect.id === "mariadb";
      case "gettableprefix":
        return this.prefix;
      case "raw":
        return new Expression(call.args[0] ?? null);
      case "transaction":
        return run.transaction.run(() => callWith(run.vm, argument(call, 0, "callback"), this));
      case "begintransaction":
      case "commit":
      case "rollback":
        run.transaction.leaveToMigration();
        return null;
      case "getpdo":
        return new Methods({
          exec: (each) => this.#execute(each, false),
          query: (each) => this.#execute(each, true),
          getAttribute: ({ node, scope }) =>
            node &&
            scope?.namespace.file.text.slice(node.loc.start.offset, node.loc.end.offset).includes("ATTR_DRIVER_NAME")
              ? connections.driver.replace("mariadb", "mysql")
              : UNKNOWN,
        });
      case "getquerygrammar":
      case "getschemagrammar":
        return new Methods({
          getTablePrefix: () => this.prefix,
          wrap: ({ args }) => this.#wrap(outlineOf(args[0] ?? null)),
          wrapTable: ({ args }) =>
            this.#wrap(outlineOf(args[0] ?? null).replace(/[^.]*$/, (name) => this.prefix + name)),
        });
      case "getdoctrineschemamanager":
        return doctrineSchemaManager(this);
      case "statement":
      case "unprepared":
        return this.#execute(call, false);
      case "select":
      case "selectone":
      case "insert":
      case "update":
      case "delete":
      case "affectingstatement":
        return this.#execute(call, true);
      case "table":
        this.query(call);
        return UNKNOWN;
      default: {
        const value = run.macros.call(["DB", "Connection"], this, call);
        if (value !== undefined) return value;
        const isSuspect = /^(add|alter|create|drop|remove|rename)/.test(call.name);
        return isSuspect ? run.notAnalyzed(call, this.tablesAmong(call.args)) : run.callMethod(UNKNOWN, call);
      }
    }
  }

  setting(key: string): Value {
    const { configuration, connections } = this.run;
    return configuration.get(`database.connections.${connections.defaultName}.${key}`);
  }

  #wrap(name: string): Value {
    const quote = /^(mysql|mariadb)$/.test(this.run.connections.driver) ? "`" : '"';
    return fromOutline(name.replace(/[^.]+/g, (part) => quote + part + quote));
  }

  #execute(call: Call, returnsRows: boolean): Value {
    const { run } = this;
    const given = argument(call, 0, "query") ?? null;
    const sql = outlineOf(given instanceof Expression ? given.sql : given);
    if (/^\s*(commit|end|rollback|savepoint)\b/i.test(sql)) run.transaction.leaveToMigration();
    this.query(call);
    if (!mayChangeNames(sql, returnsRows)) return UNKNOWN;
    run.vm.budget.spend(STATEMENT_STEPS);
    const origin = run.origin(call);
    const method = `${call.name}()`;
    this.send(origin, () => {
      run.listConditional(origin.span, method, origin.uncertainty);
      run.perform(origin, () =>
        runSqlText(run.db, sql, origin.source, { method, returnsRows, runner: run.environment.runSql }),
      );
    });
    return UNKNOWN;
  }
}
