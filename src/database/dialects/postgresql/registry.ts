import type { Catalog, StateKey } from "../../catalog.js";
import type { SchemaObject, Table } from "../../model.js";

export interface Entry {
  readonly schema: string;
  readonly name: string;
}

/** A domain, a range or a typed table, and the type that it is made from. */
interface Derived {
  /** The entry in the catalog, which tells whether it still exists. */
  readonly type: Table;
  readonly base: string;
}

export interface Domain extends Derived {
  /** A domain's constraints belong to no table, but generated constraint names avoid them. */
  readonly constraints: readonly string[];
}

export interface Routine extends Entry {
  /** The argument types, which tell overloads apart. */
  readonly signature: string;
  /** The types of all parameters and of the result. */
  readonly types: readonly string[];
  readonly body: string;
}

/** What a server holds besides relations and their constraints. Change it through `Catalog.update`, which can undo. */
interface Registry {
  /** The schemas that the history created. */
  readonly schemas: readonly string[];
  readonly extensions: readonly Entry[];
  /** The names of types that were dropped or renamed. */
  readonly formerTypes: readonly string[];
  readonly domains: readonly Domain[];
  /** Ranges, and the tables of `CREATE TABLE … OF`. */
  readonly derived: readonly Derived[];
  readonly routines: readonly Routine[];
  readonly constraintTriggers: readonly string[];
  /** The policies and triggers that have read another table. Some may have been dropped since. */
  readonly readers: readonly SchemaObject[];
  /** The migrations create their tables in a schema that a placeholder stands for. */
  readonly hasPlaceholderSchema?: boolean | undefined;
  /** What `ALTER DATABASE` has set for later connections. */
  readonly nextSearchPath?: readonly string[] | undefined;
}

const REGISTRY: StateKey<Registry> = () => ({
  schemas: [],
  extensions: [],
  formerTypes: [],
  domains: [],
  derived: [],
  routines: [],
  constraintTriggers: [],
  readers: [],
});

export const registryOf = (catalog: Catalog): Registry => catalog.state(REGISTRY);
