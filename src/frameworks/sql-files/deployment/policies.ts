import type { ChecksumPolicy, Tool } from "../../../migrations/history.js";
import { nameOf } from "../../../source/tree-paths.js";
import type { SqlLayoutName } from "../layouts/names.js";
import { says, type RunnerFiles } from "./runner-files.js";

/** What a tool does on a database that has run some of the migrations already. */
export interface Policies extends Pick<Tool, "outOfOrder" | "checksum"> {
  /** The repository seems to run the files with a program that only borrows the tool's file names. */
  isBorrowed?: boolean;
}

/** A setting in any spelling: `outOfOrder=true`, `out-of-order: ${LATE:true}`, `OUT_OF_ORDER=true` or `.outOfOrder(true)`. */
const setTo = (words: string, value: string) =>
  new RegExp(String.raw`${words.replaceAll(" ", "[-_]?")}["']?\s*[=:(> ]\s*["']?(\$\{[\w.-]+:-?)?(${value})\b`, "i");

// https://github.com/flyway/flyway/blob/c5e20fc77/flyway-core/src/main/java/org/flywaydb/core/internal/info/MigrationInfoImpl.java
function flyway(files: RunnerFiles): Policies {
  const has = (pattern: RegExp) => says(files, /flyway/i, pattern);
  if (!has(/flyway/i) && (files.hasMigrationCode || says(files, /\brefinery\b/))) return { isBorrowed: true };
  const validates = !has(setTo("validate on migrate", "false"));
  const ignoresLate =
    has(setTo("ignore ignored migrations", "true")) ||
    has(/ignore[-_]?migration[-_]?patterns[^]{0,200}?(\*|versioned):(ignored|\*)/i);
  const repairs = has(/\.repair\(\)|\brepair migrate\b/) || has(setTo("repair at start", "true"));
  const effect = validates && !ignoresLate ? "refuses" : "skips";
  return {
    outOfOrder: has(setTo("out of order", "true")) ? undefined : { effect, setting: "outOfOrder=true" },
    checksum: validates && !repairs ? FLYWAY_CHECKSUM : undefined,
  };
}

// https://github.com/flyway/flyway/blob/c5e20fc77/flyway-core/src/main/java/org/flywaydb/core/internal/resolver/ChecksumCalculator.java
const FLYWAY_CHECKSUM: ChecksumPolicy = {
  // The lines are hashed without their ends. A Java migration has no checksum unless it defines one.
  contentOf: ({ path, text }) => (/\.(java|kt|scala|groovy)$/.test(path) ? "" : text.replace(/[\r\n]/g, "")),
  consequence:
    "Flyway refuses to migrate a database that ran this migration before the edit: `Migration checksum mismatch`.",
  repair: "To keep the edit, run `flyway repair` on every such database.",
};

// https://github.com/golang-migrate/migrate/blob/18966c75/migrate.go#L265
function golangMigrate(files: RunnerFiles): Policies {
  const isNamed = says(
    files,
    /golang-migrate|mattes\/migrate|migrate\/migrate\b|\bmigrate (-.* )?--?(path|source|database)[ =]/,
  );
  const hasOther = files.hasMigrationCode || says(files, /(gobuffalo|ory)\/pop|uptrace\/bun|mattermost\/morph/);
  return !isNamed && hasOther ? { isBorrowed: true } : { outOfOrder: { effect: "skips" } };
}

// https://github.com/pressly/goose/blob/520411a/up.go#L82
function goose(files: RunnerFiles): Policies {
  const allows = says(files, /goose/i, /-allow-missing\b(?!=false)|WithAllowMissing\(|WithAllowOutofOrder\((?!false)/);
  return allows ? {} : { outOfOrder: { effect: "refuses", setting: "-allow-missing" } };
}

// https://github.com/amacneil/dbmate/blob/f3e08f1/pkg/dbmate/db.go#L379
function dbmate(files: RunnerFiles): Policies {
  const isStrict = says(files, /dbmate/i, /dbmate.* --strict\b(?!=false)|DBMATE_STRICT\W+(true|1)\b|\.Strict = true/i);
  return isStrict ? { outOfOrder: { effect: "refuses" } } : {};
}

// https://github.com/supabase/cli/blob/1d1e71912/apps/cli-go/pkg/migration/apply.go#L50
const supabase = (files: RunnerFiles): Policies =>
  says(files, /supabase/i, /--include-all\b/) ? {} : { outOfOrder: { effect: "refuses", setting: "--include-all" } };

// https://github.com/launchbadge/sqlx/blob/9d6bf662/sqlx-core/src/migrate/source.rs#L257
function sqlx({ texts }: RunnerFiles): Policies {
  const config = [...texts].find(([path]) => nameOf(path) === "sqlx.toml")?.[1] ?? "";
  const ignored = (/^\s*ignored-chars\s*=\s*\[([^\]]*)/m.exec(config)?.[1]?.match(/"(\\[rnt]|[^\\"])"/g) ?? []).map(
    (literal) => JSON.parse(literal.replace(/\s/g, (space) => JSON.stringify(space).slice(1, -1))) as string,
  );
  return {
    checksum: {
      contentOf: ({ text }) => ignored.reduce((rest, character) => rest.replaceAll(character, ""), text),
      consequence:
        "sqlx refuses to migrate a database that ran this migration before the edit: `previously applied but has been modified`.",
      repair: "To keep the edit, update its `checksum` in `_sqlx_migrations` on every such database.",
    },
  };
}

// https://github.com/prisma/prisma-engines/blob/e6dee830/schema-engine/connectors/schema-connector/src/checksum.rs
export const PRISMA_CHECKSUM: ChecksumPolicy = {
  contentOf: ({ text }) => text.replaceAll("\r\n", "\n"),
  consequence:
    "`prisma migrate dev` asks to reset every database that ran this migration before the edit, and `prisma migrate deploy` does not apply the edit.",
};

/** The tools whose behaviour depends on the repository's settings. Diesel and Pop run any pending migration, and keep no checksum. */
export const POLICIES: Partial<Record<SqlLayoutName, (files: RunnerFiles) => Policies>> = {
  flyway,
  "golang-migrate": golangMigrate,
  goose,
  dbmate,
  supabase,
  sqlx,
};
