import { Database } from "../../../../src/database/database.js";
import { parseDialect } from "../../../../src/database/dialects/index.js";
import { isTypeKind } from "../../../../src/database/model.js";
import { loadPostgresRunner } from "../../../../src/sql/postgres/run.js";
import { sqlInFile } from "../../../../src/sql/sql-source.js";
import { SourceFile } from "../../../../src/source/source-file.js";
import { Random } from "../../../engines/support/random.js";
import { readSchema, type Engine, type Schema } from "./schema.js";
import { migration, PRELUDE } from "./statements.js";
import { Words } from "./words.js";

export interface Tally {
  /** Migrations that the server ran, and after which every name was compared. */
  passed: number;
  /** Migrations that the server refused over a name. */
  refused: number;
  disagreements: string[];
}

const NAME_FAULT =
  /^(?:relation|index|sequence|type|trigger|policy|(?:check )?constraint) .* (?:already exists|does not exist)/s;

/**
 * Runs random histories on a server and on the simulation, and compares the outcome and every name after each
 * migration. One that the server refuses for another reason than a name is left out.
 */
export async function compareHistories(engine: Engine, seeds: number[]): Promise<Tally> {
  const tally: Tally = { passed: 0, refused: 0, disagreements: [] };
  for (const [at, seed] of seeds.entries()) {
    await engine.run(`BEGIN; ${PRELUDE}`);
    await compareHistory(engine, seed, tally);
    await engine.run("ROLLBACK");
    if (at % 20 === 19) await engine.run("VACUUM");
  }
  return tally;
}

async function compareHistory(engine: Engine, seed: number, tally: Tally): Promise<void> {
  const runSql = await loadPostgresRunner();
  const db = new Database(parseDialect(engine.dialect));
  const simulate = (sql: string) => () => runSql(db, sqlInFile(new SourceFile("migration.sql", sql)));
  db.log.capture(simulate(PRELUDE));
  const random = new Random(seed);
  const history = [PRELUDE];
  let schema: Schema = { names: [], relations: [], types: [] };
  for (let left = random.between(6, 24); left > 0; left--) {
    const sql = `${migration(new Words(random, schema, Number(db.dialect.version)))};`;
    const error = await attempt(engine, sql);
    // Even a migration that is left out must not crash the reader.
    const events = error ? db.log.dryRun(simulate(sql)) : db.log.capture(simulate(sql));
    if (error && (!NAME_FAULT.test(error) || lacksTable(error, schema))) continue;
    const faults = events.filter((event) => event.type === "rejected" || event.type === "unanalyzed");
    let problems: string[];
    if (error) {
      tally.refused++;
      const isPredicted = faults.some(({ type, uncertainty }) => type === "rejected" && !uncertainty);
      problems = isPredicted ? [] : [`missed: ${error}`];
    } else {
      tally.passed++;
      history.push(sql);
      schema = await readSchema(engine);
      problems = [...faults.map((event) => `false alarm: ${event.type}`), ...differences(db, schema)];
    }
    if (!problems.length) continue;
    tally.disagreements.push([`SEED=${seed}`, ...history, ...(error ? [sql] : []), ...problems].join("\n"));
    return;
  }
}

async function attempt(engine: Engine, sql: string): Promise<string | undefined> {
  try {
    await engine.run(`SAVEPOINT step; ${sql} RESET search_path; DISCARD TEMP; RELEASE step`);
    return undefined;
  } catch (error) {
    await engine.run("ROLLBACK TO step; RELEASE step");
    return (error as Error).message;
  }
}

/** By design, a table that the history lacks is taken to exist. One that a migration renames gets here. */
function lacksTable(error: string, { relations }: Schema): boolean {
  const name = /^relation "(?:public\.|audit\.)?(.*)" does not exist/.exec(error)?.[1];
  return name === "nowhere" || relations.some((each) => each.name === name && "rp".includes(each.kind));
}

function differences({ catalog }: Database, { names, relations, types }: Schema): string[] {
  const tables = catalog.tables().filter(({ kind, name }) => kind !== "holder" && name !== "amount");
  const simulated = [
    ...tables.flatMap((table) => table.objects.map(({ name }) => `${catalog.label(table)}.${name}`)),
    ...tables.map((table) => `${isTypeKind(table.kind) ? "type " : ""}${catalog.label(table)}`),
    ...tables.flatMap((table) =>
      // A policy with a subquery may stay in the catalog, as uncertain, after a column's CASCADE has dropped it.
      (table.attachments ?? []).map(
        ({ kind, name, uncertainty }) => `${kind} ${catalog.label(table)}.${name}${uncertainty ? "?" : ""}`,
      ),
    ),
    ...catalog
      .objects()
      .flatMap(({ kind, name, table }) => (kind === "sequence" ? catalog.label({ ...table, name }) : [])),
  ];
  const real = [
    ...names,
    ...types.map((type) => `type ${catalog.label(type)}`),
    ...relations.flatMap((table) =>
      table.attachments.map(([name, kind]) => `${kind.toLowerCase()} ${catalog.label(table)}.${name}`),
    ),
    ...relations.filter(({ kind }) => !"iI".includes(kind)).map((relation) => catalog.label(relation)),
  ];
  return [
    ...real
      .filter((name) => !simulated.includes(name) && !simulated.includes(`${name}?`))
      .map((name) => `lacks ${name}`),
    ...simulated.filter((name) => !real.includes(name) && !name.endsWith("?")).map((name) => `invents ${name}`),
  ];
}
