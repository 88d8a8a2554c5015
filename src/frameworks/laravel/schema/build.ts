import { setStorageEngine } from "../../../database/dialects/mysql-settings.js";
import type { Database } from "../../../database/database.js";
import type { Table } from "../../../database/model.js";
import { Unknown } from "../../../support/unknown.js";
import { statementSite } from "../edits/editor.js";
import type { MigrationRun, Origin } from "../migration/migration-run.js";
import { textOf, type Value } from "../../../languages/php/values.js";
import type { Blueprint } from "./blueprint.js";
import { addColumn, changeColumn, dropColumns } from "./columns.js";
import type { Connection } from "./connection.js";
import { Column, Command, type IndexCommand, type IndexKind } from "./definitions.js";
import { dropIndex, refuseSqliteDrop, renameIndex } from "./drops.js";
import { reportIgnoredCalls } from "./ignored-calls.js";
import { addIndex } from "./indexes.js";
import type { Release } from "./releases.js";
import { SqliteRebuilds } from "./sqlite.js";

/** The table that a blueprint's commands are sent for. */
export interface Build {
  run: MigrationRun;
  db: Database;
  release: Release;
  connection: Connection;
  blueprint: Blueprint;
  /** As the migration wrote it, without the prefix. */
  tableName: string;
  table: Table;
  creates: boolean;
  /** Present on SQLite. */
  rebuilds?: SqliteRebuilds | undefined;
}

/** Of these attributes of a column, only the first that is set makes an index. */
const MODIFIERS = ["primary", "unique", "index", "fulltext", "fullText", "spatialIndex", "vectorIndex"] as const;

export const isIndexCommand = (entry: Column | Command): entry is IndexCommand =>
  entry instanceof Command && "kind" in entry.action;

/** Runs a blueprint, in the order of the statements that Laravel's grammars send. */
export function build(blueprint: Blueprint): void {
  const { connection, origin } = blueprint;
  const { run } = connection;
  const { db } = run;
  const { release } = run.environment;
  addModifierIndexes(blueprint, release);
  const commands = blueprint.entries.filter((entry) => entry instanceof Command);
  const creates = commands.some(({ action }) => action.type === "create");
  const tableName = textOf(blueprint.table);
  if (blueprint.properties.has("temporary") || !blueprint.entries.length) return;
  if (!tableName) {
    const reason = `the table of \`${origin.call.name}()\` cannot be known without running the code`;
    const adds = commands.every(({ action }) => action.type === "addIndex");
    if (commands.length)
      db.log.unanalyzed(origin.span, reason, creates ? [] : "every table", adds ? "adds" : "anything");
    return;
  }
  for (const { origin: own } of commands) run.listConditional(own.span, `${own.call.name}()`, own.uncertainty);
  run.perform(origin, () => {
    const wanted = connection.qualified(tableName);
    if (commands[0]?.action.type === "drop" && !db.findTable(wanted)) {
      run.transaction.send();
      db.missTable(wanted, origin.span, /ifexists/i.test(commands[0].origin.call.name));
      return;
    }
    if (creates) run.transaction.send();
    const table = (creates && db.createTable(wanted, origin.span)) || db.table(wanted, origin.span);
    if (creates)
      setStorageEngine(
        db,
        table,
        textOf(blueprint.properties.get("engine")?.value ?? connection.setting("engine")) ?? "",
      );
    if (creates) allowForUnregistered(run, table, tableName);
    const context: Build = { run, db, release, connection, blueprint, tableName, table, creates };
    if (db.dialect.id === "sqlite") {
      context.rebuilds = new SqliteRebuilds(context);
      // Laravel compiles all statements before it sends one, so what it refuses stops the whole blueprint.
      for (const command of commands.filter(isIndexCommand))
        run.perform(command.origin, () => refuseSqliteDrop(context, command));
    }
    run.transaction.send();
    for (const entry of inSentOrder(context)) run.perform(entry.origin, () => send(context, entry));
    reportIgnoredCalls(context);
  });
}

