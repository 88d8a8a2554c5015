import { KEYS, type ObjectKind, type Table } from "../../../../src/database/model.js";
import { Writer } from "./writer.js";

const long = (length: number) => `l${length}_`.padEnd(length, "x");

export class MySqlWriter extends Writer {
  readonly #isMariaDb = this.db.dialect.id === "mariadb";
  protected readonly tableNames = [
    "users",
    "posts",
    "tags",
    "order",
    "line items",
    "café",
    ...[56, 57, 60, 65].map(long),
  ];
  protected readonly columnNames = [
    "a",
    "b",
    "a_2",
    "user_id",
    "Mixed",
    "primary",
    "naïve",
    long(31),
    long(62),
    long(64),
  ];
  protected readonly objectNames = [
    ...["a", "b", "a_2", "user_id", "by_a", "fk_user", "posts_ibfk_1", "users_ibfk_3"],
    ...[
      "tags_ibfk_x",
      "CONSTRAINT_1",
      "primary",
      "gen_clust_index",
      "it`s",
      "ends ",
      "я".repeat(64),
      long(64),
      long(65),
    ],
  ];
  protected readonly quotes = ["``"];

  next(): string[] {
    if (!this.tables.length) return ["CREATE TABLE parent (id int PRIMARY KEY, k int, UNIQUE (id, k))"];
    const table = this.random.pick(this.tables.filter(({ name }) => name !== "parent"));
    const name = table && this.quote(table.name);
    const sql = !table
      ? this.#createTable()
      : this.choose(
          [6, () => this.#createTable()],
          [18, () => `ALTER TABLE ${name} ${this.#clauses(table)}`],
          [4, () => this.#createIndex(table)],
          [
            2,
            () =>
              `DROP INDEX ${this.#onMariaDb(0.3, "IF EXISTS ")}${this.#existing(table, "index", "unique")} ON ${name}`,
          ],
          [2, () => `RENAME TABLE ${name} TO ${this.#newTable()}`],
          [1, () => `RENAME TABLE ${name} TO swap, swap TO ${this.#newTable()}`],
          [1, () => `ALTER TABLE ${name} RENAME ${this.random.pick(["", "TO ", "AS "])}${this.#newTable()}`],
          [1, () => `CREATE TABLE ${this.#newTable()} LIKE ${name}`],
          [1, () => `DROP TABLE ${this.maybe(0.5, "IF EXISTS ")}${name}`],
          [
            1,
            () =>
              `CREATE PROCEDURE p${this.random.between(1, 9999)}() BEGIN IF 1 THEN DROP TABLE ${name}; END IF; SELECT 1; END`,
          ],
          [3, () => this.#createTrigger(name)],
          [1, () => `DROP TRIGGER ${this.maybe(0.3, "IF EXISTS ")}${this.#triggerName()}`],
          [1, () => `SET foreign_key_checks = ${this.random.pick([0, 1, 1])}`],
          [1, () => `ALTER TABLE parent DROP ${this.random.pick(["PRIMARY KEY", "INDEX id", "COLUMN k"])}`],
          [1, () => `ALTER TABLE ${name} ADD ${long(65)} int`],
          [2, () => this.#prepared(table)],
        );
    return [this.roughen(sql, [" # it's; a comment\n", " -- one\n", " /*!999999 KEY z (a), */ ", "\r\n"])];
  }

  #onMariaDb(probability: number, text: string) {
    return this.#isMariaDb ? this.maybe(probability, text) : "";
  }

  #triggerName() {
    return this.quote(this.random.pick(["g1", "g2", "users", "by_a", long(64), long(65)]));
  }

  #createTrigger(table: string) {
    const [replace, guard] = this.random.pick(
      [
        ["", ""],
        ["OR REPLACE ", ""],
        ["", "IF NOT EXISTS "],
      ].slice(0, this.#isMariaDb ? 3 : 1),
    );
    return `CREATE ${replace}TRIGGER ${guard}${this.#triggerName()} BEFORE INSERT ON ${table} FOR EACH ROW SET @a = 1`;
  }

  /** MySQL's usual stand-in for IF EXISTS and IF NOT EXISTS. */
  #prepared(table: Table) {
    const index = this.random.pick(["by_a", "fk_user", "a", "n1"]);
    const count = `(SELECT COUNT(*) FROM information_schema.statistics WHERE table_schema = DATABASE() AND table_name = '${table.name}' AND index_name = '${index}')`;
    const clause = this.random.pick([
      `DROP INDEX ${index}`,
      `ADD INDEX ${index} (${this.list(this.columnsOf(table), 1)})`,
    ]);
    const choice = `IF(${count} ${this.random.pick(["> 0", "= 0"])}, 'ALTER TABLE ${this.quote(table.name)} ${clause}', 'SELECT 1')`;
    return `SET @s = ${choice}; PREPARE s FROM @s; EXECUTE s`;
  }

  /** Mostly the parent table, else the leading columns of any key. */
  #target(length: number) {
    const keys = this.db.catalog
      .objects()
      .filter(({ kind, columns }) => KEYS.includes(kind) && columns.length >= length);
    const key = this.random.chance(0.4) && this.random.pick(keys);
    if (!key) return `parent (${length > 1 ? "id, k" : "id"})`;
    return `${this.quote(key.table.name)} (${key.columns
      .slice(0, length)
      .map((column) => this.quote(column))
      .join(", ")})`;
  }

