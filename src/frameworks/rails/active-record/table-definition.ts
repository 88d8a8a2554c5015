import type { ObjectRequest, Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import type { Value } from "../../../languages/ruby/values.js";
import { columnFrom, defineColumn, type RailsColumn } from "./columns.js";
import { knownName, knownNames, type Command } from "./command.js";
import { requestFor, type Kind } from "./constraints.js";
import { defineForeignKey } from "./foreign-keys.js";
import { reportIgnoredOptions } from "./ignored-options.js";
import { stepsOfReference } from "./references.js";
import { TableBlock } from "./table-block.js";

const DEFERRED = new Set(["index", "foreign_key", "check_constraint", "unique_constraint", "exclusion_constraint"]);

interface Clause {
  request: ObjectRequest;
  site: Site;
  uncertainty?: string | undefined;
}

/** Of equal constraints in one CREATE TABLE, PostgreSQL keeps the first. A primary key takes its duplicate's name. */
function withoutRepeats(clauses: readonly Clause[]): Clause[] {
  const kept = new Map<string, Clause>();
  for (const clause of clauses) {
    const { columns, expression, where, using, modifiers, name, naming } = clause.request;
    const definition = JSON.stringify([columns, expression, where, using, modifiers]);
    const first = kept.get(definition) ?? clause;
    kept.set(definition, first.request.name ? first : { ...clause, request: { ...first.request, name, naming } });
  }
  return [...kept.values()];
}

/** The `t` of `create_table`, which collects the block's calls for `build` to run in the server's order. */
export class TableDefinition extends TableBlock {
  readonly #columns: [RailsColumn, Command][] = [];
  readonly #deferred: Command[] = [];
  #compositeKey: string[] | undefined;

  protected perform(command: Command): Value | undefined {
    const { name, args, options } = command;
    if (DEFERRED.has(name)) {
      this.#deferred.push({ ...command, args: [this.table, ...args] });
    } else if (name === "column") {
      this.#columns.push([columnFrom(args[0], args[1], options), command]);
    } else if (name === "primary_keys") {
      this.#compositeKey = knownNames(args[0], "the primary key");
    } else if (name === "timestamps") {
      const given = options.peek("null") === true ? options : options.with({ null: false });
      this.receive({ ...command, name: "datetime", args: ["created_at", "updated_at"], options: given });
    } else if (name === "references") {
      for (const each of this.each(command)) {
        for (const step of stepsOfReference(
          this.connection,
          each,
          this.table,
          knownName(each.args[0], "the reference"),
        ))
          this.receive(step);
      }
    } else {
      return undefined;
    }
    return null;
  }

  /** Rails passes a string, so a name with anything but ASCII word characters is treated as an expression. */
  protected override indexedAs(column: Value): Value {
    return knownName(column, "a column");
  }

  build(table: Table, { origin, options }: Command): void {
    const { connection } = this;
    for (const [column, command] of this.#columns) {
      defineColumn(connection, table, column, command);
      reportIgnoredOptions(connection, table, column.name, command);
    }
    const key =
      this.#compositeKey ?? this.#columns.filter(([column]) => column.primaryKey).map(([column]) => column.name);
    const keys: Clause[] = key.length ? [{ request: { kind: "primary_key", columns: key }, site: origin.site() }] : [];
    const indexed = [...keys, ...this.#clauses("exclusion"), ...this.#clauses("unique")];
    for (const { request, site, uncertainty } of [...this.#clauses("check"), ...withoutRepeats(indexed)]) {
      connection.conditionally(uncertainty, () => connection.create(table, request, site));
    }
    // MySQL takes the indexes in the same statement, so that a foreign key finds its index there.
    const foreignKeys = () => this.#run("foreign_key", (command) => defineForeignKey(connection, command));
    if (!connection.is("mysql")) foreignKeys();
    this.addIndexes(!connection.is("mysql") && options.peek("if_not_exists") === true);
    if (connection.is("mysql")) foreignKeys();
  }

  /** The table's own `if_not_exists:` takes the place of an index's. */
  addIndexes(ifNotExists: boolean): void {
    this.#run("index", (command) =>
      this.base.receive({
        ...command,
        name: "add_index",
        options: command.options.with({ if_not_exists: ifNotExists }),
      }),
    );
  }

  #clauses(kind: Kind): Clause[] {
    const clauses: Clause[] = [];
    this.#run(`${kind}_constraint`, (command) => {
      const request = requestFor(this.connection, kind, command);
      if (request) clauses.push({ request, site: command.origin.site("name"), uncertainty: command.uncertainty });
    });
    return clauses;
  }

  #run(name: string, work: (command: Command) => void): void {
    for (const command of this.#deferred)
      if (command.name === name) this.connection.attempt(command, () => work(command));
  }
}
