import { nameOf, truth, type Value } from "../../../languages/ruby/values.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { NOT_KNOWN, type Command, type Receiver } from "./command.js";
import type { Connection } from "./connection.js";
import { reportMisplacedOptions, withOptionsOutOfColumns } from "./ignored-options.js";
import { Options } from "./options.js";

const ALIASES = new Map([
  ["belongs_to", "references"],
  ["remove_belongs_to", "remove_references"],
]);

/** What the `t` of `create_table` and of `change_table` have in common. */
export abstract class TableBlock implements Receiver {
  /** Set when the migration's own block begins. Columns that Rails adds before then ignore the migration version. */
  adapt: Command["adaptTable"];

  constructor(
    protected readonly connection: Connection,
    readonly table: string,
    /** The connection with its gems, which may have replaced `add_index` or another statement. */
    protected readonly base: Receiver,
  ) {}

  receive(given: Command): Value | undefined {
    const command =
      given.name === "index"
        ? withOptionsOutOfColumns(given, 0)
        : { ...given, name: ALIASES.get(given.name) ?? given.name };
    if (command.name === "name") return this.table === NOT_KNOWN ? UNKNOWN : this.table;
    return this.connection.attempt(
      command,
      () => this.#dispatch(this.adapt?.(command, this.table) ?? command),
      this.table,
    );
  }

  /** Returns undefined for a method that this kind of `t` does not have. */
  protected abstract perform(command: Command): Value | undefined;

  /** The argument that `index: true` passes to `t.index`. */
  protected indexedAs(column: Value): Value {
    return column;
  }

  /** Splits a call such as `t.string :a, :b` into one command for each name. */
  protected each(command: Command): Command[] {
    const origin = command.args.length > 1 ? command.origin.shared() : command.origin;
    return command.args.map((name) => ({ ...command, args: [name], origin }));
  }

  #dispatch(command: Command): Value | undefined {
    const { name, args, options, origin } = command;
    if (name === "column") {
      const indexed = options.flag("index");
      const own = options.without("index", ...(indexed ? ["unique"] : [])).hint({ inTableBlock: true });
      this.perform({ ...command, options: own });
      const column = nameOf(args[0]);
      if (indexed && column !== undefined && this.table !== NOT_KNOWN)
        reportMisplacedOptions(this.connection, command, { table: this.table, columns: [column], holder: "index" });
      const index = {
        name: "index",
        args: [this.indexedAs(args[0] ?? null)],
        options: Options.from(options.get("index")),
      };
      if (indexed) this.receive({ ...command, ...index, origin: origin.within("index") });
      return null;
    }
    if (name === "primary_key") {
      const isUuid = nameOf(args[1]) === "uuid" && options.peek("default") === undefined;
      const key = options.with(isUuid ? { primary_key: true, default: "gen_random_uuid()" } : { primary_key: true });
      return this.receive({
        ...command,
        name: "column",
        args: [args[0] ?? null, args[1] ?? "primary_key"],
        options: key,
      });
    }
    const value = this.perform(command);
    if (value !== undefined) return value;
    // Adapters and gems can add any column type, so an unknown method with names as arguments is treated as one.
    if (!args.length || !/^\w+$/.test(name) || args.some((arg) => truth(arg) === true && nameOf(arg) === undefined))
      return undefined;
    for (const column of this.each(command)) this.receive({ ...column, name: "column", args: [...column.args, name] });
    return null;
  }
}
