import { gzipSync } from "node:zlib";
import { contentsOf, KEYS, type SchemaObject } from "../../../database/model.js";
import type { Span } from "../../../source/site.js";
import type { Build } from "./build.js";

/** SQLite alters little in place, so the table is copied. The copy has only what Laravel or Doctrine knows of it. */
export class SqliteRebuilds {
  /** Doctrine reads the table while the blueprint is compiled, before any of its statements has run. */
  readonly #compiled: readonly SchemaObject[];

  constructor(private readonly context: Build) {
    this.#compiled = context.table.objects;
  }

  /** Without Doctrine, columns are dropped and renamed in place. */
  beforeColumnChange(site: Span): void {
    if (this.context.release.usesDoctrine) this.rebuild(site);
  }

  rebuild(site: Span): void {
    const { db, table, release } = this.context;
    for (const object of contentsOf(table)) {
      if (object.kind === "check" || object.kind === "unique" || object.kind === "trigger") db.drop(object, site);
      else if (object.kind === "index") db.catalog.update(object, { where: undefined });
      else if (object.name && !(release.usesDoctrine && object.kind === "foreign_key")) db.catalog.rename(object, "");
    }
    if (release.usesDoctrine) db.log.capture(() => this.#restoreDoctrineIndexes(site));
  }

  #restoreDoctrineIndexes(site: Span): void {
    const { db, table } = this.context;
    const isIndex = ({ kind }: SchemaObject) => kind === "index";
    const isImplicit = ({ naming }: SchemaObject) => naming.by === "server";
    for (const index of table.objects)
      if (isIndex(index) && !isImplicit(index) && !this.#compiled.includes(index)) db.drop(index, site);
    for (const index of this.#compiled) {
      const hasColumns = index.columns.every((column) => db.findColumn(table, column));
      if (isIndex(index) && hasColumns && !db.find(table, ["index"], index.name)) db.catalog.add(index);
    }
    for (const { kind, columns } of table.objects) {
      const isServed = table.objects.some((key) => KEYS.includes(key.kind) && String(key.columns) === String(columns));
      if (kind !== "foreign_key" || isServed) continue;
      const name = `IDX_${[table.name, ...columns].map(crc32).join("")}`.slice(0, 63).toUpperCase();
      db.create(table, { kind: "index", columns, name, naming: { by: "server" }, ifNotExists: true }, site);
    }
  }
}

/** Node 20 before 20.15 has no `zlib.crc32`, but a gzip stream ends with that checksum and then the length. */
function crc32(text: string): string {
  const stream = gzipSync(text);
  return stream.readUInt32LE(stream.length - 8).toString(16);
}
