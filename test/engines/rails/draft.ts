import { atLeast } from "../../../src/support/version.js";
import type { Random } from "../support/random.js";
import { isMySql, type Engine } from "./active-record.js";

/** Ruby source by option name. An option that is false or undefined is left out. */
export type Options = Record<string, string | boolean | undefined>;

/** An object that a statement asked for. The statement may have failed, which gives lookups something to miss. */
export interface Made {
  kind: "index" | "reference" | "foreign_key" | "check_constraint" | "unique_constraint" | "exclusion_constraint";
  columns: string[];
  /** The call's first argument, where it is not the columns. */
  argument?: string;
  options: Options;
  /** A foreign key's referenced table. */
  target?: string;
}

export interface Table {
  name: string;
  hasId: boolean;
  columns: string[];
  made: Made[];
}

/** What the generator knows while it writes one migration. It predicts no name: real ones come from the engine. */
export interface Draft {
  random: Random;
  engine: Engine;
  /** Active Record's version, and the migration's. */
  gem: string;
  tag: string;
  prefix: string;
  suffix: string;
  tables: Table[];
  /** The enums that statements have asked for. */
  enums: string[];
  /** `table.name` labels: what the engine holds before this migration, and all that it has held. */
  names: string[];
  pastNames: string[];
}

export const symbol = (name: string) => (/^[\p{L}_][\p{L}\d_]*$/u.test(name) ? `:${name}` : `:"${name}"`);
export const string = (text: string) => JSON.stringify(text);
export const list = (names: string[]) => `[${names.map(symbol).join(", ")}]`;
export const oneOrList = (names: string[]) => (names.length === 1 ? symbol(names[0]) : list(names));

export const pairs = (options: Options) =>
  Object.entries(options).flatMap(([key, value]) => (value ? [`${key}: ${value}`] : []));

/** The value of an option such as `index:`, which takes `true` or options of its own. */
export const nested = (options: Options) => (pairs(options).length ? `{ ${pairs(options).join(", ")} }` : "true");

export const call = (method: string, positional: string[], options: Options = {}) =>
  `${method} ${[...positional, ...pairs(options)].join(", ")}`.trim();

export const block = (opening: string, lines: string[]) => [opening, ...lines.map((line) => `  ${line}`), "end"];

export const storedName = ({ prefix, suffix }: Draft, table: Table) => prefix + table.name + suffix;
export const gemHas = ({ gem }: Draft, version: string) => atLeast(gem, version);

/** Old migration versions default to 32-bit keys, and MySQL refuses a foreign key between two widths. */
export const keyType = ({ engine, tag }: Draft) => isMySql(engine) && !atLeast(tag, "5.1") && ":bigint";

export const numericColumns = (table: Table) => table.columns.filter((column) => !/_(type|at)$/.test(column));

export function forget(table: Table, gone: (made: Made) => boolean): void {
  table.made = table.made.filter((made) => !gone(made));
}