  #newTable() {
    return this.quote(this.random.pick(this.tableNames));
  }

  #existing(table: Table, ...kinds: ObjectKind[]) {
    return this.nameAmong(table.objects.filter(({ kind }) => kinds.includes(kind)));
  }

  #createTable() {
    const columns = this.random.sample(this.columnNames, this.random.between(2, 5));
    const elements = columns.map((column) => this.#column(column));
    for (let count = this.random.between(0, 4); count > 0; count--) {
      elements.splice(this.random.between(1, elements.length), 0, this.#constraint(columns, ""));
    }
    const options = this.random.pick(["", " ENGINE=InnoDB", " /*!50100 COMMENT 'a\\'; b' */"]);
    return `CREATE TABLE ${this.maybe(0.2, "IF NOT EXISTS ")}${this.#newTable()} (${elements.join(", ")})${options}`;
  }

  #column(name: string, mayReference = true) {
    const reference = ` ${this.#onMariaDb(0.4, `CONSTRAINT ${this.newName()} `)}REFERENCES parent (id)`;
    return [
      `${this.quote(name)} int${this.maybe(0.3, "(11) NOT NULL DEFAULT '0'")}`,
      this.maybe(0.15, this.random.pick([" UNIQUE", " UNIQUE KEY", " UNIQUE", " PRIMARY KEY", " UNIQUE PRIMARY KEY"])),
      this.maybe(0.1, " COMMENT 'UNIQUE,KEY (a)'"),
      this.#onMariaDb(0.1, ` CHECK (${this.quote(name)} > 0)`),
      this.maybe(mayReference ? 0.08 : 0, reference),
    ].join("");
  }

  #constraint(columns: string[], guard: string) {
    const label = this.random.pick([
      "",
      "",
      "CONSTRAINT ",
      `CONSTRAINT ${this.newName()} `,
      `CONSTRAINT ${this.newName()} `,
    ]);
    const name = this.maybe(0.5, `${this.newName()} `);
    const list = this.list(columns, 2);
    const keys = `(${list.map((column) => column + this.maybe(0.1, " DESC")).join(", ")})`;
    const target = `REFERENCES ${this.#target(list.length)}${this.maybe(0.3, " ON DELETE CASCADE")}`;
    return this.choose(
      [4, () => `${this.random.pick(["KEY", "INDEX"])} ${guard}${name}${this.maybe(0.1, "USING BTREE ")}${keys}`],
      [3, () => `${label}UNIQUE ${this.random.pick(["", "KEY ", "INDEX "])}${guard}${name}${keys}`],
      [1, () => `${label}PRIMARY KEY ${keys}`],
      [6, () => `${label}FOREIGN KEY ${guard}${this.maybe(0.3, name)}(${list.join(", ")}) ${target}`],
      [3, () => `${this.#checkLabel()}CHECK (${list[0]} <> 7)`],
    );
  }

  #checkLabel() {
    const name = this.random.pick([
      "CONSTRAINT_1",
      "constraint_2",
      "a",
      "B",
      "by_a",
      "fk_user",
      "n1",
      "`PRIMARY`",
      long(64),
      long(65),
    ]);
    return this.random.pick(["", "CONSTRAINT ", `CONSTRAINT ${name} `, `CONSTRAINT ${name} `]);
  }

  #createIndex(table: Table) {
    const [replace, guard] = this.random.pick(
      [
        ["", ""],
        ["", ""],
        ["OR REPLACE ", ""],
        ["", "IF NOT EXISTS "],
      ].slice(0, this.#isMariaDb ? 4 : 1),
    );
    const keys = this.list(this.columnsOf(table)).join(", ");
    return `CREATE ${replace}${this.maybe(0.3, "UNIQUE ")}INDEX ${guard}${this.newName()} ON ${this.quote(table.name)} (${keys})`;
  }

  #clauses(table: Table) {
    const columns = this.columnsOf(table);
    // No two clauses change one column.
    const unchanged = this.random.sample(columns, columns.length);
    const taken = [...columns];
    const fresh = () => taken[taken.push(this.freeColumn(taken)) - 1];
    const guard = () => this.#onMariaDb(0.2, "IF EXISTS ");
    const changing = (write: (column: string) => string) => () =>
      unchanged.length > 1 ? write(unchanged.pop() ?? "") : "FORCE";
    const count = this.random.pick([1, 1, 2, 2, 3]);
    const clause = () =>
      this.choose(
        [12, () => `ADD ${this.#constraint(columns, this.#onMariaDb(0.15, "IF NOT EXISTS "))}`],
        [2, () => `ADD ${this.maybe(0.5, "COLUMN ")}${this.#column(fresh())}${this.maybe(0.2, " FIRST")}`],
        [3, () => `DROP ${this.random.pick(["INDEX", "KEY"])} ${guard()}${this.#existing(table, "index", "unique")}`],
        [3, () => `DROP FOREIGN KEY ${guard()}${this.#existing(table, "foreign_key")}`],
        [
          this.#isMariaDb ? 2 : 0,
          () => `DROP CONSTRAINT ${guard()}${this.#existing(table, "check", "foreign_key", "unique")}`,
        ],
        [2, () => `RENAME INDEX ${this.#existing(table, "index", "unique")} TO ${this.newName()}`],
        [1, () => "DROP PRIMARY KEY"],
        [this.random.chance(0.3) ? 1 : 0, () => `RENAME TO ${this.#newTable()}`],
        [2, changing((column) => `DROP COLUMN ${this.quote(column)}`)],
        [1, changing((column) => `MODIFY ${this.#column(column, false)}`)],
        [1, changing((column) => `CHANGE ${this.quote(column)} ${this.#column(fresh(), false)}`)],
        [
          this.#isMariaDb ? 1 : 0,
          changing((column) => `RENAME COLUMN ${this.quote(column)} TO ${this.quote(fresh())}`),
        ],
      );
    return Array.from({ length: count }, clause).join(", ");
  }
}
