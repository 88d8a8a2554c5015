import type { Site } from "../source/site.js";
import type { Budget } from "../support/budget.js";
import { deepCopy } from "./copy.js";
import type { Dialect } from "./dialect.js";
import {
  contentsOf,
  isAttachmentKind,
  isObject,
  listFor,
  type Kind,
  type Named,
  type SchemaObject,
  type Table,
} from "./model.js";

const NOTHING: ReadonlySet<Named> = new Set();

/** Identifies something that a database remembers besides its tables, and gives its first value. */
export type StateKey<State extends object> = (dialect: Dialect) => State;

const UNKNOWN_NAMES: StateKey<{ tables?: string | undefined; types?: string | undefined }> = () => ({});

const emptyContents = () => ({
  tables: new Set<Table>(),
  /** The order in which tables were first added, so that undoing a drop can restore it. */
  ranks: new Map<Table, number>(),
  isInOrder: true,
  byLowerName: new Map<string, Set<Named>>(),
  holders: new Map<string, Table>(),
  /** Every foreign key that ever pointed at a table, so that a drop need not search all tables. */
  referrers: new Map<Table, Set<SchemaObject>>(),
  /** Every table that was ever irregular, so that a look-up that misses need not search all tables. */
  irregular: new Set<Table>(),
  states: new Map<StateKey<object>, object>(),
});

/** All that a migration can change. The catalog enforces nothing and records no events: that is the `Database`'s job. */
export class Catalog {
  /** Present only inside a savepoint, so that replaying a history costs nothing extra. */
  #journal: (() => void)[] | undefined;
  /** The budget of the file that is running. Copying or searching a list costs a step for every eight entries. */
  budget: Budget | undefined;
  /** What the files that run next must all fit in. */
  sharedBudget: Budget | undefined;

  constructor(
    readonly dialect: Dialect,
    private readonly contents = emptyContents(),
  ) {}

  /** Copies the catalog together with data that refers to its tables and objects. */
  copyWith<Data>(data: Data): [Catalog, Data] {
    const copy = deepCopy({ contents: this.contents, data });
    return [new Catalog(this.dialect, copy.contents), copy.data];
  }

  /** Change it through `update`, as a table is changed. */
  state<State extends object>(key: StateKey<State>): Readonly<State> {
    const { states } = this.contents;
    if (!states.has(key)) states.set(key, key(this.dialect));
    return states.get(key) as State;
  }

  /** Why tables or types may exist that the catalog lacks. A dump settles `tables`, but may leave types out. */
  get unknown() {
    return this.state(UNKNOWN_NAMES);
  }

  /** Tables, views, types and holders. */
  tables(): Table[] {
    if (!this.contents.isInOrder) {
      const rankOf = (table: Table) => this.contents.ranks.get(table) ?? 0;
      this.contents.tables = new Set([...this.contents.tables].sort((left, right) => rankOf(left) - rankOf(right)));
      this.contents.isInOrder = true;
    }
    this.budget?.count(this.contents.tables.size >> 3);
    return [...this.contents.tables];
  }

  /** At least the tables that are uncertain, have rejected objects, or may have unknown triggers or policies. */
  irregularTables(): Table[] {
    return [...this.contents.irregular].filter((table) => this.has(table));
  }

  /** Whether the catalog has never held a table, not even one that was dropped since. */
  get isBlank(): boolean {
    return this.contents.ranks.size === 0;
  }

  objects(): SchemaObject[] {
    return this.tables().flatMap((table) => table.objects);
  }

  has(named: Named): boolean {
    if (isObject(named)) return listFor(named.table, named.kind).includes(named) && this.has(named.table);
    return this.contents.tables.has(named);
  }

  /** Everything of this name, in any letter case, schema or namespace. */
  named(name: string): ReadonlySet<Named> {
    return this.contents.byLowerName.get(name.toLowerCase()) ?? NOTHING;
  }

