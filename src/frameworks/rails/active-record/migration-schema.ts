import { nameOf, type Value } from "../../../languages/ruby/values.js";
import { bulkSteps, changeInBulk, isBulk, runTableBlock } from "./bulk-change.js";
import type { Command, Receiver } from "./command.js";
import { compatibility } from "./compatibility.js";
import type { Connection } from "./connection.js";
import { withOptionsOutOfColumns } from "./ignored-options.js";
import { inverseOf, Irreversible, isRecorded, lacksExpression } from "./inversion.js";
import { withAffixes } from "./naming.js";
import { SchemaStatements } from "./statements.js";

const ALIASES = new Map([
  ["add_belongs_to", "add_reference"],
  ["remove_belongs_to", "remove_reference"],
]);
const normalized = (command: Command): Command => {
  if (command.name === "add_index") return withOptionsOutOfColumns(command, 1);
  const name = ALIASES.get(command.name);
  return name ? { ...command, name } : command;
};

/** Applies the migration version, the table name prefix and suffix, and `revert` to a call before the connection runs it. */
export class MigrationSchema implements Receiver {
  readonly #statements: SchemaStatements;
  readonly #compatibility: ReturnType<typeof compatibility>;
  #recording: { steps: (() => void)[]; reverting: boolean } | undefined;

  /** The migration's `connection`, whose calls ignore the migration version but are recorded by `revert`. */
  readonly direct: Receiver = {
    receive: (command) => this.connection.attempt(command, () => this.#send(normalized(command))),
  };

  constructor(
    private readonly connection: Connection,
    migrationVersion: string,
    gem: string,
  ) {
    this.#statements = new SchemaStatements(connection);
    this.#compatibility = compatibility(migrationVersion, gem);
  }

  get reverting(): boolean {
    return this.#recording?.reverting ?? false;
  }

  receive(given: Command): Value | undefined {
    return this.connection.attempt(given, () => {
      const command = this.#compatibility(normalized(given), this.connection);
      return command ? this.#send(this.#recording ? command : this.#withAffixes(command)) : null;
    });
  }

  /** Runs the inverse of the statements in `work`, last one first. */
  revert(work: () => void): void {
    const outer = this.#recording;
    const recording = (this.#recording = { steps: [] as (() => void)[], reverting: !outer?.reverting });
    this.connection.isRecording = true;
    try {
      work();
    } finally {
      this.#recording = outer;
      this.connection.isRecording = outer !== undefined;
    }
    for (const step of recording.steps.reverse()) {
      if (outer) outer.steps.push(step);
      else step();
    }
  }

  #send(command: Command): Value | undefined {
    const recording = this.#recording;
    const { connection } = this;
    const recorded = (step: Command) => (recording?.reverting ? inverseOf(connection, step) : step);
    if (recording && command.name === "change_table") {
      if (connection.release.revertsInBulk && isBulk(connection, command)) {
        const steps = bulkSteps(connection, command, this.#statements).map(recorded);
        if (connection.release.reversesBulkSteps) steps.reverse();
        // Bulk steps go straight to the connection, so the migration version does not apply.
        recording.steps.push(() =>
          changeInBulk(
            connection,
            steps.map((step) => this.#withAffixes(step)),
            this.#statements,
          ),
        );
      } else {
        runTableBlock(connection, command, this.direct);
      }
    } else if (recording && isRecorded(connection, command.name)) {
      const step = recorded(command);
      recording.steps.push(() => {
        if (lacksExpression(step)) throw new Irreversible(command.name);
        this.receive(step);
      });
    } else if (command.name === "execute_block") {
      command.block?.();
    } else {
      return this.#statements.receive(command);
    }
    return null;
  }

  #withAffixes(command: Command): Command {
    const { connection } = this;
    const { name, args } = command;
    const hasAffixes = withAffixes(connection, "") !== "";
    if (!hasAffixes || /^(exec|select_|query|quote)|_extension$|=$/.test(name)) return command;
    const namesSecondTable =
      name === "add_foreign_key"
        ? !connection.release.affixesReferencedTable
        : /^(rename_table|remove_foreign_key)$/.test(name);
    const tables = namesSecondTable ? 2 : 1;
    const affixed = args.map((arg, at) => {
      const table = at < tables ? nameOf(arg) : undefined;
      return table === undefined ? arg : withAffixes(connection, table);
    });
    return {
      ...command,
      args: affixed,
      options: /^(add_column|change_column|add_timestamps)$/.test(name)
        ? command.options.hint({ writtenTable: nameOf(args[0]) })
        : command.options,
    };
  }
}
