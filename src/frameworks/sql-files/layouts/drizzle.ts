import type { Subject } from "../../../database/events.js";
import type { Tool } from "../../../migrations/history.js";
import type { SourceFile } from "../../../source/source-file.js";
import { sqlInFile, type SqlRunner, type SqlSource } from "../../../sql/sql-source.js";
import type { Script } from "./script.js";
import { withSemicolons } from "./sections.js";

/** Line comments, then one block comment with a `CREATE` in it, and nothing else. */
const PULLED = /^((?:\s*--[^\n]*\n)*\s*\/\*)(?=[^]*\bCREATE )[^]*\*\/\s*$/;
const pulledSql = new WeakMap<SourceFile, SqlSource>();

/**
 * `drizzle-kit pull` writes the schema that exists already as one comment. Later migrations build on that schema, but
 * the comment never runs, so nothing in it is reported.
 */
export function pulledScript(file: SourceFile, run: SqlRunner): Script | undefined {
  const { text } = file;
  const start = PULLED.exec(text)?.[1]?.length;
  const end = text.lastIndexOf("*/");
  const isWholeFile = text.includes("generated after introspecting") || text.indexOf("*/") === end;
  if (start === undefined || !isWholeFile) return undefined;
  const source = pulledSql.get(file) ?? withSemicolons(sqlInFile(file, start, end));
  pulledSql.set(file, source);
  return { up: (db) => void db.log.capture(() => run(db, source)) };
}

/** The snapshot beside the journal holds the name too, so only `drizzle-kit generate` can make the change. */
export const nameInDrizzleSchema: NonNullable<Tool["nameInSchema"]> = (subject, name) => {
  const code = declarationOf(subject, JSON.stringify(name));
  if (!code || subject.site.file.text.startsWith("-- Custom SQL migration file")) return undefined;
  return {
    words: `Declare it in the Drizzle schema as \`${code}\`, then drop this migration and generate it again. If only the SQL is edited, Drizzle's later migrations still use the old name.`,
  };
};

function declarationOf({ kind, columns, unique, computed, references }: Subject, name: string): string | undefined {
  const own = computed ? "…" : propertiesOf("table", columns);
  switch (kind) {
    case "index":
      return `${unique ? "uniqueIndex" : "index"}(${name}).on(${own})`;
    case "unique":
      return `unique(${name}).on(${own})`;
    case "primary_key":
      return `primaryKey({ name: ${name}, columns: [${own}] })`;
    case "check":
      return `check(${name}, …)`;
    case "foreign_key": {
      const other = propertiesOf(camelCase(references?.table.split(".").at(-1) ?? ""), references?.columns ?? []);
      return `foreignKey({ name: ${name}, columns: [${own}], foreignColumns: [${other || "…"}] })`;
    }
    default:
      return undefined;
  }
}

const camelCase = (name: string) => name.replace(/(?<=[a-z\d])_([a-z])/g, (_, letter: string) => letter.toUpperCase());
const propertiesOf = (table: string, columns: readonly string[]) =>
  columns.map((column) => `${table}.${camelCase(column)}`).join(", ");