  /** The tables that have one of these names, or hold an object that has. */
  tablesNamed(names: readonly string[]): Table[] {
    const named = [...new Set(names)].flatMap((name) => [...this.named(name)]);
    return [...new Set(named.map((each) => (isObject(each) ? each.table : each)))];
  }

  /** The foreign keys that point at a table, which may itself have been dropped. */
  referrers(table: Table): SchemaObject[] {
    return [...(this.contents.referrers.get(table) ?? [])].filter(
      (key) => key.references?.table === table && this.has(key),
    );
  }

  /** The foreign keys that point at a table, or at a dropped or never created one of the same name. */
  referrersByName(table: Table): SchemaObject[] {
    const keys = this.referrers(table);
    this.contents.referrers.forEach((_, target) => {
      const isSameName = target.name === table.name && target.schema === table.schema;
      if (isSameName && target !== table && !this.has(target)) keys.push(...this.referrers(target));
    });
    return keys;
  }

  /** Whether the server takes two names of this kind for the same. */
  sameName(kind: Kind, left: string, right: string): boolean {
    if (left === right) return true;
    const ignoresCase = this.dialect.namespaces.some((space) => !space.caseSensitive && space.kinds.includes(kind));
    return ignoresCase && left.toLowerCase() === right.toLowerCase();
  }

  /** What already holds this name in a namespace of this kind. `home` is the table, or for a table its schema. */
  findInNamespace(kind: Kind, name: string, home: Table | { schema: string }, except?: Named): Named | undefined {
    const matches = this.named(name);
    if (!matches.size) return undefined;
    this.budget?.count(1 + ((("objects" in home ? home.objects.length : 0) + matches.size) >> 3));
    for (const space of this.dialect.namespaces) {
      if (!space.kinds.includes(kind)) continue;
      const candidates = space.scope === "table" && "objects" in home ? listFor(home, kind) : matches;
      for (const conflicting of candidates) {
        if (conflicting === except || !space.kinds.includes(conflicting.kind) || schemaOf(conflicting) !== home.schema)
          continue;
        if (space.caseSensitive ? conflicting.name === name : matches.has(conflicting)) return conflicting;
      }
    }
    return undefined;
  }

  /** A table's name, with its schema only outside the default one. */
  label({ schema, name }: { schema: string; name: string }): string {
    return schema === this.dialect.defaultSchema ? name : `${schema}.${name}`;
  }

  /** The label of an object's table. Null for a sequence that no table owns. */
  ownerOf({ table }: SchemaObject): string | null {
    return table.kind === "holder" ? null : this.label(table);
  }

  /** The pseudo-table that holds a schema's unowned sequences. */
  holder(schema: string, site: Site): Table {
    let holder = this.contents.holders.get(schema);
    if (!holder) {
      holder = { kind: "holder", schema, name: "", columns: [], objects: [], refused: [], site };
      this.#put(this.contents.holders, schema, holder);
    }
    if (!this.has(holder)) this.add(holder);
    return holder;
  }

  add(named: Named): void {
    if (isObject(named)) this.#changeList(named, (list) => [...list, named]);
    else this.#setLive(named, true);
    this.#list(named, true);
    if (isObject(named)) this.#listReferrer(named);
    else this.#listIrregular(named);
  }

  /** Removing a table removes its objects too. */
  remove(named: Named): void {
    if (isObject(named)) {
      this.#changeList(named, (list) => list.filter((object) => object !== named));
    } else {
      for (const object of contentsOf(named)) this.#list(object, false);
      this.#setLive(named, false);
    }
    this.#list(named, false);
  }

