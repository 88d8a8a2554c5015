import type { EventOf, Subject } from "../database/events.js";
import { isObject, type SchemaObject, type Table } from "../database/model.js";
import type { MigrationRun, Simulation } from "../simulation/simulation.js";
import { isUnique, sameColumns } from "../suggest/sameness.js";
import { bareTable } from "../suggest/words.js";
import { eventsOf } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, failure } from "./shared/wording.js";

export const ignoredOption: Rule<EventOf<"ignored-option"> & { run: MigrationRun }> = {
  name: "ignored-option",
  level: "warning",

  *find(simulation) {
    for (const event of eventsOf(simulation, "ignored-option")) {
      const key = `option ${keyOf(event.subject)}`;
      if (event.raises) yield { ...event, key, fails: true };
      else if (isLacking(event.subject, simulation))
        yield { ...event, key, uncertainty: undefined, conditional: false };
    }
  },

  advise(problem) {
    const { option, subject, remedy, edits, run, raises } = problem.seen[0];
    if (raises) {
      const isMade = problem.seen.some((seen) => isServed(seen.subject, seen.simulation));
      return {
        lines: [`${failure(problem)}: this call takes no option ${code(option)}.`],
        fix: isMade
          ? { words: "Remove it: another statement makes the index." }
          : { words: `Write ${code(remedy)} to get the index.`, edits: run.status === "edited" ? undefined : edits },
      };
    }
    const column = code(`${subject.table ?? ""} (${subject.columns.join(", ")})`);
    const loss = isUnique(subject) ? `Nothing keeps ${column} unique` : `No index is made on ${column}`;
    return {
      lines: [`${loss}: the option ${code(option)} has no effect here.`],
      fix:
        run.status === "added"
          ? { words: `Write ${code(remedy)} to get the index.`, edits }
          : { words: `This migration may be deployed, so add the index in a new one.` },
    };
  },
};

function tableOf({ table: label }: Subject, { database: { catalog } }: Simulation): Table | undefined {
  const sameNamedAll = [...catalog.named(bareTable(label))];
  return sameNamedAll.find((named): named is Table => !isObject(named) && catalog.label(named) === label);
}

/** Whether the index exists after the change, whichever statement made it. */
function isServed(wanted: Subject, simulation: Simulation): boolean {
  const { length } = wanted.columns;
  const serves = (object: SchemaObject) =>
    isUnique(wanted)
      ? isUnique(object) && sameColumns(object.columns, wanted.columns)
      : (object.kind === "index" || isUnique(object)) && sameColumns(object.columns.slice(0, length), wanted.columns);
  return tableOf(wanted, simulation)?.objects.some(serves) ?? false;
}

/** An idle option does no harm where another statement makes the index, or the column is gone. */
function isLacking(wanted: Subject, simulation: Simulation): boolean {
  const table = tableOf(wanted, simulation);
  const hasColumns = table && wanted.columns.every((column) => simulation.database.findColumn(table, column));
  return hasColumns === true && !isServed(wanted, simulation);
}
