import type { Random } from "../../../engines/support/random.js";
import type { Relation, Schema } from "./schema.js";

// Few words, which join and are truncated to the same names, so that collisions and counters are common.
const LONG = "regional_passenger_transport_connections_between_stations";
const CYRILLIC = "заказы_покупателей_магазина";
const TABLES = ["t", "t_a", "t_a_b", "order", "Users", "t_pkey", "t_a_idx", "t_a_seq", "a b", "é"].concat(
  ["", "_2025_01", "_2025_02", "_2025_03", "_x"].map((end) => LONG + end),
  ["", "_старые", "_старые_копии"].map((end) => CYRILLIC + end),
  "注文".repeat(9),
  `x${"😀".repeat(14)}`,
);
const COLUMNS = [
  "a",
  "b",
  "c",
  "a_b",
  "a1",
  "expr",
  "Id",
  "user",
  "abs",
  "номер_заказа_покупателя",
  "識別子".repeat(7),
].concat(
  ["1", "2"].map((end) => `departure_station_identifier_for_the_return_journey_${end}`),
  "c".repeat(70),
);
const OBJECTS = [
  "x",
  "y",
  "X",
  'q"q',
  "t",
  "t_pkey",
  "t_a_key",
  "t_a_check",
  "t_a_fkey",
  "t_a_idx1",
  "t_a_not_null",
].concat(
  ["_index_1", "_index_2"].map((end) => LONG + end),
  ["_индекс_1", "_индекс_2"].map((end) => CYRILLIC + end),
);
const RESERVED = ["order", "user"];

export const literal = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** Picks and spells names: mostly of things that exist, and now and then of things that do not. */
export class Words {
  constructor(
    readonly random: Random,
    readonly schema: Schema,
    readonly version: number,
  ) {}

  quote = (name: string): string => {
    const isPlain = /^[a-zа-я_][a-zа-я\d_]*$/.test(name) && !RESERVED.includes(name);
    if (!isPlain || this.random.chance(0.2)) return `"${name.replaceAll('"', '""')}"`;
    return this.random.chance(0.1) ? name.replace(/[a-z]/g, (letter) => letter.toUpperCase()) : name;
  };

  maybe = (probability: number, text: string): string => (this.random.chance(probability) ? text : "");

  oneOf = (...choices: string[]): string => this.random.pick(choices);

  list = (names: string[]): string => names.map(this.quote).join(", ");

  path = ({ schema, name }: Pick<Relation, "schema" | "name">): string =>
    (schema === "public" ? this.maybe(0.1, "public.") : `${schema}.`) + this.quote(name);

  newTable = (): string => this.random.pick(TABLES);

  newPath = (): string => this.path({ schema: this.random.chance(0.15) ? "audit" : "public", name: this.newTable() });

  newColumns = (count: number): string[] =>
    this.random.sample(this.random.chance(0.5) ? COLUMNS.slice(0, 4) : COLUMNS, count);

  newName = (): string => (this.random.chance(0.15) && this.#takenName()) || this.random.pick(OBJECTS);

  /** One of these names, or at times a wrong one. */
  oldName = (names: string[]): string => (this.random.chance(0.85) && this.random.pick(names)) || this.newName();

  relations = (kinds: string): Relation[] => this.schema.relations.filter(({ kind }) => kinds.includes(kind));

  /** An index or sequence, or at times a wrong name. */
  oldPath = (kinds: string): string =>
    this.path(
      (this.random.chance(0.85) && this.random.pick(this.relations(kinds))) || {
        schema: "public",
        name: this.newName(),
      },
    );

  some = (columns: string[]): string[] => this.random.sample(columns, this.random.pick([1, 1, 1, 2, 3]));

  #takenName(): string | undefined {
    return this.random.pick(
      this.schema.relations.flatMap(({ name, constraints }) => [name, ...constraints.map(([each]) => each)]),
    );
  }
}
