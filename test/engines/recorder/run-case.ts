import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import initSqlJs from "sql.js";
import { sqliteNames } from "../../support/sqlite-names.js";
import * as laravel from "../laravel/laravel.js";
import * as rails from "../rails/active-record.js";
import { PHP, RUBY, startScript } from "../support/script.js";

/** By the extension of a case's last file. A run lists its versions under `key`. */
const FRAMEWORKS = {
  ".rb": { key: "rails", language: RUBY, script: "record.rb", connectionTo: rails.connectionTo },
  ".php": { key: "laravel", language: PHP, script: "record.php", connectionTo: laravel.connectionTo },
};

const { Database } = await initSqlJs();

const shortened = (message) => message.replace(/\s+/g, " ").trim().slice(0, 260);

/** Runs a case's files in order on an empty database, and gives the run. SQLite has no `server`. */
export async function runCase(files, engine, server) {
  await server?.reset();
  const dialect = server?.dialect ?? engine;
  const extension = extname(Object.keys(files).at(-1));
  if (extension === ".sql") return { dialect, ...(await runSql(files, server)) };
  if (!FRAMEWORKS[extension]) throw new Error(`There is no recorder for ${extension} files`);
  return { dialect, ...(await runFramework(FRAMEWORKS[extension], files, engine, server)) };
}

async function runSql(files, server) {
  const sqlite = server ? undefined : new Database();
  try {
    for (const [file, sql] of Object.entries(files)) {
      try {
        if (file.endsWith(".sql")) await (server ?? sqlite).run(sql);
      } catch (error) {
        return { outcome: "fails", file, error: shortened(error.message) };
      }
    }
    return { outcome: "ok", names: server ? await server.names() : sqliteNames(sqlite) };
  } finally {
    sqlite?.close();
  }
}

/** Each run has its own process, so that one case's classes and patches never reach the next. */
async function runFramework({ key, language, script, connectionTo }, files, engine, server) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "namecheck-case-")));
  const sqliteFile = join(root, "recording.sqlite");
  writeFileSync(sqliteFile, "");
  const connection = connectionTo(engine, server, sqliteFile);
  const framework = startScript(language, new URL(script, import.meta.url), { root, engine, connection });

  async function outcomeOf({ outcome, error, bookkeeping }) {
    if (outcome !== "ok") return { outcome, error: shortened(error.replaceAll(`${root}/`, "")) };
    const names = server ? await server.names() : namesInFile(sqliteFile);
    return { outcome, names: names.filter((label) => !bookkeeping.includes(label.split(".").at(-2))) };
  }

  try {
    const { version } = await framework.answer();
    let answer;
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      writeFileSync(join(root, file), text.replaceAll("[INSTALLED]", `[${version.split(".", 2).join(".")}]`));
      answer = await framework.ask({ add: file });
      if (answer.outcome !== "ok") return { [key]: [version], outcome: "fails", file, ...(await outcomeOf(answer)) };
    }
    const up = await outcomeOf(answer);
    return { [key]: [version], ...up, rollback: await outcomeOf(await framework.ask({ rollback: true })) };
  } finally {
    await framework.end();
    rmSync(root, { recursive: true, force: true });
  }
}

function namesInFile(path) {
  const sqlite = new Database(readFileSync(path));
  const names = sqliteNames(sqlite);
  sqlite.close();
  return names;
}

/** The key under which a run lists its versions. Plain SQL has none. */
export const versionKeyOf = (run) => Object.values(FRAMEWORKS).find(({ key }) => key in run)?.key;
