import type { Adapter } from "../active-record/adapters.js";
import type { Gem } from "./gem.js";
import { idRegions } from "./id-regions.js";
import { onlineMigrations } from "./online-migrations.js";
import { safePgMigrations } from "./safe-pg-migrations.js";
import { scenic } from "./scenic.js";
import { triggerGems } from "./triggers.js";
import { unmodelledGems } from "./unmodelled.js";

/** By the name in the lock file. The version is empty where only a Gemfile lists the gem. */
const GEMS: Record<string, (version: string) => Gem> = {
  "activerecord-id_regions": idRegions,
  online_migrations: onlineMigrations,
  "safe-pg-migrations": safePgMigrations,
  ...unmodelledGems,
};

/** Gems that only add methods. A migration that calls one shows that the gem is installed. */
const ALWAYS = [scenic, triggerGems];

/** The gems that apply to this adapter, outermost first. */
export function gemsFor({ family }: Adapter, installed: ReadonlyMap<string, string> | undefined): Gem[] {
  const found = Object.entries(GEMS).flatMap(([name, gem]) => {
    const version = installed?.get(name);
    return version === undefined ? [] : [gem(version)];
  });
  return [...found, ...ALWAYS].filter((gem) => (gem.family ?? family) === family);
}
