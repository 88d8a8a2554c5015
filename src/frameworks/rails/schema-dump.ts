import type { SchemaObject } from "../../database/model.js";
import { evaluateFile } from "../../languages/runtime/evaluate-file.js";
import type { SourceFile } from "../../source/source-file.js";
import { atLeast } from "../../support/version.js";
import type { Dump } from "../../migrations/history.js";
import { isHashedConstraintName } from "./active-record/naming.js";
import { MigrationRun, type Environment } from "./migration/migration-run.js";

/** Tells whether a `schema.rb` or `structure.sql` creates a table, without loading it. */
export function tablesIn({ text }: SourceFile): (table: string) => boolean {
  return (table) => {
    const created = text.matchAll(/\bcreate[_ ](?:\w+ )?table[ (]+(?:if not exists )?([^\s,()]+)/gi);
    return [...created].some(
      ([, name = ""]) => name.replace(/.*\.|["'`:[\]]/g, "").toLowerCase() === table.toLowerCase(),
    );
  };
}

/** A `schema.rb`, which is loaded as Rails loads it: by running it like a migration. */
export function readSchemaRb(file: SourceFile, environment: Environment): Dump {
  const version = Number(/\.define\W*version\W*([\d_]+)/.exec(file.text)?.[1]?.replaceAll("_", "") ?? Infinity);
  const dialect = /^\s*enable_extension\b/m.test(file.text)
    ? "postgresql"
    : /\bcharset: "|ENGINE=InnoDB/.test(file.text)
      ? "mysql"
      : undefined;
  const since: Partial<Record<SchemaObject["kind"], string>> = { check: "6.1", exclusion: "7.1" };
  return {
    file,
    dialect,
    covers: (migration) => Number(migration.version) <= version,
    holds: ({ kind, table }) => table.kind === "table" && atLeast(environment.gem, since[kind] ?? "0"),
    omitsName: ({ kind, name }) =>
      ["primary_key", "sequence", "not_null", "default"].includes(kind) || isHashedConstraintName(name),
    load: (db) => evaluateFile(db, file, "up", () => new MigrationRun(environment, db, file)),
  };
}
