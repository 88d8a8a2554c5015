import { Database } from "../../../src/database/database.js";
import { parseDialect } from "../../../src/database/dialects/index.js";
import { loadPostgresRunner } from "../../../src/sql/postgres/run.js";
import { sqlInFile } from "../../../src/sql/sql-source.js";
import { firstLine } from "../../../src/source/site.js";
import { SourceFile } from "../../../src/source/source-file.js";
import { labelsOf } from "../../support/replay.js";

const runSql = await loadPostgresRunner();

/** Runs each text as one migration, and tells what the last one did. */
export function simulate(migrations: string | string[], dialect = "postgresql@17") {
  const db = new Database(parseDialect(dialect));
  const runs = [migrations]
    .flat()
    .map((sql) => db.log.capture(() => runSql(db, sqlInFile(new SourceFile("m.sql", sql)))));
  const events = runs.at(-1)!;
  const rejected = events.filter((event) => event.type === "rejected");
  const describe = ({ rejection, site }: (typeof rejected)[number]) => `${firstLine(site)}: ${rejection.reason}`;
  return {
    db,
    events,
    names: labelsOf(db.catalog.objects().map((object) => db.log.describe(object))),
    errors: rejected.filter(({ uncertainty }) => !uncertainty).map(describe),
    guesses: rejected.filter(({ uncertainty }) => uncertainty).map(describe),
    unanalyzed: events.flatMap((event) =>
      event.type === "unanalyzed" ? `${firstLine(event.site)}: ${event.reason}` : [],
    ),
    uncertain: db.catalog.tables().flatMap(({ name, uncertainty }) => (name && uncertainty ? name : [])),
  };
}
