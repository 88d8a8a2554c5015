import type { Database } from "../../database/database.js";
import { registryOf } from "../../database/dialects/postgresql/registry.js";
import type { Named } from "../../database/model.js";
import type { SqlRunner, SqlSource } from "../sql-source.js";
import { execute } from "./dispatch.js";
import { Execution } from "./execution.js";
import { loadParser } from "./parse/parser.js";
import { CONNECTION, Session, TEMP_SCHEMA } from "./session.js";
import { split } from "./parse/split.js";
import { Statement } from "./parse/statement.js";
import { ROLLS_BACK } from "./statements/connection.js";

const scripts = new WeakMap<SqlSource, Statement[]>();

export async function loadPostgresRunner(): Promise<SqlRunner> {
  await loadParser();
  return runPostgres;
}

function runPostgres(db: Database, source: SqlSource): void {
  let statements = scripts.get(source);
  if (!statements) scripts.set(source, (statements = split(source.text).map((piece) => new Statement(source, piece))));

  const { file } = source.locate(0, 0);
  if (db.state(CONNECTION).file !== file) db.setState(CONNECTION, { temporary: [], pathOutsideTransaction: undefined });
  const { temporary } = db.state(CONNECTION);
  const { searchPath } = db;
  const session = new Session(db);
  session.hasTemporaryRelations = temporary.length > 0;
  for (const named of temporary) db.catalog.add(named);
  runScript(session, statements);
  db.setState(CONNECTION, { file: source.isEmbedded ? file : undefined, temporary: takeTemporaryRelations(session) });
  if (source.isEmbedded) return;

  session.endTransaction();
  // The empty path that pg_dump sets would leave later migrations no schema at all.
  if (source.keepsSession && db.searchPath.length && db.searchPath !== searchPath) return;
  db.searchPath = registryOf(db.catalog).nextSearchPath ?? searchPath;
}

function runScript(session: Session, statements: readonly Statement[]): void {
  const runAll = () => {
    for (const statement of statements) {
      try {
        execute(session, statement);
      } catch (error) {
        // The stack overflows on a chain of thousands of views or inheriting tables.
        if (!(error instanceof RangeError)) throw error;
        new Execution(session, statement).unanalyzed("what it changes is nested too deeply", "every table");
      }
    }
  };
  session.canRollBack = statements.some(({ text }) => ROLLS_BACK.test(text));
  if (session.canRollBack) session.db.catalog.savepoint(runAll);
  else runAll();
}

/** Temporary relations are not part of the schema, so the catalog holds them only while their session's SQL runs. */
function takeTemporaryRelations({ db: { catalog }, hasTemporaryRelations }: Session): Named[] {
  const tables = hasTemporaryRelations ? catalog.tables().filter(({ schema }) => schema === TEMP_SCHEMA) : [];
  const taken = tables.flatMap((table) => [table, ...table.objects]);
  for (const named of taken) catalog.remove(named);
  return taken;
}
