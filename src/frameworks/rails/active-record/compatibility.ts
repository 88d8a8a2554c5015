import { atLeast, compareVersions } from "../../../support/version.js";
import { nameOf, truth } from "../../../languages/ruby/values.js";
import { knownName, knownNames, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { legacyRemovalName } from "./index-removal.js";
import { defaultIndexName, indexColumns, longIndexName } from "./naming.js";
import type { Hints } from "./options.js";

export const MIGRATION_VERSIONS = ["4.2", "5.0", "5.1", "5.2", "6.0", "6.1", "7.0", "7.1", "7.2", "8.0", "8.1"];

export const migrationVersionOfGem = (version: string): string => /^\d+\.\d+/.exec(version)?.[0] ?? `${version}.0`;

/** Returns undefined where the compatibility layer itself raises. */
type Rewrite = (command: Command, connection: Connection) => Command | undefined;
type TableRewrite = (command: Command, table: string) => Command;

/** How `Migration[x.y]` differs from the next version. */
interface Layer {
  migration?: Record<string, Rewrite>;
  table?: Record<string, TableRewrite>;
}

const setting = (options: Record<string, boolean | string>) => (command: Command) => ({
  ...command,
  options: command.options.with(options),
});

const hinting = (hints: Hints) => (command: Command) => ({ ...command, options: command.options.hint(hints) });

const withDefaultName = (command: Command, name: string) =>
  hinting({ hasDefaultName: true })(setting({ name })(command));

function withLongName(command: Command, table: string, columns: Command["args"][number] | undefined): Command {
  if (command.options.text("name") !== undefined) return command;
  return withDefaultName(command, longIndexName(table, indexColumns(columns)));
}

function withoutDefaultIndex(command: Command): Command {
  return truth(command.options.get("index") ?? null) === false ? setting({ index: false })(command) : command;
}

const nullableByDefault = (command: Command): Command =>
  (command.options.peek("null") ?? null) === null ? setting({ null: true })(command) : command;

const removedByDefaultName = (command: Command): Command => ({ ...command, origin: command.origin.legacy() });

const lenient = hinting({ skipsOptionValidation: true });
const longPolymorphicName = hinting({ usesLegacyReferenceIndexName: true });
const firstMatchingKey = hinting({ skipsColumnMatch: true });

/** Oldest first, which is the order in which a call passes through them. */
const LAYERS: [migrationVersion: string, Layer][] = [
  [
    "4.2",
    {
      migration: {
        add_index: removedByDefaultName,
        add_reference: withoutDefaultIndex,
        add_timestamps: nullableByDefault,
        remove_index(command, connection) {
          const legacy = removedByDefaultName(command);
          const name = legacyRemovalName(connection, legacy);
          return name === undefined ? undefined : setting({ name })(legacy);
        },
        "index_exists?"(command, connection) {
          if (command.options.text("name")) return command;
          const table = knownName(command.args[0], "the table");
          const columns = knownNames(command.args[1], "a column");
          return withDefaultName(command, defaultIndexName(connection, table, columns).name);
        },
      },
      table: { index: removedByDefaultName, references: withoutDefaultIndex, timestamps: nullableByDefault },
    },
  ],
  [
    "5.0",
    {
      migration: {
        create_table(command) {
          const id = nameOf(command.options.peek("id"));
          if (command.options.peek("default") !== undefined) return command;
          if (id === "uuid") return { ...command, options: command.options.with({ default: "uuid_generate_v4()" }) };
          return id === "integer" || id === "bigint"
            ? { ...command, options: command.options.with({ default: null }) }
            : command;
        },
      },
    },
  ],
  ["6.0", { migration: { add_reference: longPolymorphicName }, table: { references: longPolymorphicName } }],
  [
    "7.0",
    {
      migration: {
        add_index: (command) => withLongName(command, knownName(command.args[0], "the table"), command.args[1]),
        add_column: lenient,
        add_reference: lenient,
        change_column: lenient,
        disable_extension: setting({ force: "cascade" }),
        create_table: hinting({ usesLegacyTableName: true, skipsOptionValidation: true }),
        rename_table: (command, { release }) =>
          hinting({ usesLegacyTableName: true, usesLegacyIndexName: release.renamesToLegacyNames })(command),
      },
      table: {
        index: (command, table) => withLongName(command, table, command.args[0]),
        column: lenient,
        change: lenient,
        references: lenient,
      },
    },
  ],
  ["8.0", { migration: { remove_foreign_key: firstMatchingKey }, table: { remove_foreign_key: firstMatchingKey } }],
];

const composed = new Map<string, Rewrite>();

/** Rewrites a command as the layers between its migration version and the installed gem do. */
export function compatibility(migrationVersion: string, gem: string): Rewrite {
  let rewrite = composed.get(`${migrationVersion} ${gem}`);
  if (!rewrite) composed.set(`${migrationVersion} ${gem}`, (rewrite = compose(migrationVersion, gem)));
  return rewrite;
}

function compose(migrationVersion: string, gem: string): Rewrite {
  // The statements themselves are modelled on 6.1 and later, so an older gem needs the layers up to there.
  const modelled = atLeast(gem, "6.1") ? migrationVersionOfGem(gem) : "6.1";
  const applies = (layer: string) => atLeast(layer, migrationVersion) && compareVersions(layer, modelled) < 0;
  const layers = LAYERS.filter(([layer]) => applies(layer)).map(([, layer]) => layer);
  const adaptTable: TableRewrite = (command, table) =>
    layers.reduce((current, layer) => ruleFor(layer.table, command)?.(current, table) ?? current, command);
  return (command, connection) => {
    let current: Command | undefined = command;
    for (const layer of layers) {
      const rule: Rewrite | undefined = ruleFor(layer.migration, command);
      if (rule) current = rule(current, connection);
      if (!current) return undefined;
    }
    return command.block ? { ...current, adaptTable } : current;
  };
}

const ruleFor = <Rule>(rules: Record<string, Rule> | undefined, { name }: Command): Rule | undefined =>
  rules && Object.hasOwn(rules, name) ? rules[name] : undefined;
