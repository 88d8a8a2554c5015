import { readTexts, type FileTree } from "../../../source/file-tree.js";
import { topOf } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { SqlRunner } from "../../../sql/sql-source.js";
import { readFlywayConfig, type FlywayConfig } from "./flyway-config.js";
import { sqlScripts, type Script, type RunScript } from "./script.js";
import { settingsIn } from "./settings-in.js";

/** Runs each file as Flyway's settings and the file's own `.conf` say. */
export async function flywayScripts(
  paths: readonly string[],
  tree: FileTree,
  run: SqlRunner,
): Promise<(file: SourceFile) => Script> {
  const config = await readFlywayConfig(paths, tree);
  const scriptConfigs = await readTexts(
    tree,
    paths.map((path) => `${path}.conf`),
  );
  const filled = sqlScripts(run, false, config.placeholders);
  const verbatim = sqlScripts(run, false);
  return (file) => {
    const path = `${file.path}.conf`;
    const own = new Map(settingsIn(path, scriptConfigs.get(path) ?? ""));
    const { up, down } = own.get("placeholderreplacement") === "false" ? verbatim(file) : filled(file);
    const step = inSchemas(up, config, file, run);
    const condition = own.get("shouldexecute")?.toLowerCase() ?? "true";
    if (condition === "false") return { up: () => undefined };
    if (condition === "true") return { up: step, down: down && inSchemas(down, config, file, run) };
    return { up: (db) => db.log.conditionally(`\`shouldExecute\` in \`${path}\` may skip the file`, () => step(db)) };
  };
}

/** Flyway creates its schemas before it migrates, and puts the default one first in the search path. */
function inSchemas(
  step: RunScript,
  { schemas, defaultSchema }: FlywayConfig,
  file: SourceFile,
  run: SqlRunner,
): RunScript {
  if (!defaultSchema) return step;
  const text = [...new Set([defaultSchema, ...schemas])]
    .map((schema) => `CREATE SCHEMA IF NOT EXISTS "${schema.replaceAll('"', '""')}";`)
    .join("");
  const creation = { text, locate: () => topOf(file), editable: () => false };
  return (db) =>
    db.keepingSearchPath(() => {
      const { searchPath } = db;
      if (db.dialect.id === "postgresql") {
        run(db, creation);
        db.searchPath = [defaultSchema, ...searchPath];
      }
      step(db);
    });
}
