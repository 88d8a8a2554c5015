import { setForeignKeyChecks } from "../../../database/dialects/mysql-settings.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { callWith } from "../../../languages/php/calls.js";
import { choose } from "../../../languages/php/statements.js";
import { argument, HostObject, not, type Call, type Value } from "../../../languages/php/values.js";
import { Blueprint } from "./blueprint.js";
import { build } from "./build.js";
import type { Connection } from "./connection.js";
import { inspect } from "./introspection.js";

const CHANGES_NO_NAME =
  /^(default\w+|morphusing\w+|usenative\w+|blueprintresolver|registercustomdoctrinetype|ensure\w*extensionexists|get\w+|has\w+|(create|drop)extension\w*)$/;

/** `Schema`, and the builder that a connection gives. */
export class SchemaBuilder extends HostObject {
  constructor(private readonly connection: Connection) {
    super();
  }

  call(call: Call): Value {
    const { connection } = this;
    const { run } = connection;
    const name = call.name.toLowerCase();
    const table = argument(call, 0, name === "rename" ? "from" : "table") ?? null;
    switch (name) {
      case "connection":
        return run.connections.named(argument(call, 0, "name") ?? null).schema;
      case "getconnection":
        return connection;
      case "getfacaderoot":
        return this;
      case "create":
      case "table":
        return this.#build(call, table, (blueprint) => {
          if (name === "create") blueprint.call({ ...call, args: [], named: undefined });
          callWith(run.vm, argument(call, 1, "callback"), blueprint);
        });
      case "drop":
      case "dropifexists":
      case "rename":
      case "dropcolumns": {
        const args = [argument(call, 1, name === "rename" ? "to" : "columns") ?? null];
        const method = name === "dropcolumns" ? "dropColumn" : call.name;
        return this.#build(call, table, (blueprint) => blueprint.call({ ...call, name: method, args }));
      }
      case "enableforeignkeyconstraints":
      case "disableforeignkeyconstraints":
        return this.#setChecks(call, name.startsWith("enable"));
      case "withoutforeignkeyconstraints":
        this.#setChecks(call, false);
        try {
          return callWith(run.vm, argument(call, 0, "callback"));
        } finally {
          this.#setChecks(call, true);
        }
      case "whentablehascolumn":
      case "whentabledoesnthavecolumn":
      case "whentablehasindex":
      case "whentabledoesnthaveindex":
        return this.#when(call, table, name.endsWith("index") ? "index" : "column");
    }
    const answer = inspect(connection, call);
    const value = answer === undefined ? run.macros.call(["Schema", "Builder"], this, call) : answer;
    if (value !== undefined) return value;
    return CHANGES_NO_NAME.test(name) ? UNKNOWN : run.notAnalyzed(call, connection.tablesAmong(call.args));
  }

  #build(call: Call, table: Value, define: (blueprint: Blueprint) => unknown): null {
    const { connection } = this;
    const blueprint = new Blueprint(connection, table, connection.run.origin(call));
    define(blueprint);
    connection.send(blueprint.origin, () => build(blueprint));
    return null;
  }

  #setChecks(call: Call, isEnabled: boolean): true {
    const { run } = this.connection;
    const origin = run.origin(call);
    this.connection.send(origin, () => run.perform(origin, () => setForeignKeyChecks(run.db, isEnabled, origin.span)));
    return true;
  }

  #when(call: Call, table: Value, kind: "column" | "index"): Value {
    const { vm } = this.connection.run;
    const args = [table, argument(call, 1, kind) ?? null, argument(call, 3, "type") ?? null];
    const has = inspect(this.connection, { name: `has${kind}`, args }) ?? UNKNOWN;
    const define = (blueprint: Blueprint) => callWith(vm, argument(call, 2, "callback"), blueprint);
    const why = () => "it depends on a table that is not known in full";
    return choose(vm, /doesnt/i.test(call.name) ? not(has) : has, why, () => this.#build(call, table, define));
  }
}
