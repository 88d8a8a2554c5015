import { NotAnalyzed } from "../../../languages/runtime/signals.js";
import type { Command } from "./command.js";
import type { Connection } from "./connection.js";
import type { Release } from "./releases.js";

/** Rails' `IrreversibleMigration`. */
export class Irreversible extends NotAnalyzed {
  constructor(method: string) {
    super(`\`revert\` is given \`${method}\`, which is irreversible`);
  }
}

const PAIRS = [
  ["create_table", "drop_table"],
  ["create_join_table", "drop_join_table"],
  ["add_column", "remove_column"],
  ["add_columns", "remove_columns"],
  ["add_index", "remove_index"],
  ["add_timestamps", "remove_timestamps"],
  ["add_reference", "remove_reference"],
  ["add_foreign_key", "remove_foreign_key"],
  ["add_check_constraint", "remove_check_constraint"],
  ["add_unique_constraint", "remove_unique_constraint"],
  ["add_exclusion_constraint", "remove_exclusion_constraint"],
  ["create_virtual_table", "drop_virtual_table"],
  ["create_schema", "drop_schema"],
  ["create_enum", "drop_enum"],
  ["execute_block", "execute_block"],
] as const;
const OPPOSITES = new Map<string, string>(
  PAIRS.flatMap(([one, other]) => [
    [one, other],
    [other, one],
  ]),
);

const byName = <Rule>(rules: Record<string, Rule>) => new Map(Object.entries(rules));

/** Rails counts the options as an argument. */
const hasSecondArgument = ({ args, options }: Command): boolean => args.length > 1 || options.keys().length > 0;

/** Rails records a removal by name alone as reversible, and raises only when it runs the inverse. */
export const lacksExpression = ({ name, args }: Command): boolean =>
  /^add_(check|exclusion)_constraint$/.test(name) && args.length < 2;

/** The arguments that a statement needs for Rails to invert it. */
const REQUIREMENTS = byName<(command: Command, release: Release) => unknown>({
  execute: () => false,
  change_column: () => false,
  drop_enum: ({ args }) => args[1],
  drop_virtual_table: ({ args }) => args[1],
  change_column_default: ({ options }) => options.peek("from") !== undefined,
  drop_table: ({ args, options, block }, { revertsGuardedDrop }) =>
    args.length === 1 && (block ?? (revertsGuardedDrop ? options : options.without("if_exists")).keys().length),
  remove_column: ({ args, options }) => args.length > 2 || options.keys().length,
  remove_columns: ({ options }) => options.peek("type"),
  remove_index: ({ args, options }) => args[1] ?? options.peek("column"),
  remove_foreign_key: ({ args, options }) => args[1] ?? options.peek("to_table"),
  remove_check_constraint: hasSecondArgument,
  add_unique_constraint: ({ options }) => !options.peek("using_index"),
  remove_unique_constraint: ({ args }) => args.length > 1,
  remove_exclusion_constraint: hasSecondArgument,
});

const renameBack = ({ args: [table = null, from = null, to = null] }: Command) => ({ args: [table, to, from] });

/** The arguments of the inverse statement, where they differ. */
const ARGUMENTS = byName<(command: Command) => Partial<Command>>({
  change_column_null: ({ args: [table = null, column = null, nullable] }) => ({ args: [table, column, !nullable] }),
  rename_table: ({ args: [from = null, to = null] }) => ({ args: [to, from] }),
  disable_extension: () => ({ name: "enable_extension" }),
  rename_enum: ({ args: [from = null, to], options }) => ({
    args: [to ?? options.peek("to") ?? null, from],
    options: options.without("to"),
  }),
  rename_column: renameBack,
  rename_index: renameBack,
  create_table: ({ options }) => ({ options: options.without("if_not_exists") }),
  drop_table: ({ options }) => ({ options: options.without("if_exists") }),
  remove_index: ({ args: [table = null, columns], options }) => ({
    args: [table, columns ?? options.peek("column") ?? null],
    options: options.without("column", "if_exists"),
  }),
  remove_foreign_key: ({ args: [table = null, toTable], options }) => ({
    args: [table, toTable ?? options.peek("to_table") ?? null],
    options: options.without("to_table"),
  }),
  add_check_constraint: ({ options }) => ({
    options: options.with({ if_exists: options.peek("if_not_exists") ?? null }),
  }),
  remove_check_constraint: ({ options }) => ({
    options: options.with({ if_not_exists: options.peek("if_exists") ?? null }),
  }),
});

/** Whether Rails records this command while it reverts. Any other command goes straight to the database. */
export function isRecorded(connection: Connection, name: string): boolean {
  const { revertsSchemas, revertsEnums } = connection.release;
  if ((name.endsWith("_schema") && !revertsSchemas) || (name.endsWith("_enum") && !revertsEnums)) return false;
  return (
    OPPOSITES.has(name) || REQUIREMENTS.has(name) || ARGUMENTS.has(name) || gemInverse(connection, name) !== undefined
  );
}

const gemInverse = ({ gems }: Connection, name: string) =>
  gems.find(({ inverses }) => inverses && Object.hasOwn(inverses, name))?.inverses?.[name];

export function inverseOf(connection: Connection, command: Command): Command {
  const { release } = connection;
  const invert = gemInverse(connection, command.name);
  if (invert) {
    const inverse = invert(command);
    if (!inverse) throw new Irreversible(command.name);
    return { ...command, origin: command.origin.inverted(), ...inverse };
  }
  const requirement = REQUIREMENTS.get(command.name);
  if (requirement && !requirement(command, release)) throw new Irreversible(command.name);
  const name = OPPOSITES.get(command.name) ?? command.name;
  return { ...command, name, origin: command.origin.inverted(), ...ARGUMENTS.get(command.name)?.(command) };
}
