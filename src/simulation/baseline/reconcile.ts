import type { Database } from "../../database/database.js";
import type { Subject, Event, Lookup } from "../../database/events.js";
import { OBJECT_KINDS, type Named, type SchemaObject, type Table } from "../../database/model.js";
import { keepAsPossible } from "../../database/uncertainty.js";
import type { Site } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import type { LoadedDump } from "../load-dump.js";
import { pairUp } from "../pairing.js";
import { definitionKey, nameKey, placeKey, fits } from "../signature.js";

/** What the replay knew beyond its catalog. */
interface Replayed {
  /** The name keys of what the migrations dropped or renamed. */
  retired: ReadonlySet<string>;
  /** Migrations that have run and that the dump does not cover. */
  uncovered: ReadonlySet<SourceFile>;
}

/** The merge of a replayed history with its dump, and the points on which the two disagree. */
export class Reconciliation {
  /** Objects that are not in the catalog, though one of the two sources has them. */
  readonly #contested: { subject: Subject; uncertainty: string }[] = [];
  /** Objects that stay in the catalog as uncertain, though the dump lacks them. */
  readonly undumped = new Set<SchemaObject>();
  /** Tables that may hold more of what the dump's format leaves out. */
  readonly #blindSpots = new Map<Table, string>();
  /** What only the dump has, though the migrations seem to be known in full there. */
  readonly unexplained = new Set<Named>();

  readonly #own = new Map<Table, Table>();
  readonly #label: string;

  /** Changes `db` so that it holds what the dump says exists, under the names and origins that the history gives. */
  constructor(
    private readonly db: Database,
    readonly loaded: LoadedDump,
    private readonly replayed: Replayed,
  ) {
    this.#label = `\`${loaded.dump.file.path}\``;
    const known = new Set(db.catalog.tables().filter((table) => !table.assumed && table.kind !== "holder"));
    this.#adoptTables();
    const dumped = new Set(this.#own.values());
    const adopted = [...dumped].filter((table) => !known.has(table) && table.kind !== "holder");
    // A history that lacks most tables was pruned. One that lacks a few is more likely ahead of its dump's branch.
    if (adopted.length <= known.size) for (const table of adopted) this.unexplained.add(table);
    for (const [theirs, ours] of this.#own) {
      if (!loaded.foreign || !known.has(ours)) this.#mergeTable(ours, theirs, known.has(ours));
    }
    if (!loaded.foreign) for (const table of known) if (!dumped.has(table)) this.#questionTable(table);
    this.#mergeAttachments(known);
  }

  /** A failed look-up is uncertain where the dump and the migrations disagree, or neither would show the object. */
  qualify(event: Event): Event {
    const miss = event.type === "rejected" ? event.rejection : event;
    if (event.uncertainty || !("candidates" in miss)) return event;
    const { lookup, candidates } = miss;
    const contested = this.#contested.find(({ subject }) => fits(subject, lookup));
    if (contested) return { ...event, uncertainty: contested.uncertainty };
    for (const [table, uncertainty] of this.#blindSpots) {
      const isSearched =
        [null, this.db.catalog.label(table)].includes(lookup.table) || candidates[0]?.object?.table === table;
      if (isSearched && this.#wouldBeLeftOut(table, lookup, event.site)) return { ...event, uncertainty };
    }
    return event;
  }

  #wouldBeLeftOut(table: Table, { kinds, name, columns = [] }: Lookup, site: Site): boolean {
    const { dump } = this.loaded;
    return OBJECT_KINDS.filter((kind) => kinds.includes(kind)).some((kind) => {
      const object = this.db.draft(table, { kind, columns, name: name ?? "" }, site);
      return !dump.holds(object) || (name !== undefined && dump.omitsName(object));
    });
  }

  #adoptTables(): void {
    const { catalog } = this.db;
    for (const theirs of this.loaded.db.catalog.tables()) {
      let ours = theirs.kind === "holder" ? catalog.holder(theirs.schema, theirs.site) : this.db.findTable(theirs);
      if (!ours) {
        if (this.replayed.retired.has(nameKey(this.loaded.db.log.describe(theirs)))) continue;
        ours = { ...theirs, objects: [], refused: [] };
        catalog.add(ours);
      }
      this.#own.set(theirs, ours);
    }
  }

  #mergeTable(ours: Table, theirs: Table, known: boolean): void {
    const { catalog, log } = this.db;
    const certain = known && !ours.uncertainty;
    if (!certain)
      this.#blindSpots.set(ours, `${this.#label} leaves such names out, and the migrations do not give them`);
    const dumped = theirs.objects.map((object) => this.loaded.db.log.describe(object));
    const { pairs, leftOnly, rightOnly } = pairUp(
      ours.objects.map((object) => log.describe(object)),
      dumped,
      [
        ({ kind, name }) => (name ? `${kind} ${name}` : undefined),
        // A format that knows no unique constraints shows each as an index.
        ({ kind, name }) => (kind === "index" || kind === "unique" ? name || undefined : undefined),
        definitionKey,
        (subject) => (subject.kind === "index" ? undefined : placeKey(subject)),
      ],
    );
    const isStale = (subject: Subject) => certain && this.replayed.retired.has(nameKey(subject));

