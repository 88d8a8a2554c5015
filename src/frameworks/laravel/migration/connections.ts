import type { DialectId } from "../../../database/dialect.js";
import { familyOf, dialectsOf } from "../../../migrations/database-words.js";
import { STOCK_CONNECTIONS, type TestDatabase } from "../detect/databases.js";
import type { MigrationRun } from "./migration-run.js";
import { assumed, likely, textOf, type Value } from "../../../languages/php/values.js";
import { Connection } from "../schema/connection.js";

/** The application's connections, of which one leads to the simulated database. */
export class Connections {
  #current: Connection | undefined;

  constructor(private readonly run: MigrationRun) {}

  get driver(): string {
    const { db, environment } = this.run;
    const id = environment.release.hasMariaDbDriver ? db.dialect.id : familyOf(db.dialect.id);
    return [...STOCK_CONNECTIONS].find(([, dialect]) => dialect === id)?.[0] ?? id;
  }

  /** The tests' settings, if only they run on the simulated database. */
  get tests(): TestDatabase | undefined {
    const { databases, connection } = this.run.environment;
    const isOwn = (id: DialectId) => familyOf(id) === familyOf(this.run.db.dialect.id);
    return !connection && databases.onlyInTests.some(isOwn) ? databases.tests : undefined;
  }

  /** `defaultName` as a migration sees it. SQLite may serve both the tests and production, under two names. */
  get name(): Value {
    const { tests } = this.run.environment.databases;
    const { defaultName } = this;
    const mayBeTests =
      this.driver === "sqlite" && tests?.dialects.includes("sqlite") && tests.connection !== defaultName;
    return mayBeTests ? likely(defaultName) : defaultName;
  }

  /** The name of the simulated connection: the tests', the configured one if that has this driver, or the stock one. */
  get defaultName(): string {
    const { connection, databases } = this.run.environment;
    const configured = this.tests?.connection ?? databases.defaultName;
    if (connection || !configured || STOCK_CONNECTIONS.has(configured)) return connection || this.driver;
    const families = (this.tests?.dialects ?? dialectsOf(databases.of(configured))).map(familyOf);
    return families.includes(familyOf(this.run.db.dialect.id)) ? configured : this.driver;
  }

  /** What `Schema` and `DB` use. The migrator makes a migration's own connection the default while it runs. */
  get current(): Connection {
    return (this.#current ??= new Connection(this.run, this.run.environment.connection ? "other" : "simulated"));
  }

  start(name: Value): void {
    const { db, configuration } = this.run;
    // A package's base class gives the default connection, unless it is configured otherwise.
    if (textOf(name)) this.#current = this.named(name);
    if (db.dialect.id !== "postgresql") return;
    const setting = (key: string) => textOf(configuration.get(`database.connections.${this.defaultName}.${key}`));
    const schemas = (setting("search_path") || setting("schema"))
      ?.match(/[^\s,"']+/g)
      ?.filter((each) => each !== "$user");
    if (schemas?.length && String(schemas) !== db.dialect.defaultSchema) db.searchPath = schemas;
  }

  named(value: Value): Connection {
    const { run } = this;
    const { connection, databases } = run.environment;
    const name = textOf(value);
    if (name === "" || assumed(value) === null) return this.current;
    if (name === undefined) return new Connection(run, connection ? "other" : "unknown");
    const isOwn = name === this.defaultName || (!connection && databases.isDefault(name));
    // Detection has made a set of its own for each connection that a migration spells out.
    const isSpelled =
      connection !== "" ||
      new RegExp(`onnection(\\(|\\s*=)\\s*['"]${name.replace(/\W/g, ".")}['"]`).test(run.file.text);
    return new Connection(run, isOwn ? "simulated" : isSpelled ? "other" : "unlisted");
  }
}
