import { schemaOf, type StateKey } from "../../database/catalog.js";
import type { Database } from "../../database/database.js";
import { namesNotNull, PG_TYPE_KINDS, RELATION_KINDS } from "../../database/dialects/postgresql/kinds.js";
import { EXTENSIONS } from "../../database/dialects/postgresql/known-types.js";
import { registryOf, type Entry } from "../../database/dialects/postgresql/registry.js";
import type { Kind, Named, QualifiedName, Table } from "../../database/model.js";
import { whyMayExist } from "../../database/uncertainty.js";
import type { SourceFile } from "../../source/source-file.js";
import { PLACEHOLDER, isName, tokenize } from "./parse/tokens.js";

export const TEMP_SCHEMA = "pg_temp";

/** Schemas that a search path may list, and that take none of a migration's tables. */
const NOT_SEARCHED = new Set(["", "$user", "pg_catalog", TEMP_SCHEMA]);

/** An error other than a `Rejection`, on its way to the `EXCEPTION` clause that handles it. */
export class Raised extends Error {
  constructor(
    readonly condition: string,
    /** Why the server may not raise the error after all. */
    readonly uncertainty: string | undefined,
  ) {
    super(condition);
  }
}

/** What outlasts one script. A migration in code sends its SQL in many strings, and they share a connection. */
export const CONNECTION: StateKey<{
  file?: SourceFile | undefined;
  /** The temporary relations, while no SQL is running. */
  temporary: readonly Named[];
  /** Set while `SET LOCAL` has replaced the search path. */
  pathOutsideTransaction?: readonly string[] | undefined;
}> = () => ({ temporary: [] });

/** One script as it runs: its open blocks and savepoints, and how it resolves names. */
export class Session {
  /** For each enclosing block with an `EXCEPTION` clause, whether that handles a condition. */
  readonly handlers: ((condition: string) => boolean)[] = [];
  /** The open transaction, which has no name, and then its savepoints. */
  readonly marks: { name?: string | undefined; undo: () => void }[] = [];
  hasTemporaryRelations = false;
  /** How many `DO` blocks are running. */
  blockDepth = 0;
  /** Set while the catalog keeps a journal of its changes. */
  canRollBack = false;
  readonly namesNotNull: boolean;

  constructor(readonly db: Database) {
    this.namesNotNull = namesNotNull(db.dialect.version);
  }

  setSearchPath(schemas: readonly string[], isLocal = false): void {
    const { db } = this;
    const { pathOutsideTransaction = db.searchPath } = db.state(CONNECTION);
    db.setState(CONNECTION, { pathOutsideTransaction: isLocal ? pathOutsideTransaction : undefined });
    db.searchPath = searchable(schemas).map((schema) => db.stored(schema));
  }

  endTransaction(): void {
    this.marks.length = 0;
    const { pathOutsideTransaction } = this.db.state(CONNECTION);
    if (pathOutsideTransaction) this.setSearchPath(pathOutsideTransaction);
  }

  /** The table, index or sequence that a name stands for. */
  findRelation(wanted: QualifiedName): Named | undefined {
    return this.#find(wanted, RELATION_KINDS);
  }

  /** The type that a name stands for, or the table or view whose row type it is. */
  findType(wanted: QualifiedName): Table | undefined {
    return this.#find(wanted, PG_TYPE_KINDS) as Table | undefined;
  }

  /** The schemas in which a name is looked up. Undefined where a placeholder may stand for any of them. */
  schemasFor({ schema }: Pick<QualifiedName, "schema">): readonly string[] | undefined {
    const schemas = schema === undefined ? this.db.searchPath : [schema];
    return schemas.some((each) => PLACEHOLDER.test(each)) || registryOf(this.db.catalog).hasPlaceholderSchema
      ? undefined
      : schemas;
  }

