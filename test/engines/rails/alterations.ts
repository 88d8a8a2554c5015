import { argumentOf, onNewPostgres, type Operation, type Writer } from "./additions.js";
import { forget, gemHas, numericColumns, oneOrList, string, symbol } from "./draft.js";
import type { Draft, Made, Options, Table } from "./draft.js";
import { existingName, newColumnName, newObjectName } from "./vocabulary.js";

const pickMade = ({ random }: Draft, table: Table, kind: Made["kind"]) =>
  random.pick(table.made.filter((made) => made.kind === kind));

/** A column in an expression is left alone, because SQLite's rebuild would fail on it for a reason other than a name. */
function looseColumns(table: Table): string[] {
  const inText = (made: Made) => made.argument?.startsWith('"') || made.options.where;
  const pinned = table.made.filter(inText).flatMap((made) => made.columns);
  return numericColumns(table).filter((column) => !pinned.includes(column));
}

function dropColumns(table: Table, columns: string[]): void {
  table.columns = table.columns.filter((column) => !columns.includes(column));
  forget(table, (made) => made.columns.some((column) => columns.includes(column)));
}

/** One of the ways to say which object is meant: its first argument, if any, and options. */
type Lookup = [argument: string | undefined, options: Options];

function removal(kind: Made["kind"], lookups: (made: Made) => Lookup[]): Writer {
  return (draft, table, inBlock) => {
    const { random } = draft;
    const made = pickMade(draft, table, kind);
    const name = (!made || random.chance(0.3)) && existingName(draft, table, kind);
    if (!made && !name) return undefined;
    const [argument, options]: Lookup = name ? [undefined, { name: string(name) }] : random.pick(lookups(made));
    forget(table, (each) => (name ? each.options.name === string(name) : each === made));
    const canGuard =
      !inBlock &&
      (kind === "index" ||
        (kind === "foreign_key" ? gemHas(draft, "7.0") : kind === "check_constraint" && gemHas(draft, "7.1")));
    const method = `remove_${kind}`;
    const guarded = { ...options, if_exists: canGuard && random.chance(0.2) };
    return { direct: method, onTable: method, positional: argument ? [argument] : [], options: guarded };
  };
}

export const removeIndex = removal("index", (made) => [
  [argumentOf(made), made.options],
  [argumentOf(made), {}],
  [undefined, { column: argumentOf(made) }],
  [undefined, { column: argumentOf(made), name: made.options.name }],
]);

export const removeForeignKey = removal("foreign_key", ({ target, columns, options }) => [
  [symbol(target!), options],
  [symbol(target!), {}],
  [undefined, { column: oneOrList(columns) }],
  [undefined, { to_table: symbol(target!), column: oneOrList(columns) }],
]);

const asWritten = (made: Made): Lookup[] => [
  [argumentOf(made), made.options],
  [argumentOf(made), made.options],
  [argumentOf(made), {}],
];
export const removeCheck = removal("check_constraint", asWritten);
export const removeUnique = onNewPostgres(removal("unique_constraint", asWritten));
export const removeExclusion = onNewPostgres(removal("exclusion_constraint", asWritten));

export const removeReference: Writer = (draft, table) => {
  const made = pickMade(draft, table, "reference");
  if (!made || table.columns.length <= made.columns.length) return undefined;
  if (!looseColumns(table).includes(made.columns.at(-1)!)) return undefined;
  dropColumns(table, made.columns);
  const options = draft.random.chance(0.7) ? made.options : { polymorphic: made.options.polymorphic };
  return { direct: "remove_reference", onTable: "remove_references", positional: [argumentOf(made)], options };
};

export const removeColumn: Writer = (draft, table, inBlock) => {
  const columns = draft.random.sample(looseColumns(table), draft.random.chance(0.8) ? 1 : 2);
  if (!columns.length || table.columns.length <= columns.length) return undefined;
  dropColumns(table, columns);
  const positional = columns.map(symbol);
  if (inBlock || columns.length > 1) {
    return { direct: "remove_columns", onTable: "remove", positional, options: { type: ":bigint" } };
  }
  return { direct: "remove_column", positional: [...positional, ":bigint"], options: {} };
};

export const removeTimestamps: Writer = (_draft, table) => {
  if (!table.columns.includes("created_at") || table.columns.length < 3) return undefined;
  dropColumns(table, ["created_at", "updated_at"]);
  return { direct: "remove_timestamps", onTable: "remove_timestamps", positional: [], options: { null: true } };
};

export const renameColumn: Writer = (draft, table) => {
  const from = draft.random.pick(looseColumns(table));
  if (!from) return undefined;
  const to = newColumnName(draft, table);
  const renamed = (column: string) => (column === from ? to : column);
  table.columns = table.columns.map(renamed);
  forget(table, (made) => made.kind === "reference" && made.columns.includes(from));
  for (const made of table.made) made.columns = made.columns.map(renamed);
  return { direct: "rename_column", onTable: "rename", positional: [symbol(from), symbol(to)], options: {} };
};

export const renameIndex: Writer = (draft, table) => {
  const from = existingName(draft, table, "index");
  if (!from) return undefined;
  const positional = [string(from), string(newObjectName(draft, "index"))];
  for (const { options } of table.made) if (options.name === positional[0]) options.name = positional[1];
  return { direct: "rename_index", onTable: "rename_index", positional, options: {} };
};

export const validate: Writer = (draft, table, inBlock) => {
  const kind = draft.random.pick(["foreign_key", "check_constraint"] as const);
  const name = draft.engine === "postgresql" && !inBlock && existingName(draft, table, kind);
  return name ? { direct: `validate_${kind}`, positional: [], options: { name: string(name) } } : undefined;
};

/** Changes that touch no name, except that SQLite rebuilds the table for each. */
export const changeColumn: Writer = ({ random }, table) => {
  const column = random.pick(numericColumns(table));
  if (!column) return undefined;
  const name = symbol(column);
  return random.pick<Operation>([
    { direct: "change_column", onTable: "change", positional: [name, ":bigint"], options: {} },
    { direct: "change_column_null", onTable: "change_null", positional: [name, "true"], options: {} },
    {
      direct: "change_column_default",
      onTable: "change_default",
      positional: [name],
      options: { from: "nil", to: "1" },
    },
  ]);
};
