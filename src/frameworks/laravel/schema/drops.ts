import type { Lookup } from "../../../database/events.js";
import { KEYS, type ObjectKind, type SchemaObject } from "../../../database/model.js";
import { familyOf } from "../../../migrations/database-words.js";
import type { Site } from "../../../source/site.js";
import { creationSite, dropSite, IS_MYSQL, NOT_SQLITE, onlyIf, statementSite } from "../edits/editor.js";
import { phpList, phpString } from "../edits/call-text.js";
import type { Origin } from "../migration/migration-run.js";
import { outlineOf, textOf } from "../../../languages/php/values.js";
import { isIndexCommand, type Build } from "./build.js";
import type { IndexCommand } from "./definitions.js";
import { isSupported, resolveNames } from "./indexes.js";

const CONSTRAINTS: readonly ObjectKind[] = ["primary_key", "unique", "foreign_key", "check", "exclusion"];
type Obstacle = Lookup["obstacle"];

/** SQLite's foreign keys have no names, and before 11.15 Laravel cannot drop them at all. */
export function refuseSqliteDrop(context: Build, command: IndexCommand): void {
  const { db, table, release } = context;
  const { type, kind, columns } = command.action;
  const { sqliteDropForeign } = release;
  if (type !== "dropIndex" || kind !== "foreign" || sqliteDropForeign === "ignored") return;
  const names = sqliteDropForeign === "throws" || !columns.length ? resolveNames(context, command) : undefined;
  if (!names) return;
  const site = dropSite(context, command);
  const nameOf = ({ columns }: SchemaObject) => context.connection.defaultName(context.tableName, columns, "foreign");
  const key = table.objects.find((each) => each.kind === "foreign_key" && nameOf(each) === names.name);
  const obstacle: Obstacle =
    sqliteDropForeign === "throws"
      ? {
          why: "Before 11.15, Laravel throws on any `dropForeign()` on SQLite.",
          remedy: `Skip it there, with \`if (${NOT_SQLITE})\`.`,
          get edits() {
            return command.action.slot && onlyIf(command.origin, NOT_SQLITE);
          },
        }
      : {
          why: "SQLite's foreign keys have no names, so Laravel throws when `dropForeign()` is given one.",
          remedy: `Pass the key's columns as an array${key ? `: \`dropForeign(${phpList(key.columns)})\`` : ""}.`,
          get edits() {
            return site.editor?.setName(names.name);
          },
        };
  const lookup = { kinds: ["foreign_key"], table: db.catalog.label(table), name: names.name, obstacle } as const;
  db.log.reject({ reason: "not-found", by: "framework", lookup, candidates: [] }, site);
}

export function dropIndex(context: Build, command: IndexCommand): void {
  const { db, table, release, rebuilds } = context;
  const { kind } = command.action;
  const { id } = db.dialect;
  const site = dropSite(context, command);
  if (kind === "primary" && id !== "sqlserver") {
    dropPrimary(context, command);
    return;
  }
  const names = isSupported(context, command) && resolveNames(context, command);
  if (!names) return;
  const { name, columns } = names;
  if (rebuilds && kind === "foreign") {
    if (!release.keepsCommandOrder) return;
    rebuilds.rebuild(site);
    for (const key of table.objects)
      if (key.kind === "foreign_key" && String(key.columns) === String(columns)) db.drop(key, site);
    return;
  }
  const isMySql = familyOf(id) === "mysql";
  const isConstraint = kind === "foreign" || kind === "primary" || (kind === "unique" && id === "postgresql");
  const kinds: readonly ObjectKind[] = isConstraint
    ? isMySql
      ? ["foreign_key"]
      : CONSTRAINTS
    : isMySql
      ? KEYS
      : ["index"];
  const found = isConstraint ? db.find(table, kinds, name) : findIndex(context, name, kinds);
  if (found) {
    db.drop(found, site);
    return;
  }
  const obstacle =
    outOfReach(context, command, name, site) ??
    createdLater(context, command, name, site) ??
    onlyOnMySql(context, command, name);
  const sought: readonly ObjectKind[] = kind === "foreign" ? ["foreign_key"] : ["index", "unique"];
  // A string is a name even when it is a column's, but then an index on that column was meant.
  const meant = columns.length ? columns : db.findColumn(table, name) ? [name] : undefined;
  db.miss(table, { kinds: sought, name, columns: meant, obstacle }, site);
}

/** PostgreSQL and SQLite are not told the table, and look along the search path. */
function findIndex({ db, table }: Build, name: string, kinds: readonly ObjectKind[]): SchemaObject | undefined {
  const { id } = db.dialect;
  if (id !== "postgresql" && id !== "sqlite")
    return db.find(table, kinds, name.toUpperCase() === "PRIMARY" ? "" : name);
  const dot = name.lastIndexOf(".");
  return db.findAnywhere({ schema: dot < 0 ? undefined : name.slice(0, dot), name: name.slice(dot + 1) }, kinds);
}

/** Why PostgreSQL misses an object that the table has under this very name. */
function outOfReach({ db, table }: Build, { action }: IndexCommand, name: string, site: Site): Obstacle {
  const object =
    db.dialect.id === "postgresql" && action.kind !== "foreign" && db.find(table, ["index", "unique"], name);
  if (!object) return undefined;
  const isOffPath = object.kind === "index" && !db.searchPath.includes(table.schema);
  const reachable = isOffPath ? `${table.schema}.${name}` : name;
  const why = isOffPath
    ? `Laravel does not name the schema \`${table.schema}\` in \`DROP INDEX\`, and it is not on the search path.`
    : object.kind === "unique"
      ? "On PostgreSQL `unique()` creates a constraint, which `dropIndex()` cannot drop."
      : "On PostgreSQL `dropUnique()` drops only constraints, and this is an index.";
  return {
    why,
    remedy: `Use \`${object.kind === "unique" ? "dropUnique" : "dropIndex"}(${phpString(reachable)})\`.`,
    get edits() {
      return site.editor?.setName(reachable);
    },
  };
}

