import { knownName, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { reportMisplacedOptions } from "./ignored-options.js";
import { tableOfReference } from "./naming.js";
import { Options } from "./options.js";

/** One step of a reference, as a command without its table. */
type ReferencePart = Command & { name: "column" | "index" | "foreign_key" };

const guardsOf = ({ release }: Connection, options: Options): Options =>
  release.guardsReferences ? options.only("if_exists", "if_not_exists") : Options.NONE;

/** The columns, index and foreign key that `references` stands for. */
export function stepsOfReference(
  connection: Connection,
  command: Command,
  table: string,
  reference: string,
): ReferencePart[] {
  const { options, origin } = command;
  const polymorphic = options.flag("polymorphic");
  const guards = guardsOf(connection, options);
  const columns = polymorphic ? [`${reference}_type`, `${reference}_id`] : [`${reference}_id`];
  const step = (name: ReferencePart["name"], args: Command["args"], given: Options, from = origin): ReferencePart => ({
    name,
    args,
    options: given,
    origin: from,
    uncertainty: command.uncertainty,
  });
  const columnOptions = options.only("null", "default").with(guards);
  const steps = columns.map((column) =>
    step("column", [column, column.endsWith("_type") ? "string" : "integer"], columnOptions),
  );
  // An option that is not known costs only the step that needs it.
  const addStep = (work: () => void) => connection.attempt(command, work, table);
  addStep(() => {
    if (!options.flag("index", true)) return;
    let index = Options.from(options.get("index")).with(guards);
    if (polymorphic && !options.hints.usesLegacyReferenceIndexName && index.text("name") === undefined) {
      index = index
        .with({ name: `index_${table}_on_${reference}` })
        .hint({ hasDefaultName: true, namedAfter: reference });
    }
    steps.push(step("index", [columns], index, origin.within("index")));
  });
  addStep(() => {
    if (!options.flag("foreign_key")) return;
    const key = Options.from(options.get("foreign_key"))
      .with(guards)
      .with({ column: `${reference}_id` });
    const toTable = key.get("to_table") ?? tableOfReference(connection, reference);
    const inferred = key.has("to_table") ? key : key.hint({ inferredFrom: reference });
    steps.push(step("foreign_key", [toTable], inferred, origin.within("foreign_key")));
  });
  const isKeyOnly = steps.some(({ name }) => name === "foreign_key") && !steps.some(({ name }) => name === "index");
  const holder = isKeyOnly && !options.peek("unique") ? "foreign_key" : "index";
  reportMisplacedOptions(connection, command, { table, columns, holder });
  return steps;
}

/** The commands that `remove_reference` stands for. */
export function removalOfReference(connection: Connection, command: Command): Command[] {
  const {
    args: [table = null],
    options,
    origin,
  } = command;
  const reference = knownName(command.args[1], "the reference");
  const columns = options.flag("polymorphic") ? [`${reference}_id`, `${reference}_type`] : [`${reference}_id`];
  const guards = guardsOf(connection, options);
  const removals = columns.map((column) => ({
    ...command,
    name: "remove_column",
    args: [table, column],
    options: guards,
  }));
  if (!options.flag("foreign_key")) return removals;
  const given =
    options.get("foreign_key") === true
      ? Options.NONE.with({ to_table: tableOfReference(connection, reference) })
      : Options.from(options.get("foreign_key"));
  const key = Options.NONE.with({ column: `${reference}_id` })
    .with(given)
    .with(guards);
  return [
    { ...command, name: "remove_foreign_key", args: [table], options: key, origin: origin.within("foreign_key") },
    ...removals,
  ];
}
