import type { Lookup } from "../../../database/events.js";
import type { Table } from "../../../database/model.js";
import { listOf } from "../../../support/prose.js";
import { symbol, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { foreignKeyColumn, tableOfReference, withAffixes, withoutAffixes } from "./naming.js";

/** References that by convention point at the users' table. */
const PERSON = /(^|_)(by|author|owner|creator|updater|editor|assignee|reviewer|approver|sender|recipient|inviter)$/;

const onlyOne = <Item>(items: readonly Item[]): Item | undefined => (new Set(items).size === 1 ? items[0] : undefined);

const tablesOf = ({ db }: Connection): Table[] => db.catalog.tables().filter(({ kind }) => kind === "table");

const foreignKeysIn = (tables: readonly Table[]) =>
  tables.flatMap(({ objects }) => objects.filter(({ kind }) => kind === "foreign_key"));

/** Reports the table that `foreign_key: true` infers from a reference's name, if there is no such table. */
export function checkInferredTable(connection: Connection, command: Command, reference: string, name: string): void {
  const { db } = connection;
  const { table } = connection.target(command);
  if (db.findTable(connection.qualified(name)) || mayExistUnseen(connection, command, name)) return;
  const meant = tableMeantBy(connection, table, reference);
  const written = meant && withoutAffixes(connection, writtenName(connection, meant));
  const obstacle = {
    why: `Rails infers the foreign key's table from the name of the reference, \`${reference}\`.`,
    remedy: written
      ? `Name the table: \`foreign_key: { to_table: ${symbol(written)} }\`.`
      : `Name the table with \`foreign_key: { to_table: … }\`, or create \`${name}\` first.`,
    // Whether the call ran just once is known only after the migration has ended.
    get edits() {
      return written === undefined ? undefined : command.origin.setOption("to_table", written);
    },
  };
  connection.missTable(name, obstacle, command);
}

/** Whether the history is not the database's whole story, so that a table which it never creates is no mistake. */
function mayExistUnseen(connection: Connection, command: Command, name: string): boolean {
  const { db, settings } = connection;
  const tables = tablesOf(connection);
  const bare = connection.qualified(name).name;
  const { file } = command.origin.site();
  const pointsOutside = foreignKeysIn(tables).some(
    ({ references, site }) => references?.table.assumed && site.file !== file && !db.findTable(references.table),
  );
  return (
    settings.tablesFromElsewhere !== undefined ||
    // Without a dump, a configured search path may lead to tables that are managed elsewhere.
    (settings.isInDump?.(bare) ?? settings.setsSearchPath === true) ||
    tables.some((table) => table.name === bare && connection.mayBeOnPath(table)) ||
    tables.length < 2 ||
    pointsOutside ||
    connection.isPruned()
  );
}

const writtenName = (connection: Connection, table: Table): string => {
  const label = connection.db.catalog.label(table);
  return connection.is("oracle") ? label.toLowerCase() : label;
};

/** The table that a reference most likely points at, by the first sign that gives exactly one. */
function tableMeantBy(connection: Connection, own: Table, reference: string): Table | undefined {
  const tables = tablesOf(connection).filter(({ objects }) => objects.some(({ kind }) => kind === "primary_key"));
  const called = (name: string) => connection.db.findTable(connection.qualified(withAffixes(connection, name)));
  const words = reference.split("_");
  const endings = words.map((_, at) => tableOfReference(connection, words.slice(at).join("_")));
  const sameColumn = foreignKeysIn(tables).filter(({ columns }) =>
    connection.sameColumns(columns, [`${reference}_id`]),
  );
  return (
    onlyOne(sameColumn.flatMap(({ references }) => tables.find((table) => table === references?.table) ?? [])) ??
    called(reference) ??
    onlyOne(tables.filter(({ name }) => name.endsWith(`_${tableOfReference(connection, reference)}`))) ??
    endings.map(called).find(Boolean) ??
    (reference === "parent" ? own : undefined) ??
    (PERSON.test(reference) ? called(tableOfReference(connection, "user")) : undefined) ??
    onlyOne(tables.filter((table) => table !== own))
  );
}

/** Reports the column that `add_foreign_key` infers from the referenced table, if there is no such column. */
export function checkInferredColumn(connection: Connection, command: Command, toTable: string, name: string): void {
  const { db } = connection;
  const { table } = connection.target(command);
  if (connection.hasColumn(table, name) !== false) return;
  const keyed = foreignKeysIn([table]).flatMap(({ columns }) => columns);
  const free = table.columns.map((column) => column.name).filter((each) => /_id$/i.test(each) && !keyed.includes(each));
  const meant = columnMeantBy(connection, free, toTable);
  const choices = free.length
    ? ` \`${table.name}\` has ${listOf(
        free.map((each) => `\`${each}\``),
        5,
      )}.`
    : "";
  const obstacle = {
    why: `Rails infers the foreign key's column from the name of the referenced table, \`${toTable}\`.`,
    remedy: meant
      ? `Name the column: \`column: ${symbol(meant)}\`.`
      : `Name the column with \`column:\`, or add \`${name}\` first.${choices}`,
    get edits() {
      return meant === undefined ? undefined : command.origin.setOption("column", meant);
    },
  };
  const lookup: Lookup = { kinds: ["column"], table: db.catalog.label(table), name, obstacle };
  db.log.notFound(lookup, command.origin.site());
}

/** Of the columns without a foreign key, the one that most likely points at this table. */
function columnMeantBy(connection: Connection, free: readonly string[], toTable: string): string | undefined {
  const usual = foreignKeyColumn(connection, toTable);
  const namesTable = (column: string) =>
    connection.db.findTable(
      connection.qualified(withAffixes(connection, tableOfReference(connection, column.slice(0, -3)))),
    );
  const unexplained = free.filter((column) => !namesTable(column));
  return (
    onlyOne(free.filter((column) => column.endsWith(`_${usual}`) || usual.endsWith(`_${column}`))) ??
    onlyOne(unexplained)
  );
}
