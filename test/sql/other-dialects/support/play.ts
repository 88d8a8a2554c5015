import { Database } from "../../../../src/database/database.js";
import { parseDialect } from "../../../../src/database/dialects/index.js";
import { runOtherDialect } from "../../../../src/sql/other-dialects/run.js";
import { sqlInFile } from "../../../../src/sql/sql-source.js";
import { firstLine } from "../../../../src/source/site.js";
import { SourceFile } from "../../../../src/source/source-file.js";
import { labelsOf } from "../../../support/replay.js";

export const run = (db: Database, sql: string) => runOtherDialect(db, sqlInFile(new SourceFile("migration.sql", sql)));

export const namesIn = (db: Database) => labelsOf(db.catalog.objects().map((object) => db.log.describe(object)));

/** Runs scripts in turn on an empty database. Each fault is given as `line reason name`. */
export function play(dialect: string, ...scripts: string[]) {
  const db = new Database(parseDialect(dialect));
  const events = db.log.capture(() => scripts.forEach((sql) => run(db, sql)));
  const faults = (areCertain: boolean) =>
    events.flatMap((event) => {
      if (event.type !== "rejected" || !event.uncertainty !== areCertain) return [];
      const { rejection } = event;
      const { name } = "subject" in rejection ? rejection.subject : rejection.lookup;
      return `${firstLine(event.site)} ${rejection.reason} ${name}`;
    });
  return {
    db,
    events,
    names: namesIn(db),
    errors: faults(true),
    guesses: faults(false),
    unanalyzed: events.flatMap((event) =>
      event.type === "unanalyzed" ? `${firstLine(event.site)} ${event.reason}` : [],
    ),
    uncertain: db.catalog.tables().flatMap(({ name, uncertainty }) => (uncertainty ? name : [])),
  };
}
