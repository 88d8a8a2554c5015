import type { Database } from "../../../../src/database/database.js";
import type { Table } from "../../../../src/database/model.js";
import type { Random } from "../../../engines/support/random.js";

/** Shared choices for generators of random DDL. Names come from small pools, so that they collide. */
export abstract class Writer {
  protected abstract readonly tableNames: string[];
  protected abstract readonly columnNames: string[];
  protected abstract readonly objectNames: string[];
  protected abstract readonly quotes: string[];

  constructor(
    protected readonly random: Random,
    protected readonly db: Database,
  ) {}

  protected get tables() {
    return this.db.catalog.tables().filter(({ kind }) => kind === "table");
  }

  protected quote(name: string) {
    const isBare = /^[\p{L}_][\p{L}\d_]*$/u.test(name) && !/^(primary|order|key|check)$/i.test(name);
    const [open, close] = isBare && this.random.chance(0.6) ? ["", ""] : this.random.pick(this.quotes);
    return open + (close ? name.replaceAll(close, close + close) : name) + close;
  }

  protected maybe(probability: number, text: string) {
    return this.random.chance(probability) ? text : "";
  }

  protected choose<Result>(...choices: [weight: number, write: () => Result][]) {
    return this.random.weighted(choices)();
  }

  protected anyCase(name: string) {
    return this.random.chance(0.15) ? name.toUpperCase() : name;
  }

  protected newName() {
    const fresh = `n${this.random.between(1, 99)}`;
    return this.quote(this.random.chance(0.5) ? fresh : this.anyCase(this.random.pick(this.objectNames)));
  }

  /** Mostly the name of one of these, in any letter case. */
  protected nameAmong(objects: readonly { name: string }[]) {
    const named = objects.filter(({ name }) => name);
    return named.length && this.random.chance(0.85)
      ? this.quote(this.anyCase(this.random.pick(named).name))
      : this.newName();
  }

  protected columnsOf(table: Table) {
    return table.columns.map(({ name }) => name);
  }

  protected freeColumn(taken: readonly string[]) {
    return (
      this.random.pick(this.columnNames.filter((name) => !taken.includes(name))) ?? `c${this.random.between(1, 9999)}`
    );
  }

  protected list(columns: readonly string[], most = 3) {
    return this.random.sample(columns, this.random.between(1, most)).map((column) => this.quote(column));
  }

  /** Comments and line breaks between words, and keywords in lower case. */
  protected roughen(sql: string, comments: string[]) {
    const spaced = sql.replace(/, /g, () => (this.random.chance(0.2) ? `,${this.random.pick(comments)}` : ", "));
    return this.random.chance(0.3)
      ? spaced.replace(/\b(CREATE|ALTER|TABLE|INDEX|ADD|DROP|UNIQUE|FOREIGN)\b/g, (word) => word.toLowerCase())
      : spaced;
  }
}
