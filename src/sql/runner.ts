import type { Dialect } from "../database/dialect.js";
import { withFileBudget } from "../database/file-budget.js";
import type { SqlRunner } from "./sql-source.js";

/** Loads only the parsers that these dialects need. */
export async function loadSqlRunner(dialects: readonly Dialect[]): Promise<SqlRunner> {
  const isPostgres = (dialect: Dialect) => dialect.id === "postgresql";
  const postgres = dialects.some(isPostgres)
    ? await (await import("./postgres/run.js")).loadPostgresRunner()
    : undefined;
  const others = dialects.every(isPostgres) ? undefined : (await import("./other-dialects/run.js")).runOtherDialect;
  return (db, source) => {
    const run = isPostgres(db.dialect) ? postgres : others;
    if (!run) throw new Error(`No SQL reader was loaded for ${db.dialect.label}`);
    withFileBudget(db, source.locate(0, 0).file, () => run(db, source));
  };
}