  /** Changes fields. A name changes through `rename`, and an object's table through `move`. */
  update<Target extends object>(target: Target, changes: Partial<Target>): void {
    // `stillKnown` qualifies the current uncertainty, so a new one resets it.
    if ("uncertainty" in changes && "stillKnown" in target) changes = { stillKnown: undefined, ...changes };
    if (this.#journal) {
      const before = Object.fromEntries(Object.keys(changes).map((key) => [key, target[key as keyof Target]]));
      this.#journal.push(() => Object.assign(target, before));
    }
    Object.assign(target, changes);
    for (const key in changes) {
      const value = changes[key];
      if (Array.isArray(value)) this.budget?.count(value.length >> 3);
    }
    if ("refused" in target) this.#listIrregular(target as unknown as Table);
    if ("references" in changes) this.#listReferrer(target as SchemaObject);
  }

  rename(named: Named, name: string): void {
    this.#list(named, false);
    this.update(named, { name });
    this.#list(named, true);
  }

  move(object: SchemaObject, table: Table): void {
    this.remove(object);
    this.update(object, { table });
    this.add(object);
  }

  /** Notes that tables or types may exist that the catalog lacks. An earlier reason is kept. */
  mayLack(what: "tables" | "types", why: string): void {
    this.update(this.unknown, { [what]: this.unknown[what] ?? why });
  }

  /** Runs `work`, which may call `undo` to revert every change since it began. Savepoints nest. */
  savepoint<Result>(work: (undo: () => void) => Result): Result {
    const outer = this.#journal;
    this.#journal ??= [];
    try {
      return work(this.mark());
    } finally {
      this.#journal = outer;
    }
  }

  /** Inside a savepoint, returns a function that reverts every change from now on. */
  mark(): () => void {
    const journal = this.#journal;
    if (!journal) throw new Error("A mark needs a savepoint around it");
    const { length } = journal;
    return () => {
      while (journal.length > length) journal.pop()?.();
    };
  }

  #changeList({ table, kind }: SchemaObject, change: (list: readonly SchemaObject[]) => SchemaObject[]): void {
    const list = change(listFor(table, kind));
    this.update(table, isAttachmentKind(kind) ? { attachments: list } : { objects: list });
  }

  #listIrregular(table: Table): void {
    if (table.uncertainty ?? table.unknownAttachments ?? table.possible ?? table.refused.length)
      this.#include(this.contents.irregular, table);
  }

  #listReferrer(object: SchemaObject): void {
    const table = object.references?.table;
    if (!table) return;
    const { referrers } = this.contents;
    this.#include(referrers.get(table) ?? this.#put(referrers, table, new Set()), object);
  }

  #setLive(table: Table, live: boolean): void {
    const { contents } = this;
    if (contents.tables.has(table) === live) return;
    const isNew = !contents.ranks.has(table);
    if (isNew) this.#put(contents.ranks, table, contents.ranks.size);
    const set = (present: boolean) => {
      if (present && !isNew) contents.isInOrder = false;
      if (present) contents.tables.add(table);
      else contents.tables.delete(table);
    };
    set(live);
    this.#journal?.push(() => set(!live));
  }

  #list(named: Named, listed: boolean): void {
    if (!named.name) return;
    const key = named.name.toLowerCase();
    const matches = this.contents.byLowerName.get(key) ?? this.#put(this.contents.byLowerName, key, new Set());
    if (listed) this.#include(matches, named);
    else this.#exclude(matches, named);
  }

  /** For a key that the map lacks. */
  #put<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value {
    map.set(key, value);
    this.#journal?.push(() => map.delete(key));
    return value;
  }

  #include<Item>(set: Set<Item>, item: Item): void {
    if (set.has(item)) return;
    set.add(item);
    this.#journal?.push(() => set.delete(item));
  }

  /** A look-up takes the first match, so an undo restores the order too. */
  #exclude<Item>(set: Set<Item>, item: Item): void {
    const before = this.#journal ? [...set] : [];
    if (!set.delete(item)) return;
    this.#journal?.push(() => {
      set.clear();
      for (const each of before) set.add(each);
    });
  }
}

export const schemaOf = (named: Named): string => (isObject(named) ? named.table.schema : named.schema);