/** Any package can hand a folder to the migrator, so a table that an unregistered migration alters may differ. */
function allowForUnregistered({ db, environment }: MigrationRun, table: Table, name: string): void {
  for (const { path, text } of environment.unregistered) {
    if (!text.includes(`table('${name}'`) && !text.includes(`table("${name}"`)) continue;
    const up = text.split(/function\s+down\b/)[0] ?? "";
    db.log.markUncertain(table, `a package may register ${path}`, /drop|rename/i.test(up) ? "anything" : "adds");
  }
}

/** Laravel's `addFluentIndexes`: the modifiers' indexes come after all other commands. */
function addModifierIndexes(blueprint: Blueprint, release: Release): void {
  const isMySql = /^(mysql|mariadb)$/.test(blueprint.connection.run.connections.driver);
  for (const column of blueprint.entries.filter((entry) => entry instanceof Column)) {
    const modifier = MODIFIERS.find((name) => column.get(name) !== null);
    const origin = column.attributes.get(modifier ?? "")?.origin;
    if (!modifier || !origin) continue;
    if (isMySql && release.hasMariaDbDriver && column.is("autoIncrement") && column.is("change")) continue;
    const value = column.get(modifier);
    const kind: IndexKind =
      modifier === "index" && column.type === "vector"
        ? "vectorIndex"
        : modifier === "fullText"
          ? "fulltext"
          : modifier;
    const columns = [column.get("name")];
    if (value === false && column.is("change") && release.falseModifierDrops)
      blueprint.dropIndex(origin, kind, columns);
    else blueprint.addIndex(origin, kind, columns, value === true ? null : value, { position: 0, parameter: "" });
  }
}

function inSentOrder({ blueprint: { entries }, creates, release }: Build): (Column | Command)[] {
  if (release.keepsCommandOrder && !creates) return entries;
  const rank = (entry: Column | Command) => (entry instanceof Command ? 2 : entry.is("change") ? 0 : 1);
  return entries.toSorted((left, right) => rank(left) - rank(right));
}

function send(context: Build, entry: Column | Command): void {
  const { db, table, connection, creates } = context;
  const { origin } = entry;
  if (entry instanceof Column) {
    const name = textOf(entry.get("name"));
    if (!name) db.log.markUncertain(table, "it has a column whose name is not known", "keeps-names");
    else if (!entry.is("change")) addColumn(context, entry, name);
    else if (!creates) changeColumn(context, entry, name);
    return;
  }
  // The `name` attribute holds a command's kind, so setting it leaves a command that no grammar knows.
  if (entry.attributes.has("name")) return;
  if (isIndexCommand(entry)) {
    (entry.action.type === "addIndex" ? addIndex : dropIndex)(context, entry);
    return;
  }
  const { action } = entry;
  if (action.type === "unknown")
    context.run.notAnalyzed(origin.call, [table], origin.span, creates ? "adds" : "anything");
  else if (action.type === "drop") db.dropTable(table, origin.span);
  else if (action.type === "dropColumn") {
    const columns = known(context, origin, action.columns);
    if (columns) dropColumns(context, origin, columns);
  } else if ("to" in action) {
    const [to, from = ""] = known(context, origin, "from" in action ? [action.to, action.from] : [action.to]) ?? [];
    if (to === undefined) return;
    const site = statementSite(context, origin);
    if (action.type === "renameIndex") renameIndex(context, origin, from, to);
    else if (action.type === "rename") db.renameTable(table, connection.qualified(to).name, site);
    else {
      context.rebuilds?.beforeColumnChange(origin.span);
      db.renameColumn(table, from, to, site);
    }
  }
}

/** The values as text. If one is not known, the call is reported and nothing is given. */
export function known(
  { db, table }: Build,
  { call, span }: Origin,
  values: readonly Value[],
  reach?: "adds" | "removes",
): string[] | undefined {
  const texts = values.map((value) =>
    value instanceof Unknown || typeof value !== "object" ? textOf(value) : undefined,
  );
  if (texts.every((text): text is string => Boolean(text))) return texts;
  db.log.unanalyzed(
    span,
    `the arguments of \`${call.name}()\` cannot be known without running the code`,
    [table],
    reach,
  );
  return undefined;
}
