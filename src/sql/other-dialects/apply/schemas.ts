import { schemaOf } from "../../../database/catalog.js";
import type { Database } from "../../../database/database.js";
import { isObject, isTypeKind, type Named, type QualifiedName, type Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import type { Path } from "../statements.js";
import { SESSION } from "./session.js";

const SYSTEM_DATABASE = /^(?:master|msdb|tempdb|mysql|sys|information_schema)$/;
const DEFAULT_SCHEMA = /^\$\{flyway:defaultSchema\}$/i;

/** Resolves qualified names. Migrations seldom state the name of their own database. */
export class Schemas {
  constructor(private readonly db: Database) {}

  /** A `USE` before the first table names the default database. */
  use(database: string): void {
    const { db } = this;
    const lower = database.toLowerCase();
    const isFirst = !SYSTEM_DATABASE.test(lower) && !db.catalog.tables().length;
    const { home = isFirst ? lower : undefined } = db.state(SESSION);
    db.setState(SESSION, { home, away: lower === home ? undefined : database });
  }

  resolve({ qualifiers, name }: Path): QualifiedName & { schema: string } {
    const { id, defaultSchema } = this.db.dialect;
    const { home, away } = this.db.state(SESSION);
    const inUse = (database: string | undefined) => {
      if (!database) return away;
      return database.toLowerCase() === home ? undefined : database;
    };
    const written = qualifiers.at(-1)?.replace(DEFAULT_SCHEMA, "");
    if (id === "mysql" || id === "mariadb" || id === "oracle")
      return { schema: inUse(written) ?? defaultSchema, name: name.text };
    const schema = !written || written.toLowerCase() === defaultSchema ? defaultSchema : this.#spelling(written);
    const database = inUse(qualifiers.at(-2));
    return { schema: database === undefined ? schema : `${database}.${schema}`, name: name.text };
  }

  isTemporary(path: Path): boolean {
    const { text } = path.name;
    if (this.db.dialect.id === "sqlserver") return /^[#@]/.test(text) || path.qualifiers[0]?.toLowerCase() === "tempdb";
    if (this.db.dialect.id === "sqlite" && path.qualifiers[0]?.toLowerCase() === "temp") return true;
    return this.db.state(SESSION).temporaryTables.includes(text.toLowerCase());
  }

  findTable(path: Path): Table | undefined {
    return this.db.findTable(this.resolve(path));
  }

  /** Tables that the path could mean, if one of the two schemas is the default schema's real name. */
  lookalikes(path: Path): Table[] {
    return this.inOtherSchemas(path).filter((named): named is Table => !isObject(named) && !isTypeKind(named.kind));
  }

  inOtherSchemas(path: Path): Named[] {
    const { schema, name } = this.resolve(path);
    const { defaultSchema } = this.db.dialect;
    return [...this.db.catalog.named(name)].filter(
      (named) => schemaOf(named) !== schema && (schema === defaultSchema || schemaOf(named) === defaultSchema),
    );
  }

  /** The table that a statement changes: the exact match, else the only lookalike, else a placeholder table. */
  table(path: Path, site: Site): Table {
    const lookalikes = this.findTable(path) ? [] : this.lookalikes(path);
    this.markLookalikesUncertain(path, lookalikes);
    const [only, other] = lookalikes;
    return only && !other ? only : this.db.table(this.resolve(path), site);
  }

  markLookalikesUncertain(path: Path, tables: readonly Table[]): void {
    const written = [...path.qualifiers, path.name.text].join(".");
    for (const table of tables) {
      this.db.log.markUncertain(table, `\`${written}\` may or may not be \`${this.db.catalog.label(table)}\``);
    }
  }

  /** Schema names are case-insensitive in SQL Server and SQLite. */
  #spelling(schema: string): string {
    const { schemaSpellings } = this.db.state(SESSION);
    const first = schemaSpellings.get(schema.toLowerCase());
    if (!first)
      this.db.setState(SESSION, { schemaSpellings: new Map(schemaSpellings).set(schema.toLowerCase(), schema) });
    return first ?? schema;
  }
}
