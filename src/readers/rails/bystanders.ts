import { addTo } from "../../collections.js";
import type { DialectId } from "../../database/dialect.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Bystanders, Migration } from "../history.js";
import type { Application } from "./application.js";
import { namesInPlainMigration } from "./plain-migration.js";

/** A shorter history is replayed in no time. */
const FEWEST = 100;
/** On these, a generated name is a hash, or starts with its table's name or with `index_` and that. */
const DIALECTS: readonly DialectId[] = ["postgresql", "mysql", "mariadb", "sqlite"];
/** PostgreSQL keeps at least this much of a table's name in a name that it cuts. */
const KEPT = 25;
/** A hash that is spelled out does not show its table, and a new partition adds names to the tables that refer to it. */
const REACHES_ANY_TABLE = /_rails_|idx_on_|partition/i;

/** The plain migrations whose tables and names nothing else in the history or in `added` comes near. */
export function findBystanders(
  migrations: readonly Migration[],
  added: readonly SourceFile[],
  application: Application,
): Bystanders | undefined {
  const reaches = ({ text }: SourceFile) => REACHES_ANY_TABLE.test(text);
  if (migrations.length < FEWEST || !isStockRails(application)) return undefined;
  if (added.some(reaches) || application.sources.files.some(reaches)) return undefined;

  const plain = new PlainMigrations(migrations);
  const others = [...migrations.filter((migration) => !plain.has(migration)).map(({ file }) => file), ...added];
  const needed = new Set([...wordsIn(others, application)].flatMap((word) => plain.behind(word)));
  const followed = new Set<string>();
  for (const migration of needed) {
    for (const name of plain.namesOf(migration)) {
      if (!followed.has(name)) for (const each of plain.near(name)) needed.add(each);
      followed.add(name);
    }
  }
  if ((others.length + needed.size) * 2 > migrations.length) return undefined;

  const includes = (migration: Migration) => plain.has(migration) && !needed.has(migration);
  return {
    dialects: DIALECTS,
    includes,
    staysApart: (migration) => needed.has(migration),
    mayTouch: (name) => plain.near(name.toLowerCase()).some(includes),
  };
}

/** Whether a schema statement does what Rails alone makes it do, to the table that it names. */
function isStockRails({ settings, root, patched, sources }: Application): boolean {
  if (settings.tableNamePrefix || settings.tableNameSuffix || settings.indexNamesOverridden) return false;
  if (sources.ofConstant("ActiveRecord") ?? sources.ofConstant("ActiveRecord::Migration")) return false;
  return [root, ...patched].every((module) => module.ancestors().every(({ methods }) => !methods.size));
}

/** A guess at what these files will ask for. A wrong one costs time only, because `mayTouch` has the last word. */
function wordsIn(files: readonly SourceFile[], { settings: { inflector } }: Application): Set<string> {
  const text = files
    .map((file) => file.text)
    .join("\n")
    .toLowerCase();
  const references = new Set(
    text
      .match(/(?:references?|belongs_to)\b.*/g)
      ?.join(" ")
      .match(/\w+/g),
  );
  return new Set([...(text.match(/\w+/g) ?? []), ...Array.from(references, (word) => inflector.pluralize(word))]);
}

/** The plain migrations of a history, by the tables and names that they spell out. */
class PlainMigrations {
  readonly #names = new Map<Migration, string[]>();
  readonly #byName = new Map<string, Migration[]>();
  readonly #namesByStem = new Map<string, string[]>();

  constructor(migrations: readonly Migration[]) {
    for (const migration of migrations) {
      const names = namesInPlainMigration(migration.file.text);
      if (names) this.#names.set(migration, names);
      for (const name of names ?? []) {
        if (!this.#byName.has(name)) for (const stem of stemsOf(name)) addTo(this.#namesByStem, stem, name);
        addTo(this.#byName, name, migration);
      }
    }
  }

  has(migration: Migration): boolean {
    return this.#names.has(migration);
  }

  namesOf(migration: Migration): string[] {
    return this.#names.get(migration) ?? [];
  }

  /** Those that spell out this name, or a table from which it could be generated. */
  behind(name: string): Migration[] {
    const cutAlike = name.length < KEPT ? [] : (this.#namesByStem.get(name.slice(0, KEPT)) ?? []);
    return this.#spelling([name, ...stemsOf(name), ...cutAlike]);
  }

  /** The same both ways: `user` with `roles_id` gives the same names and hashes as `user_roles` with `id`. */
  near(name: string): Migration[] {
    return [...this.behind(name), ...this.#spelling(this.#namesByStem.get(name) ?? [])];
  }

  #spelling(names: readonly string[]): Migration[] {
    return names.flatMap((name) => this.#byName.get(name) ?? []);
  }
}

/** What a table's name may be, or start with, if this name was generated from it. */
function stemsOf(name: string): string[] {
  const stems = name.length < KEPT ? [] : [name.slice(0, KEPT)];
  for (let end = name.indexOf("_", 1); end > 0; end = name.indexOf("_", end + 1)) {
    stems.push(name.slice(0, end));
    if (name.startsWith("index_") && name.startsWith("_on_", end)) stems.push(name.slice("index_".length, end));
  }
  return stems;
}
