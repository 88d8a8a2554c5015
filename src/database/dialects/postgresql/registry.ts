import type { Catalog } from "../../catalog.js";

export interface Entry {
  readonly schema: string;
  readonly name: string;
}

export interface Domain extends Entry {
  readonly base: string;
  /** A domain's constraints belong to no table, but generated constraint names avoid them. */
  readonly constraints: readonly string[];
}

export interface Routine extends Entry {
  /** The argument types, which tell overloads apart. */
  readonly signature: string;
  readonly body: string;
}

/** What a server holds besides relations and their constraints. Change it through `Catalog.update`, which can undo. */
export interface Registry {
  /** The schemas that the history created. */
  readonly schemas: readonly string[];
  /** Enums and ranges. */
  readonly types: readonly Entry[];
  readonly domains: readonly Domain[];
  readonly routines: readonly Routine[];
  readonly constraintTriggers: readonly string[];
  /** What `ALTER DATABASE` has set for later connections. */
  readonly nextSearchPath?: readonly string[] | undefined;
}

const registries = new WeakMap<Catalog, Registry>();

export function registryOf(catalog: Catalog): Registry {
  let registry = registries.get(catalog);
  if (!registry)
    registries.set(catalog, (registry = { schemas: [], types: [], domains: [], routines: [], constraintTriggers: [] }));
  return registry;
}
