import type { Naming, ObjectRequest } from "../../../database/model.js";
import { Raised } from "../../../languages/runtime/signals.js";
import { creationSite } from "../edits/editor.js";
import { arrayOf, outlineOf, textOf, type Value } from "../../../languages/php/values.js";
import { known, type Build } from "./build.js";
import { Expression } from "./connection.js";
import type { IndexCommand, IndexKind } from "./definitions.js";

/** Each special kind's access method, on the dialects whose grammar has it. The other grammars throw. */
const METHODS: Partial<Record<IndexKind, Partial<Record<string, string>>>> = {
  fulltext: { postgresql: "gin", mysql: "fulltext", mariadb: "fulltext" },
  spatialIndex: { postgresql: "gist", mysql: "spatial", mariadb: "spatial", sqlserver: "spatial" },
  vectorIndex: { postgresql: "hnsw", mariadb: "vector" },
};

const sqlOf = (column: Value): Value => (column instanceof Expression ? column.sql : column);

/** The columns of a command, and the name that it gives or derives from them. */
export function resolveNames(
  context: Build,
  command: IndexCommand,
): { name: string; naming: Naming; columns: string[] } | undefined {
  const { connection, tableName, table } = context;
  const { action, origin } = command;
  const given = command.get("index");
  const reach = action.type === "addIndex" ? "adds" : "removes";
  const columns = known(context, origin, action.columns.map(sqlOf), reach);
  if (!columns) return undefined;
  if (given !== null) {
    const [name] = known(context, origin, [given], reach) ?? [];
    return name === undefined ? undefined : { name, naming: { by: "author" }, columns };
  }
  const naming: Naming = { by: "framework", basis: { table: table.name, columns } };
  return { name: connection.defaultName(tableName, columns, action.kind), naming, columns };
}

/** Whether the dialect's grammar has this kind of index. If not, Laravel throws, which is reported. */
export function isSupported({ db, run }: Build, { action: { kind }, origin }: IndexCommand): boolean {
  if (!METHODS[kind] || METHODS[kind][db.dialect.id]) return true;
  if (run.transaction.isInTry) throw new Raised(origin.span);
  db.log.unanalyzed(
    origin.span,
    `Laravel does not support \`${origin.call.name}()\` on ${db.dialect.title}, and throws`,
  );
  return false;
}

export function addIndex(context: Build, command: IndexCommand): void {
  const { db, table } = context;
  const names = isSupported(context, command) && resolveNames(context, command);
  const request = names && requestFor(context, command, names);
  if (request)
    db.create(table, request, request.name === undefined ? command.origin.span : creationSite(context, command));
}

function requestFor(
  context: Build,
  command: IndexCommand,
  named: { name: string; naming: Naming; columns: string[] },
): ObjectRequest | undefined {
  const { db, table, connection, release, creates, rebuilds } = context;
  const { id } = db.dialect;
  const { kind } = command.action;
  const { columns } = named;
  const site = command.origin.span;
  if (rebuilds && !creates && (kind === "foreign" || kind === "primary")) {
    // Only a rebuild can add these to a SQLite table, and older versions skip them.
    if (!release.keepsCommandOrder) return undefined;
    rebuilds.rebuild(site);
  }
  if (kind === "foreign") {
    const written = command.get("references");
    const references = {
      table: db.referenced(connection.qualified(outlineOf(sqlOf(command.get("on")))), site),
      columns: (arrayOf(written)?.values ?? [written]).flatMap((column) => textOf(column) || []),
    };
    return { kind: "foreign_key", ...(rebuilds ? { columns } : named), references };
  }
  if (kind === "primary") {
    const sendsName = id === "sqlserver" || (release.sendsPrimaryName && (id === "mysql" || id === "mariadb"));
    const isSecond = table.objects.some((object) => object.kind === "primary_key" && !object.uncertainty);
    return isSecond ? undefined : { kind: "primary_key", unique: true, ...(sendsName ? named : { columns }) };
  }
  const algorithm = id === "postgresql" ? textOf(command.get("algorithm"))?.toLowerCase() : undefined;
  const using = METHODS[kind]?.[id] ?? (algorithm && algorithm !== "btree" ? algorithm : undefined);
  const isConstraint = kind === "unique" && id !== "sqlite" && id !== "sqlserver";
  const common = { kind: isConstraint ? "unique" : "index", unique: kind === "unique", using, ...named } as const;
  if (!command.action.columns.some((column) => column instanceof Expression)) return common;
  // MySQL's `name(10)` and `name desc` are columns with a modifier, and anything else is an expression.
  const keys = columns.flatMap((sql) => sql.split(/,(?![^(]*\))/)).map((key) => key.trim().replace(/[`"]/g, ""));
  const plain = keys.map((key) => /^(\w+)\s*(\(\d+\)|asc|desc)?$/i.exec(key)?.[1]);
  if (plain.every((name) => name !== undefined))
    return { ...common, columns: plain, modifiers: keys.filter((key) => /\W/.test(key)).join(", ") || undefined };
  const uses = (columns.join().match(/\w+/g) ?? []).filter((word) => db.findColumn(table, word));
  return { ...common, columns: keys, computed: true, uses };
}
