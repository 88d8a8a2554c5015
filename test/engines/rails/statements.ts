import { atLeast } from "../../../src/support/version.js";
import * as add from "./additions.js";
import * as alter from "./alterations.js";
import { block, call, forget, gemHas, keyType, list, nested, oneOrList, string, symbol } from "./draft.js";
import type { Draft, Options, Table } from "./draft.js";
import { existingName, newTableName, SINGULARS } from "./vocabulary.js";

/** Gives the lines of one statement, or undefined where it has nothing to work on. */
type Statement = (draft: Draft, table: Table) => string[] | undefined;
type Choices = [number, add.Writer][];

const ADDITIONS: Choices = [
  [8, add.addColumn],
  [12, add.addIndex],
  [8, add.addReference],
  [5, add.addForeignKey],
  [4, add.addCheck],
  [3, add.addUnique],
  [2, add.addExclusion],
  [2, add.addTimestamps],
  [1, add.addSerial],
];
const OPERATIONS: Choices = [
  ...ADDITIONS,
  [10, alter.removeIndex],
  [7, alter.removeForeignKey],
  [5, alter.removeCheck],
  [4, alter.removeUnique],
  [3, alter.removeExclusion],
  [4, alter.removeReference],
  [4, alter.removeColumn],
  [1, alter.removeTimestamps],
  [7, alter.renameColumn],
  [4, alter.renameIndex],
  [2, alter.changeColumn],
  [1, alter.validate],
];

function tableBlock(draft: Draft, table: Table, opening: string, choices: Choices[]): string[] {
  const operations = choices.flatMap((each) => draft.random.weighted(each)(draft, table, true) ?? []);
  const lines = operations.map(({ onTable, positional, options }) => call(`t.${onTable}`, positional, options));
  return block(`${opening} do |t|`, lines);
}

function direct(draft: Draft, table: Table, choices: Choices, receiver = ""): string[] | undefined {
  const operation = draft.random.weighted(choices)(draft, table, false);

  return (
    operation && [call(receiver + operation.direct, [symbol(table.name), ...operation.positional], operation.options)]
  );
}

const repeated = ({ random }: Draft, choices: Choices, most: number) => Array(random.between(1, most)).fill(choices);
const isReferenced = ({ tables }: Draft, table: Table) =>
  tables.some((other) => other !== table && other.made.some((made) => made.target === table.name));

function createTable(draft: Draft): string[] {
  const { random, engine, prefix } = draft;
  const inSchema = engine === "postgresql" && !prefix && random.chance(0.08);
  const name = inSchema ? `audit.${random.pick([...SINGULARS.keys()])}` : newTableName(draft);
  const table: Table = { name, hasId: random.chance(0.8), columns: [], made: [] };
  const replaces = draft.tables.some((other) => other.name === name);
  draft.tables = [...draft.tables.filter((other) => other.name !== name), table];
  const otherKeys: Options[] = [{ id: "false" }, { primary_key: ":key", id: keyType(draft) }, { id: ":string" }];
  const guard = random.weighted([
    [12, {}],
    [1, { force: true }],
    [1, { if_not_exists: true }],
  ]);
  const options = {
    ...(table.hasId ? { id: keyType(draft) } : random.pick(otherKeys)),
    ...(replaces ? { force: ":cascade" } : guard),
  };
  const choices = [...repeated(draft, [[1, add.addColumn]], 3), ...repeated(draft, ADDITIONS, 3)];
  const schema = inSchema ? ['execute "CREATE SCHEMA IF NOT EXISTS audit" unless reverting?'] : [];
  return [...schema, ...tableBlock(draft, table, call("create_table", [symbol(name)], options), choices)];
}

function createWithCompositeKey(draft: Draft): string[] {
  const table: Table = { name: newTableName(draft), hasId: false, columns: ["shop", "number"], made: [] };
  draft.tables.push(table);
  const opening = call("create_table", [symbol(table.name)], { primary_key: list(table.columns) });
  return tableBlock(draft, table, opening, repeated(draft, ADDITIONS, 3)).toSpliced(1, 0, "  t.bigint :shop, :number");
}

const createAgain: Statement = (draft, table) => {
  if (isReferenced(draft, table)) return undefined;
  const force = draft.random.chance(0.5);
  const opening = call("create_table", [symbol(table.name)], { id: keyType(draft), force, if_not_exists: !force });
  if (!force)
    return tableBlock(draft, table, opening, [[[1, add.addIndex]]]).toSpliced(
      1,
      0,
      `  t.bigint ${table.columns.map(symbol).join(", ")}`,
    );
  Object.assign(table, { hasId: true, columns: [], made: [] });
  return tableBlock(draft, table, opening, [[[1, add.addColumn]], ADDITIONS]);
};

