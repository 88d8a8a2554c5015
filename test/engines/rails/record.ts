import { Random } from "../support/random.js";
import { isMySql, type ActiveRecord, type Outcome } from "./active-record.js";
import type { Draft } from "./draft.js";
import { writeMigration } from "./statements.js";

const MIGRATIONS_PER_HISTORY = 7;

export interface Step {
  path: string;
  source: string;
  up: Outcome;
  /** Set on the last steps, which were rolled back one after another once the history was complete. */
  down?: Outcome;
}

/** What real Active Record did. A step that failed is taken back, and the history goes on without it. */
export interface Recording {
  seed: number;
  dialect: string;
  version: string;
  initializer: string;
  steps: Step[];
}

export const passed = (steps: Step[]) => steps.filter((step) => !step.up.failure);

/** Each migration is written after the one before it has run, so that it can use the names that really exist. */
export async function recordHistory(rails: ActiveRecord, seed: number): Promise<Recording> {
  const { engine, dialect, version } = rails;
  const random = new Random(`${seed} ${engine} ${version}`);
  const prefix = random.chance(0.06) ? "app_" : "";
  const suffix = random.chance(0.02) ? "_v2" : "";
  const initializer = Object.entries({ prefix, suffix })
    .map(([end, text]) => (text ? `ActiveRecord::Base.table_name_${end} = "${text}"\n` : ""))
    .join("");
  const draft: Draft = {
    random,
    engine,
    gem: version,
    tag: "",
    prefix,
    suffix,
    tables: [],
    enums: [],
    names: [],
    pastNames: [],
  };
  const steps: Step[] = [];
  const restore = () =>
    rails.restore(
      initializer,
      passed(steps).map((step) => step.source),
    );
  await restore();
  for (let number = 1; number <= MIGRATIONS_PER_HISTORY; number++) {
    const tables = structuredClone(draft.tables);
    const source = writeMigration(draft, `Step${number}`);
    const up = await rails.migrate(source, "up");
    steps.push({ path: `db/migrate/${20240101000000 + number}_step${number}.rb`, source, up });
    if (up.failure) {
      draft.tables = tables;
      // MySQL and MariaDB have no transactions for schema changes.
      if (isMySql(engine)) await restore();
    } else {
      draft.names = up.names;
      draft.pastNames = [...new Set([...draft.pastNames, ...up.names])];
    }
  }
  for (const step of passed(steps).reverse()) {
    step.down = await rails.migrate(step.source, "down");
    // Such migrations do not undo all their work, so earlier steps would meet tables that they do not expect.
    if (step.down.failure || /def up|up_only|force:|exists/.test(step.source)) break;
  }
  return { seed, dialect, version, initializer, steps };
}