    for (const [mine, dumps] of pairs) {
      if (mine.name === dumps.name && !this.#omitsName(dumps)) this.#confirm(mine, dumps);
      else if (mine.name === dumps.name || this.#omitsName(dumps)) continue;
      else if (isStale(dumps)) this.#contest(dumps, `${this.#label} still has ${quoted(dumps)}`);
      else {
        this.#withdraw(mine, `the migrations make ${quoted(mine)}, and ${this.#label} calls it ${quoted(dumps)}`);
        this.#adopt(dumps, ours, certain);
      }
    }
    if (!theirs.uncertainty) for (const mine of leftOnly) this.#questionObject(mine);
    for (const dumps of rightOnly) {
      // An index on a column that no migration adds points to a migration that is yet to be merged.
      const isAhead = known && !dumps.computed && dumps.columns.some((column) => !this.db.findColumn(ours, column));
      if (isStale(dumps)) this.#contest(dumps, `${this.#label} still has ${quoted(dumps)}`);
      else this.#adopt(dumps, ours, certain || isAhead);
    }

    const kept = ours.columns.filter(({ name }) => certain || theirs.uncertainty || this.db.findColumn(theirs, name));
    const columns = [...kept, ...theirs.columns.filter(({ name }) => !this.db.findColumn(ours, name))];
    const { possibleColumns } = certain ? ours : theirs;
    catalog.update(ours, { columns, possibleColumns, uncertainty: certain ? undefined : theirs.uncertainty });
    if (known) return;
    const { kind, site, assumed, partitionOf } = theirs;
    catalog.update(ours, { kind, site, assumed, partitionOf: partitionOf && this.#own.get(partitionOf) });
  }

  /** Many dumps leave triggers, policies and types out, so a dump never proves that one is absent. */
  #mergeAttachments(known: ReadonlySet<Table>): void {
    const { catalog } = this.db;
    let types = catalog.unknown.types;
    for (const [theirs, ours] of this.#own) {
      const isFromDump = ours.kind !== "holder" && !known.has(ours);
      if (isFromDump) {
        const why = `no migration creates \`${ours.name}\``;
        types ??= why;
        const attachments = ours.attachments?.filter(({ table }) => table === ours);
        catalog.update(ours, { attachments, unknownAttachments: why });
      }
      for (const attachment of theirs.attachments ?? []) {
        const { kind, name } = attachment;
        if (this.db.find(ours, [kind], name)) continue;
        // The dump may be stale, or made from another branch, so a collision with this one is not certain.
        const uncertainty = `only \`${attachment.site.file.path}\` has \`${name}\``;
        const copy = { ...attachment, table: ours, parent: undefined, uncertainty };
        if (isFromDump) catalog.add(copy);
        else keepAsPossible(catalog, copy, uncertainty);
      }
    }
    catalog.update(catalog.unknown, { tables: this.loaded.db.catalog.unknown.tables, types });
  }

  #confirm({ object }: Subject, { columns, computed, kind }: Subject): void {
    if (!object?.uncertainty) return;
    this.db.catalog.update(object, { uncertainty: undefined, ...(kind === "index" && !computed && { columns }) });
  }

  #adopt(dumps: Subject, table: Table, unexplained: boolean): void {
    if (!dumps.object) return;
    const { references, parent } = dumps.object;
    const referenced = references && this.#own.get(references.table);
    const unnamed = this.#omitsName(dumps)
      ? `${this.#label} leaves this name out, and no migration gives it`
      : undefined;
    const object: SchemaObject = {
      ...dumps.object,
      table,
      references: referenced ? { ...references, table: referenced } : references,
      parent:
        parent &&
        this.#own.get(parent.table)?.objects.find(({ kind, name }) => kind === parent.kind && name === parent.name),
      uncertainty: dumps.object.uncertainty ?? unnamed,
    };
    this.db.catalog.add(object);
    if (unnamed && !this.#blindSpots.has(table)) this.#blindSpots.set(table, unnamed);
    if (unexplained) this.unexplained.add(object);
  }

  /** For an object that the migrations create and the dump lacks. Either may be right, unless the migrations were a guess. */
  #questionObject(mine: Subject): void {
    const { object } = mine;
    if (!object || !this.loaded.dump.holds(object) || this.replayed.uncovered.has(object.site.file)) return;
    const uncertainty = `the migrations make ${quoted(mine)}, and ${this.#label} does not have it`;
    if (object.uncertainty) this.#withdraw(mine, uncertainty);
    else {
      this.db.catalog.update(object, { uncertainty });
      this.undumped.add(object);
    }
  }

  /** Dumps leave out ignored tables, views and other schemas, so a table that one lacks may well exist. */
  #questionTable(table: Table): void {
    if (table.kind !== "table" || this.replayed.uncovered.has(table.site.file)) return;
    const uncertainty = `the migrations make \`${table.name}\`, and ${this.#label} does not have it`;
    if (!table.uncertainty) {
      this.db.log.markUncertain(table, uncertainty);
      for (const object of table.objects) this.undumped.add(object);
      return;
    }
    for (const object of table.objects) this.#contest(this.db.log.describe(object), uncertainty);
    this.db.catalog.remove(table);
  }

  #withdraw(mine: Subject, uncertainty: string): void {
    if (mine.object) this.db.catalog.remove(mine.object);
    this.#contest(mine, uncertainty);
  }

  #contest(subject: Subject, uncertainty: string): void {
    this.#contested.push({ subject, uncertainty });
  }

  /** An index that the server made for a foreign key has that key's name. */
  #omitsName({ object }: Subject): boolean {
    const { dump } = this.loaded;
    return (
      !!object && (dump.omitsName(object) || (object.parent?.name === object.name && dump.omitsName(object.parent)))
    );
  }
}

const quoted = ({ name }: Subject): string => (name ? `\`${name}\`` : "it");
