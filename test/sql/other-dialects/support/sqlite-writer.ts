import type { Table } from "../../../../src/database/model.js";
import { Writer } from "./writer.js";

export class SqliteWriter extends Writer {
  protected readonly tableNames = [
    "users",
    "Users",
    "posts",
    "order",
    "line items",
    "café",
    "CAFÉ",
    "by_a",
    "sqlite_t",
  ];
  protected readonly columnNames = ["id", "a", "b", "user_id", "key", "order", "naïve", "end"];
  protected readonly objectNames = ["by_a", "posts", "été", "it's", "a;b", "sqlite_x", "sqlitex", "x".repeat(200)];
  protected readonly quotes = ['""', "``", "[]"];

  next(): string[] {
    const table = this.random.pick(this.tables);
    const name = () =>
      this.maybe(0.1, "main.") + this.quote(table.name.replace(/[a-z]+/, (word) => this.anyCase(word)));
    const indexes = this.db.catalog.objects().filter(({ kind }) => kind === "index");
    const view = this.random.pick(this.db.catalog.tables().filter(({ kind }) => kind === "view"));
    const written = !table
      ? this.#createTable()
      : this.choose<string | string[]>(
          [4, () => this.#createTable()],
          [10, () => this.#createIndex(table)],
          [3, () => `DROP INDEX ${this.maybe(0.3, "IF EXISTS ")}${this.maybe(0.1, "main.")}${this.nameAmong(indexes)}`],
          [1, () => `DROP TABLE ${this.maybe(0.5, "IF EXISTS ")}${name()}`],
          [2, () => `ALTER TABLE ${name()} RENAME TO ${this.#newTable()}`],
          [
            2,
            () =>
              `ALTER TABLE ${name()} ADD ${this.maybe(0.5, "COLUMN ")}${this.#column(this.freeColumn(this.columnsOf(table)))}`,
          ],
          [2, () => `ALTER TABLE ${name()} DROP COLUMN ${this.list(this.columnsOf(table), 1)}`],
          [2, () => this.#renameColumn(table, name())],
          [2, () => this.#rebuild(table)],
          [1, () => `ALTER TABLE ${name()} ADD CONSTRAINT ${this.nameAmong(table.objects)} CHECK (1)`],
          [
            1,
            () =>
              `ALTER TABLE ${name()} DROP CONSTRAINT ${this.nameAmong(table.objects.filter(({ kind }) => kind === "check"))}`,
          ],
          [1, () => `CREATE VIEW ${this.maybe(0.4, "IF NOT EXISTS ")}${this.newName()} AS SELECT 1 AS one`],
          [1, () => `DROP VIEW IF EXISTS ${view ? this.quote(view.name) : "nothing_here"}`],
          [1, () => `CREATE TABLE ${this.#newTable()} AS SELECT 1 AS id`],
          [4, () => this.#trigger(table)],
          [
            2,
            () =>
              `DROP TRIGGER ${this.maybe(0.3, "IF EXISTS ")}${this.nameAmong(this.tables.flatMap(({ attachments = [] }) => attachments))}`,
          ],
        );
    return [written].flat().map((sql) => this.roughen(sql, [" -- it's; a comment\n", " /* DROP TABLE x; */ ", "\r\n"]));
  }

  protected override columnsOf(table: Table) {
    return table.columns.length ? super.columnsOf(table) : ["id"];
  }

  #newTable() {
    return this.quote(this.random.pick(this.tableNames));
  }

  #createTable(name = this.#newTable()) {
    const columns = this.random.sample(this.columnNames, this.random.between(2, 5));
    const elements = columns.map((column) => this.#column(column));
    for (let count = this.random.between(0, 2); count > 0; count--) {
      const list = this.list(columns, 2);
      const body = this.random.pick([
        `UNIQUE (${list}) ON CONFLICT REPLACE`,
        `PRIMARY KEY (${list})`,
        `CHECK (${list[0]} IN (1, ')'))`,
        `FOREIGN KEY (${list}) REFERENCES ${this.#newTable()} ON DELETE SET NULL DEFERRABLE INITIALLY DEFERRED`,
      ]);
      elements.push(this.maybe(0.7, `CONSTRAINT ${this.newName()} `) + body);
    }
    return `CREATE TABLE ${this.maybe(0.3, "IF NOT EXISTS ")}${name} (${elements.join(", ")})`;
  }

  #column(name: string) {
    const type = this.random.pick(["", " INTEGER", " varchar(20)", " DECIMAL(10, 2)", " UNSIGNED BIG INT"]);
    const constraint = this.random.pick([
      "UNIQUE",
      `CHECK (${this.quote(name)} > 0)`,
      `REFERENCES ${this.#newTable()} (id)`,
    ]);
    const label = this.maybe(0.6, `CONSTRAINT ${this.newName()} `);
    return `${this.quote(name)}${type}${this.maybe(0.2, " DEFAULT 'a;b\\'")}${this.maybe(0.25, ` ${label}${constraint}`)}`;
  }

  #createIndex(table: Table) {
    const keys = this.list(this.columnsOf(table)).map((column) =>
      this.random.pick([column, column, `${column} DESC`, `${column} COLLATE NOCASE`, `lower(${column})`]),
    );
    const name = `${this.maybe(0.3, "IF NOT EXISTS ")}${this.maybe(0.1, "main.")}${this.newName()}`;
    const predicate = this.maybe(0.2, ` WHERE ${this.list(this.columnsOf(table), 1)} IS NOT NULL`);
    return `CREATE ${this.maybe(0.3, "UNIQUE ")}INDEX ${name} ON ${this.quote(table.name)} (${keys.join(", ")})${predicate}`;
  }

  #renameColumn(table: Table, name: string) {
    const columns = this.columnsOf(table);
    return `ALTER TABLE ${name} RENAME ${this.maybe(0.5, "COLUMN ")}${this.list(columns, 1)} TO ${this.quote(this.freeColumn(columns))}`;
  }

  /** A table rebuild in one of the two common orders. The second keeps the old indexes' names taken. */
  #rebuild(table: Table) {
    const name = this.quote(table.name);
    const spare = `spare_${this.random.between(1, 9)}`;
    const index = `CREATE INDEX ${this.nameAmong(table.objects)} ON ${name} (id)`;
    const create = (called: string) => `CREATE TABLE ${called} (id INTEGER PRIMARY KEY AUTOINCREMENT, a TEXT)`;
    return this.random.chance(0.5)
      ? [create(spare), `DROP TABLE ${name}`, `ALTER TABLE ${spare} RENAME TO ${name}`, index]
      : [`ALTER TABLE ${name} RENAME TO ${spare}`, create(name), index, `DROP TABLE ${spare}`];
  }

  #trigger(table: Table) {
    const body = "SELECT CASE WHEN 1 THEN 2 END; SELECT RAISE(ABORT, 'END; DROP TABLE x');";
    return `CREATE TRIGGER ${this.maybe(0.3, "IF NOT EXISTS ")}${this.newName()} AFTER DELETE ON ${this.quote(table.name)} BEGIN ${body} END`;
  }
}
