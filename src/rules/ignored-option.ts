import type { EventOf, Subject } from "../database/events.js";
import { isObject, isUnique, type SchemaObject, type Table } from "../database/model.js";
import type { MigrationRun, Simulation } from "../simulation/simulation.js";
import { sameColumns } from "../suggest/sameness.js";
import { bareTable } from "../suggest/words.js";
import { eventsOf } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, failure } from "./shared/wording.js";

export const ignoredOption: Rule<EventOf<"ignored-option"> & { run: MigrationRun }> = {
  name: "ignored-option",
  level: "warning",
  summary: "An option looks as if it creates or names an index or foreign key, but does not.",

  *find(simulation) {
    for (const event of eventsOf(simulation, "ignored-option")) {
      const key = `option ${keyOf(event.subject)}`;
      if (event.raises) yield { ...event, key, fails: true };
      else if (event.effect !== undefined || isLacking(event.subject, simulation))
        yield { ...event, key, uncertainty: undefined, conditional: false };
    }
  },

  advise(draft) {
    const { option, subject, remedy, edits, run, raises, effect, retires } = draft.violations[0];
    const noun = subject.kind === "foreign_key" ? "foreign key" : "index";
    const words = effect === undefined ? `Use ${code(remedy)} to create the ${noun}.` : `Write ${code(remedy)}.`;
    if (raises) {
      const isMade = effect === undefined && draft.violations.some((each) => isServed(each.subject, each.simulation));
      return {
        lines:
          effect === undefined
            ? [`${failure(draft)}: this call does not accept the option ${code(option)}.`]
            : [`${failure(draft)}.`, effect],
        fix: isMade
          ? { words: `Remove the option. Another statement already creates the ${noun}.` }
          : { words, edits: run.status === "edited" ? undefined : edits },
      };
    }
    const column = code(`${subject.table ?? ""} (${subject.columns.join(", ")})`);
    const loss = isUnique(subject) ? `Nothing enforces uniqueness on ${column}` : `No ${noun} is created on ${column}`;
    return {
      lines: [effect ?? `${loss}: the option ${code(option)} is ignored here.`],
      fix:
        run.status === "added"
          ? { words, edits, retires: retires === undefined ? [] : [retires] }
          : {
              words: `This migration may already have run, so ${effect === undefined ? `add the ${noun}` : "correct it"} in a new migration.`,
            },
    };
  },
};

function tableOf({ table: label }: Subject, { database: { catalog } }: Simulation): Table | undefined {
  const matches = [...catalog.named(bareTable(label))];
  return matches.find((named): named is Table => !isObject(named) && catalog.label(named) === label);
}

/** Whether the index or foreign key exists after the change, whichever statement created it. */
function isServed(wanted: Subject, simulation: Simulation): boolean {
  const { length } = wanted.columns;
  const serves = (object: SchemaObject) => {
    if (wanted.kind === "foreign_key")
      return object.kind === wanted.kind && sameColumns(object.columns, wanted.columns);
    if (isUnique(wanted)) return isUnique(object) && sameColumns(object.columns, wanted.columns);
    return (
      (object.kind === "index" || isUnique(object)) && sameColumns(object.columns.slice(0, length), wanted.columns)
    );
  };
  return tableOf(wanted, simulation)?.objects.some(serves) ?? false;
}

/** An ignored option is harmless if another statement creates the index, or the column is gone. */
function isLacking(wanted: Subject, simulation: Simulation): boolean {
  const table = tableOf(wanted, simulation);
  const hasColumns = table && wanted.columns.every((column) => simulation.database.findColumn(table, column));
  return hasColumns === true && !isServed(wanted, simulation);
}
