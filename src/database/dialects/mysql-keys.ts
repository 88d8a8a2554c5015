import type { Site } from "../../source/site.js";
import type { Database } from "../database.js";
import { truncate } from "../length.js";
import { KEYS, type Definition, type Naming, type ObjectRequest, type SchemaObject, type Table } from "../model.js";
import { whyMayExist } from "../uncertainty.js";

/** An unnamed key is named after its first column, with a counter from 2. `stemBytes` limits a counted name's stem. */
export function keyName(request: ObjectRequest, table: Table, stemBytes?: number): { name: string; naming: Naming } {
  const first = request.columns[0]?.toLowerCase();
  const column = table.columns.find(({ name }) => name.toLowerCase() === first)?.name ?? request.columns[0] ?? "";
  const stem = request.computed ? "functional_index" : column;
  const keys = table.objects.filter(({ kind }) => KEYS.includes(kind));
  const taken = new Set(["primary", ...keys.map(({ name }) => name.toLowerCase())]);
  const naming: Naming = { by: "server", basis: { table: table.name, columns: request.computed ? [] : [column] } };
  if (!taken.has(stem.toLowerCase())) return { name: stem, naming };
  const kept = stemBytes ? truncate(stem, { length: stemBytes, unit: "bytes" }) : stem;
  let count = 2;
  while (taken.has(`${kept}_${count}`.toLowerCase())) count++;
  return { name: `${kept}_${count}`, naming: { ...naming, form: "counted" } };
}

/** Whether a B-tree index starts with these columns, in this order and at their full length. */
export function startsWithColumns(db: Database, key: Definition, columns: readonly string[]): boolean {
  if (key.using === "fulltext" || key.using === "spatial") return false;
  const isPrefix = (column: string) => modifiersOf(key).some((each) => each.startsWith(`${column.toLowerCase()}(`));
  return columns.every((column, at) => db.sameColumn(column, key.columns[at] ?? "") && !isPrefix(column));
}

const modifiersOf = ({ modifiers }: Definition): string[] => modifiers?.toLowerCase().split(", ") ?? [];

/** A storage engine that ignores foreign keys still creates their implicit indexes. */
export function indexInPlaceOf(db: Database, table: Table, foreignKey: ObjectRequest): ObjectRequest | undefined {
  const { columns, name, nameParts } = foreignKey;
  const keys = [...table.objects, ...(db.statement?.requests ?? [])].filter(({ kind }) => KEYS.includes(kind));
  if (keys.some((key) => startsWithColumns(db, key, columns))) return undefined;
  return { kind: "index", columns, name: name ?? nameParts?.[0] };
}

/** The implicit indexes of foreign keys. The server silently drops one once another index covers its columns. */
export class ForeignKeyIndexes {
  constructor(
    private readonly descendingServes: boolean,
    private readonly columnReferences: boolean,
  ) {}

  /** Drops the implicit indexes that the statement's new keys make redundant, which frees their names. */
  dropRedundant(db: Database, table: Table, request: ObjectRequest, site: Site): void {
    const { requests, before } = db.statement ?? { requests: [request], before: table.objects };
    for (const index of table.objects) {
      const replaces = (key: ObjectRequest) =>
        key.kind === "foreign_key"
          ? before.includes(index) && !key.onColumn && !key.ifNotExists
          : KEYS.includes(key.kind) && !key.parent;
      if (index.parent && requests.some((key) => replaces(key) && this.#serves(db, key, index.columns)))
        db.inStatement({ createsTable: false, before, requests }, () => db.drop(index, site));
    }
  }

  /** An index that has lost a column may now be covered by another. */
  prune(db: Database, table: Table, site: Site): void {
    for (const index of table.objects) {
      const covers = (key: SchemaObject) =>
        key !== index && KEYS.includes(key.kind) && this.#serves(db, key, index.columns);
      if (index.parent && table.objects.some(covers)) db.drop(index, site);
    }
  }

  build(db: Database, foreignKey: SchemaObject, site: Site): void {
    const { table, columns } = foreignKey;
    const isIgnored = ({ kind, onColumn }: ObjectRequest) =>
      kind === "foreign_key" && onColumn && !this.columnReferences;
    const requests = db.statement?.requests.filter((request) => !isIgnored(request)) ?? [];
    const position = requests.findIndex(({ references }) => references === foreignKey.references);
    // Of two generated indexes the longer one stays, and of equal ones the later.
    const covers = (key: ObjectRequest, isLater: boolean) =>
      this.#serves(db, key, columns) &&
      (key.parent || key.kind === "foreign_key"
        ? isLater || key.columns.length > columns.length
        : KEYS.includes(key.kind));
    const keys = table.objects.filter(({ kind }) => KEYS.includes(kind));
    if (keys.some((key) => covers(key, false)) || requests.some((key, at) => covers(key, at > position))) return;
    const name = foreignKey.naming.by === "server" ? foreignKey.nameParts?.[0] : foreignKey.name;
    // FOREIGN KEY IF NOT EXISTS skips the index when the index's name is taken.
    if (requests[position]?.ifNotExists) return;
    for (const index of keys) if (index.parent && this.#serves(db, foreignKey, index.columns)) db.drop(index, site);
    db.log.conditionally(whyMayExist(db.catalog, table, { kinds: KEYS }), () =>
      db.create(table, { kind: "index", columns, name, naming: { by: "server" }, parent: foreignKey }, site),
    );
  }

  #serves(db: Database, key: Definition, columns: readonly string[]): boolean {
    const isDescending = (column: string) => modifiersOf(key).includes(`${column.toLowerCase()} desc`);
    return startsWithColumns(db, key, columns) && (this.descendingServes || !columns.some(isDescending));
  }
}