const joinTable: Statement = (draft) => {
  const { random } = draft;
  const sides = random.sample([...SINGULARS.keys()], 2);
  const columns = sides.map((side) => `${SINGULARS.get(side)}_id`);
  const options = { column_options: random.chance(0.4) && nested({ index: true, type: keyType(draft) }) };
  if (random.chance(0.5)) {
    // Rails chooses this table's name, so no later statement uses it.
    const created = block(
      `${call("create_join_table", sides.map(symbol), options)} do |t|`,
      random.chance(0.5) ? [`t.index ${list(columns)}`] : [],
    );
    return random.chance(0.3) ? [...created, call("drop_join_table", sides.map(symbol))] : created;
  }
  if (draft.prefix || draft.suffix) return undefined;
  const table: Table = { name: newTableName(draft), hasId: false, columns, made: [] };
  draft.tables.push(table);
  const opening = call("create_join_table", sides.map(symbol), { ...options, table_name: symbol(table.name) });
  return tableBlock(draft, table, opening, [[[1, add.addIndex]]]);
};

const changeTable: Statement = (draft, table) => {
  const opening = call("change_table", [symbol(table.name)], { bulk: draft.random.chance(0.5) });
  // In these releases the calls lose their options on Ruby 3, and work on Ruby 2.
  const broken = [
    ...(gemHas(draft, "7.0.2") ? [] : [add.addCheck, alter.removeCheck]),
    ...(draft.gem.startsWith("7.1.")
      ? [add.addUnique, alter.removeUnique, add.addExclusion, alter.removeExclusion]
      : []),
  ];
  const sound = OPERATIONS.filter(([, writer]) => !broken.includes(writer));
  return tableBlock(draft, table, opening, repeated(draft, sound, 4));
};

const renameTable: Statement = (draft, table) => {
  if (table.name.includes(".")) return undefined;
  const from = table.name;
  const to = newTableName(draft);
  table.name = to;
  for (const made of draft.tables.flatMap((each) => each.made)) if (made.target === from) made.target = to;
  return [call("rename_table", [symbol(from), symbol(to)])];
};

const dropTable: Statement = (draft, table) => {
  const cascades = isReferenced(draft, table);
  if (cascades && draft.engine !== "postgresql") return undefined;
  draft.tables = draft.tables.filter((other) => other !== table);
  for (const other of draft.tables) forget(other, (made) => made.target === table.name);
  return [
    call("drop_table", [symbol(table.name)], { force: cascades && ":cascade", if_exists: draft.random.chance(0.2) }),
  ];
};

/** An index is made or removed, as the engine answers one of the questions that a migration can ask. */
const guarded: Statement = (draft, table) => {
  const { random } = draft;
  const made = random.pick(table.made.filter(({ kind }) => kind === "index" || kind === "foreign_key"));
  if (!made) return undefined;
  const on = symbol(table.name);
  const columns = oneOrList(made.columns);
  const name = string(existingName(draft, table, made.kind) ?? "missing");
  const check = string(existingName(draft, table, "check_constraint") ?? "missing");
  const questions = made.target
    ? [
        `foreign_key_exists?(${on}, ${symbol(made.target)})`,
        `foreign_key_exists?(${on}, column: ${columns})`,
        `foreign_key_exists?(${on}, name: ${name})`,
      ]
    : [
        // PostgreSQL compares its normalized form of an expression, which namecheck treats as unknown.
        `index_exists?(${on}, ${draft.engine === "postgresql" ? columns : add.argumentOf(made)})`,
        `index_exists?(${on}, ${columns}, unique: true)`,
        `index_exists?(${on}, ${columns}, name: ${name})`,
        `index_name_exists?(${on}, ${name})`,
        `indexes(${on}).any? { |index| index.name == ${name} }`,
        `column_exists?(${on}, :slug)`,
        "table_exists?(:users)",
        ...(gemHas(draft, "7.1") ? [`check_constraint_exists?(${on}, name: ${check})`] : []),
      ];
  const lines = direct(draft, structuredClone(table), [
    [1, add.addIndex],
    [1, alter.removeIndex],
  ]);
  return lines && [`${lines[0]} ${random.pick(["if", "unless"])} ${random.pick(questions)}`];
};

const reverted: Statement = (draft, table) => {
  const made = draft.random.pick(table.made.filter(({ kind }) => kind === "index" || kind === "check_constraint"));
  if (!made) return undefined;
  forget(table, (each) => each === made);
  return block("revert do", [call(`add_${made.kind}`, [symbol(table.name), add.argumentOf(made)], made.options)]);
};

