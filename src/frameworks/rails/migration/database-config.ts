import type { Adapter } from "../active-record/adapters.js";
import { HostObject, nameOf, UNKNOWN, type Call, type Unknown, type Value } from "../../../languages/ruby/values.js";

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
