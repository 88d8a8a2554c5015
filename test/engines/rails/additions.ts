import { atLeast } from "../../../src/support/version.js";
import { isMySql } from "./active-record.js";
import { gemHas, keyType, list, nested, numericColumns, oneOrList, storedName, string, symbol } from "./draft.js";
import type { Draft, Made, Options, Table } from "./draft.js";
import { newColumnName, newObjectName, newReferenceName, SINGULARS } from "./vocabulary.js";

/** A call on one table, which can be written on the migration, on `connection` or in a table's block. */
export interface Operation {
  /** The method's name on the migration and on `t`. Absent where it has no such form. */
  direct?: string;
  onTable?: string;
  positional: string[];
  options: Options;
}

/** Gives undefined where it has nothing to work on. `inBlock` says that it will be called on `t`. */
export type Writer = (draft: Draft, table: Table, inBlock: boolean) => Operation | undefined;

export const argumentOf = (made: Made) => made.argument ?? oneOrList(made.columns);

const maybeName = (draft: Draft, kind: Made["kind"], probability: number) =>
  draft.random.chance(probability) && string(newObjectName(draft, kind));

/** People name most of the indexes whose default name would be refused. */
function indexOptions(draft: Draft, table: Table, columns: string[]): Options {
  const isLong = `index_${storedName(draft, table)}_on_${columns.join("_and_")}`.length > 64;
  const isRepeat = table.made.some((made) => String(made.columns) === String(columns));
  const needsName = isRepeat || (isLong && !atLeast(draft.tag, "7.1"));
  return { unique: draft.random.chance(0.2), name: maybeName(draft, "index", needsName ? 0.85 : 0.2) };
}

function add(draft: Draft, table: Table, made: Made, inBlock: boolean, extra: Options = {}): Operation {
  table.made.push(made);
  const guard = { if_not_exists: !inBlock && /index|foreign_key|check/.test(made.kind) && draft.random.chance(0.15) };
  const options = { ...made.options, ...guard, ...extra };
  return { direct: `add_${made.kind}`, onTable: made.kind, positional: [argumentOf(made)], options };
}

const targetsOf = (draft: Draft) => draft.tables.filter((table) => table.hasId);

export const addColumn: Writer = (draft, table, inBlock) => {
  const name = newColumnName(draft, table);
  table.columns.push(name);
  const index = draft.random.chance(inBlock ? 0.4 : 0.05) && indexOptions(draft, table, [name]);
  if (index && inBlock) table.made.push({ kind: "index", columns: [name], options: index });
  const options = { index: index && nested(index) };
  if (inBlock && draft.random.chance(0.8)) return { onTable: "bigint", positional: [symbol(name)], options };
  return { direct: "add_column", onTable: "column", positional: [symbol(name), ":bigint"], options };
};

export const addSerial: Writer = (draft, table) => {
  if (draft.engine !== "postgresql") return undefined;
  const name = newColumnName(draft, table);
  table.columns.push(name);
  return { direct: "add_column", onTable: "column", positional: [symbol(name), ":bigserial"], options: {} };
};

export const addTimestamps: Writer = (draft, table) => {
  if (table.columns.some((column) => column.endsWith("_at"))) return undefined;
  table.columns.push("created_at", "updated_at");
  const index = draft.random.chance(0.4) && nested({ name: maybeName(draft, "index", 0.1) });
  return { direct: "add_timestamps", onTable: "timestamps", positional: [], options: { null: true, index } };
};

export const addIndex: Writer = (draft, table, inBlock) => {
  const { random, engine } = draft;
  const columns = random.sample(table.columns, random.pick([1, 1, 2, 2, 3, 4]));
  if (!columns.length) return undefined;
  const made: Made = { kind: "index", columns, options: indexOptions(draft, table, columns) };
  const plain = columns.every((column) => /^[a-z_]+$/.test(column) && numericColumns(table).includes(column));
  if (plain && !isMySql(engine)) {
    if (random.chance(0.2)) made.argument = string([`abs(${columns[0]})`, ...columns.slice(1)].join(", "));
    else if (random.chance(0.08)) made.argument = string(columns.join(", ") + random.pick(["", " DESC"]));
    if (random.chance(0.15)) made.options.where = string(`${columns[0]} > 0`);
  }
  if (!made.argument && random.chance(0.08)) made.options.order = `{ ${string(columns[0])}: :desc }`;
  return add(draft, table, made, inBlock);
};