const reversible: Statement = (draft, table) => {
  const up = direct(draft, table, [
    [2, add.addIndex],
    [1, add.addForeignKey],
    [1, add.addCheck],
  ]);
  const alone = { ...table, made: table.made.slice(-1) };
  const undo = { index: alter.removeIndex, foreign_key: alter.removeForeignKey, check_constraint: alter.removeCheck };
  const down = up && direct(draft, alone, [[1, undo[alone.made[0].kind as keyof typeof undo]]]);
  return down && block("reversible do |direction|", [`direction.up { ${up} }`, `direction.down { ${down} }`]);
};

/** Enums share their names with tables. Before 7.1, Rails has no statement to drop or rename one. */
const changeEnum: Statement = (draft, table) => {
  const { random, enums } = draft;
  if (draft.engine !== "postgresql") return undefined;
  const fresh = () => (random.chance(0.3) && !table.name.includes(".") ? table.name : newTableName(draft));
  const name = fresh();
  const old = random.pick(enums) ?? name;
  enums.push(name);
  const inSql = (sql: string) => `up_only { execute ${string(sql)} }`;
  const statements = [
    inSql(`CREATE TYPE "${name}" AS ENUM ('a')`),
    inSql(`DROP TYPE "${old}"`),
    ...(gemHas(draft, "7.0") ? Array(3).fill(call("create_enum", [symbol(name), "%w[a]"])) : []),
    ...(gemHas(draft, "7.1")
      ? [
          call("drop_enum", [symbol(old), "%w[a]"], { if_exists: random.chance(0.3) }),
          call("rename_enum", [symbol(old)], { to: symbol(name) }),
        ]
      : []),
  ];
  return [random.pick(statements)];
};

/** Replaces a foreign key's index, in either order, which MySQL allows only if the key always has one. */
const replaceKeyIndex: Statement = (draft, table) => {
  const { random } = draft;
  const key = random.pick(table.made.filter(({ kind }) => kind === "foreign_key"));
  if (!key) return undefined;
  const others = random.sample(
    table.columns.filter((column) => !key.columns.includes(column)),
    random.between(0, 1),
  );
  const columns = [...key.columns, ...others];
  forget(table, (made) => made.kind === "index" && String(made.columns) === String(key.columns));
  table.made.push({ kind: "index", columns, options: { unique: true } });
  const steps = random.sample(
    [
      ["remove_index", oneOrList(key.columns)],
      ["add_index", `${oneOrList(columns)}, unique: true`],
    ],
    2,
  );
  if (random.chance(0.6)) return steps.map(([method, rest]) => call(method, [symbol(table.name), rest]));
  const lines = steps.map(([method, rest]) => call(`t.${method.replace("add_", "")}`, [rest]));
  return block(`${call("change_table", [symbol(table.name)], { bulk: random.chance(0.8) })} do |t|`, lines);
};

const STATEMENTS: [number, Statement][] = [
  [50, (draft, table) => direct(draft, table, OPERATIONS)],
  // In a rollback, Rails would give a table on `connection` its prefix a second time.
  [7, (draft, table) => (draft.prefix || draft.suffix ? undefined : direct(draft, table, OPERATIONS, "connection."))],
  [12, changeTable],
  [5, createTable],
  [1, createWithCompositeKey],
  [1, createAgain],
  [2, joinTable],
  [6, renameTable],
  [1, dropTable],
  [5, guarded],
  [6, changeEnum],
  [6, replaceKeyIndex],
  [2, reverted],
  [3, reversible],
  [1, (draft, table) => direct(draft, table, OPERATIONS)?.map((line) => `up_only { ${line} }`)],
];

function writeStatement(draft: Draft): string[] {
  if (draft.tables.length < 2) return createTable(draft);
  return draft.random.weighted(STATEMENTS)(draft, draft.random.pick(draft.tables)) ?? writeStatement(draft);
}

const MIGRATION_VERSIONS = ["4.2", "5.0", "5.1", "5.2", "6.0", "6.1", "7.0", "7.1", "7.2", "8.0", "8.1"];

/** Writes the next migration, and changes the draft's tables as if it passed. */
export function writeMigration(draft: Draft, className: string): string {
  const { random, gem } = draft;
  const known = MIGRATION_VERSIONS.filter((tag) => atLeast(gem, tag));
  draft.tag = random.pick([known.at(-1)!, random.pick(known), random.pick(known.slice(5, 8))]);
  const statements = Array.from({ length: random.between(1, 3) }, () => writeStatement(draft)).flat();
  const method = block(random.chance(0.9) ? "def change" : "def up", statements);
  return `${block(`class ${className} < ActiveRecord::Migration[${draft.tag}]`, method).join("\n")}\n`;
}