  /** The function that a name stands for. */
  pick<Found extends Entry>(entries: readonly Found[], { schema, name }: QualifiedName): Found | undefined {
    const matches = entries.filter((entry) => entry.name === name);
    const path = schema === undefined ? this.db.searchPath : [schema];
    return path.flatMap((each) => matches.filter((entry) => entry.schema === each))[0];
  }

  /** The schema that takes something new of this name. */
  placed({ schema, name }: QualifiedName): Entry {
    return { schema: schema ?? this.db.searchPath[0] ?? this.db.dialect.defaultSchema, name };
  }

  /** False for a schema that something else made and filled, such as an extension or a hosting platform. */
  knowsSchema(schema: string): boolean {
    if (schema === this.db.dialect.defaultSchema || registryOf(this.db.catalog).schemas.includes(schema)) return true;
    return PLACEHOLDER.test(schema) && registryOf(this.db.catalog).hasPlaceholderSchema === true;
  }

  /** Why the schemas in which a name is looked up may hold anything. */
  whySchemaIsUnknown({ schema = this.db.searchPath[0] }: Pick<QualifiedName, "schema">): string | undefined {
    return schema === undefined || this.knowsSchema(schema)
      ? undefined
      : `no migration creates the schema \`${schema}\``;
  }

  /** Why a relation that the catalog lacks may exist all the same. */
  whyRelationMayExist(wanted: QualifiedName): string | undefined {
    const lookup = { kinds: RELATION_KINDS, name: wanted.name, schemas: this.schemasFor(wanted) };
    return this.whySchemaIsUnknown(wanted) ?? whyMayExist(this.db.catalog, undefined, lookup);
  }

  /** Why a type that the catalog lacks may exist all the same. */
  whyTypeMayExist(wanted: QualifiedName): string | undefined {
    const { catalog } = this.db;
    const schemas = this.schemasFor(wanted);
    const extension =
      [...EXTENSIONS].find(([, provided]) => provided.includes(wanted.name))?.[0] ??
      registryOf(catalog).extensions.find(
        ({ name, schema }) => !EXTENSIONS.has(name) && (name === wanted.name || (schemas?.includes(schema) ?? true)),
      )?.name;
    // A type that the migrations dropped was their own.
    const isOwn = registryOf(catalog).formerTypes.includes(wanted.name) && !EXTENSIONS.has(extension ?? "");
    if (extension && !isOwn) return `the extension \`${extension}\` may define the type`;
    return this.whySchemaIsUnknown(wanted) ?? whyMayExist(catalog, undefined, { kinds: ["enum"], schemas });
  }

  /** Raises an error that is not about a name. It is ignored unless an enclosing block handles it. */
  raise(condition: string, uncertainty?: string): void {
    if (this.handlers.some((handles) => handles(condition)))
      throw new Raised(condition, uncertainty ?? this.db.log.condition);
  }

  #find(wanted: QualifiedName, kinds: readonly Kind[]): Named | undefined {
    const { catalog, searchPath } = this.db;
    const name = this.db.stored(wanted.name);
    const matches = [...catalog.named(name)].filter((named) => named.name === name && kinds.includes(named.kind));
    for (const schema of wanted.schema === undefined ? [TEMP_SCHEMA, ...searchPath] : [wanted.schema]) {
      const found = matches.find((named) => schemaOf(named) === schema);
      if (found) return found;
    }
    // A placeholder may stand for any schema.
    const isOpen = PLACEHOLDER.test(wanted.schema ?? searchPath[0] ?? "");
    return matches.find((named) => isOpen || PLACEHOLDER.test(schemaOf(named)));
  }
}

export const searchable = (schemas: readonly string[]): string[] =>
  schemas.filter((schema) => !NOT_SEARCHED.has(schema));

/** The names in a string such as `audit, "Public"` or `audit.events`. */
export const namesInString = (text: string): string[] =>
  tokenize(text)
    .filter(isName)
    .map(({ value }) => value);