export const addReference: Writer = (draft, table, inBlock) => {
  const { random } = draft;
  const polymorphic = random.chance(0.3);
  const target = !polymorphic && random.chance(0.6) ? random.pick(targetsOf(draft))?.name : undefined;
  const singular = SINGULARS.get(target ?? "");
  const name = newReferenceName(draft, table, singular);
  const columns = polymorphic ? [`${name}_type`, `${name}_id`] : [`${name}_id`];
  table.columns.push(...columns);
  const index = indexOptions(draft, table, columns);
  const toTable = target && (name !== singular || target === singular) && random.chance(0.9) && symbol(target);
  const foreignKey = { to_table: toTable, name: maybeName(draft, "foreign_key", 0.2) };
  const options = {
    polymorphic,
    type: keyType(draft),
    index: index.name ? nested(index) : random.pick([undefined, undefined, nested(index), "false"]),
    foreign_key: target && nested(foreignKey),
    name: random.chance(0.03) && '"misplaced"',
  };
  if (target) table.made.push({ kind: "foreign_key", columns, target, options: { column: symbol(columns[0]) } });
  if (options.index !== "false" && atLeast(draft.tag, "5.0")) table.made.push({ kind: "index", columns, options: {} });
  const operation = add(draft, table, { kind: "reference", columns, argument: symbol(name), options }, inBlock);
  const [direct, onTable] = random.chance(0.2) ? ["add_belongs_to", "belongs_to"] : ["add_reference", "references"];
  return { ...operation, direct, onTable };
};

export const addForeignKey: Writer = (draft, table, inBlock) => {
  const { random } = draft;
  const target = random.pick(targetsOf(draft));
  if (!target) return undefined;
  const usual = `${SINGULARS.get(target.name)}_id`;
  const isUsual = table.columns.includes(usual) && random.chance(0.8);
  let columns = isUsual ? [usual] : random.sample(numericColumns(table), 1);
  if (!columns.length) return undefined;
  const options: Options = { column: !isUsual && random.chance(0.9) && symbol(columns[0]) };
  const pair = target.made.find((made) => made.options.unique && made.columns.length === 2 && !made.argument);
  const isKey = pair && !pair.options.where && pair.columns.every((column) => numericColumns(target).includes(column));
  if (isKey && target !== table && gemHas(draft, "7.1") && numericColumns(table).length > 1) {
    columns = random.sample(numericColumns(table), 2);
    Object.assign(options, { column: list(columns), primary_key: list(pair.columns) });
  }
  Object.assign(options, { name: maybeName(draft, "foreign_key", 0.3), on_delete: random.chance(0.2) && ":cascade" });
  const made: Made = { kind: "foreign_key", columns, target: target.name, argument: symbol(target.name), options };
  return add(draft, table, made, inBlock);
};

function addCondition(kind: Made["kind"], condition: (column: string, draft: Draft) => string, options: Options = {}) {
  return ((draft, table, inBlock) => {
    const column = draft.random.pick(numericColumns(table).filter((name) => /^[a-z_]+$/.test(name)));
    if (!column) return undefined;
    const argument = string(condition(column, draft));
    const named = { ...options, name: maybeName(draft, kind, 0.5) };
    return add(draft, table, { kind, columns: [column], argument, options: named }, inBlock);
  }) satisfies Writer;
}

export const onNewPostgres =
  (writer: Writer): Writer =>
  (draft, ...rest) =>
    draft.engine === "postgresql" && gemHas(draft, "7.1") ? writer(draft, ...rest) : undefined;

export const addCheck = addCondition("check_constraint", (column, { random }) => `${column} > ${random.between(0, 2)}`);

export const addExclusion = onNewPostgres(
  addCondition("exclusion_constraint", (column) => `int8range(${column}, ${column}) WITH &&`, { using: ":gist" }),
);

export const addUnique = onNewPostgres((draft, table, inBlock) => {
  const columns = draft.random.sample(table.columns, draft.random.between(1, 2));
  if (!columns.length) return undefined;
  const options = { name: maybeName(draft, "unique_constraint", 0.4) };
  const index = table.made.find(({ kind, options }) => kind === "index" && options.unique && options.name);
  if (!index || index.argument || index.options.where || index.options.order || inBlock) {
    return add(draft, table, { kind: "unique_constraint", columns, options }, inBlock);
  }
  Object.assign(index, { kind: "unique_constraint", options: { ...options, using_index: index.options.name } });
  return { direct: "add_unique_constraint", positional: [], options: index.options };
});