/** The closure's own modifier creates the index, but only after this drop. */
function createdLater(context: Build, command: IndexCommand, name: string, site: Site): Obstacle {
  const { blueprint, connection, tableName } = context;
  const creation = blueprint.entries.filter(isIndexCommand).find((each) => {
    const { type, kind, slot, columns } = each.action;
    const own = textOf(each.get("index")) || connection.defaultName(tableName, columns.map(outlineOf), kind);
    return type === "addIndex" && slot?.parameter === "" && own === name;
  });
  if (!creation) return undefined;
  const modifier = `->${creation.origin.call.name}()`;
  const isMeantToUndo = creation.origin.span.start < site.start;
  return {
    why: `Laravel creates the index of \`${modifier}\` only after all other commands of the closure.`,
    remedy: isMeantToUndo ? `Remove both this statement and \`${modifier}\`.` : "Remove this statement.",
    get edits() {
      const own = site.editor?.remove?.();
      const other = isMeantToUndo ? creationSite(context, creation).editor?.remove?.() : [];
      return own && other && [...own, ...other];
    },
  };
}

/** The index that bears a foreign key's name. */
function onlyOnMySql(context: Build, { action, origin }: IndexCommand, name: string): Obstacle {
  const { db, table, connection, tableName } = context;
  const isKeyName = table.columns.some(
    (column) => connection.defaultName(tableName, [column.name], "foreign") === name,
  );
  if (familyOf(db.dialect.id) === "mysql" || action.kind !== "index" || !isKeyName || table.uncertainty)
    return undefined;
  return {
    why: "Only MySQL and MariaDB create an index for a foreign key.",
    remedy: `Drop it only there, with \`if (${IS_MYSQL})\`.`,
    get edits() {
      return onlyIf(origin, IS_MYSQL);
    },
  };
}

/** No grammar but SQL Server's reads the argument. PostgreSQL's guesses the name from the table's. */
function dropPrimary(context: Build, command: IndexCommand): void {
  const { db, run, table, tableName, connection, release, rebuilds } = context;
  const { origin } = command;
  const site = origin.span;
  const key = table.objects.find(({ kind }) => kind === "primary_key");
  if (rebuilds && !release.keepsCommandOrder) return;
  rebuilds?.rebuild(site);
  if (db.dialect.id !== "postgresql") {
    if (key) db.drop(key, site);
    else if (!rebuilds) db.miss(table, { kinds: ["primary_key"] }, site);
    return;
  }
  const name = `${release.prefixesPrimaryGuess ? connection.qualified(tableName).name : tableName}_pkey`;
  const found = db.find(table, CONSTRAINTS, name);
  if (found) {
    db.drop(found, site);
    return;
  }
  const quoted = (identifier: string) => (/^[a-z_][a-z\d_.]*$/.test(identifier) ? identifier : `"${identifier}"`);
  const sql = `alter table ${quoted(db.catalog.label(table))} drop constraint ${quoted(key?.name ?? "")}`;
  const code = `DB::statement(${phpString(sql)});`;
  const obstacle: Obstacle = key && {
    why: `On PostgreSQL \`dropPrimary()\` ignores its argument and guesses \`${name}\`, but the key is named \`${key.name}\`.`,
    remedy: `Use \`${code}\``,
    get edits() {
      // The SQL is sent before the blueprint's own commands, and is PostgreSQL's alone.
      const isSafe = context.blueprint.entries[0] === command && run.environment.dialects.length === 1;
      return isSafe ? origin.source.replaceStatement(code) : undefined;
    },
  };
  db.miss(table, { kinds: ["primary_key"], name, obstacle }, site);
}

export function renameIndex(context: Build, origin: Origin, from: string, to: string): void {
  const { db, table } = context;
  const isSqlite = db.dialect.id === "sqlite";
  const siteOf = (position: number, parameter: string) => statementSite(context, origin, { position, parameter });
  const found = isSqlite ? db.find(table, ["index"], from) : findIndex(context, from, KEYS);
  const by = isSqlite ? "framework" : "server";
  if (found) db.rename(found, to, siteOf(1, "to"));
  else db.miss(table, { kinds: ["index", "unique"], name: from }, siteOf(0, "from"), { by });
}
