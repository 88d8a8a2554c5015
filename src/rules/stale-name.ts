import type { RenameCause, Subject } from "../database/events.js";
import { listOf } from "../support/prose.js";
import { bareTable, findRun, withoutRun, wordsOf } from "../suggest/words.js";
import { eventsOf } from "./shared/events.js";
import type { Rule } from "./shared/rule.js";
import { code } from "./shared/wording.js";

export const staleName: Rule<{ cause: RenameCause; stale: Subject[] }> = {
  name: "stale-name",
  level: "notice",
  summary: "After a rename, index and constraint names still refer to the old table or column.",

  *find(simulation) {
    // An object whose automatic rename failed is reported by the rule for that failure.
    const refused = new Set(
      [...eventsOf(simulation, "rejected")].map(({ rejection }) => rejection.renamed?.from.object),
    );
    for (const { cause, table, objects, site } of eventsOf(simulation, "owner-renamed")) {
      const stale = objects.filter((subject) => {
        const { object } = subject;
        if (!object?.name || object.name !== subject.name || !simulation.database.catalog.has(object)) return false;
        const isRenamedBack =
          cause.of === "table" ? object.table.name === cause.from : object.columns.includes(cause.from);
        return !isRenamedBack && !refused.has(object) && refersToOldName(subject, cause);
      });
      if (stale.length) yield { cause, stale, site, key: `rename ${table} ${cause.from}`.toLowerCase() };
    }
  },

  advise({ violations }) {
    const { cause } = violations[0];
    const stale = violations.flatMap((each) => each.stale);
    const isHashed = (subject: Subject) => subject.naming.form === "hashed" && !spells(subject, cause);
    const spelled = new Set(stale.filter((subject) => !isHashed(subject)).map(({ name }) => code(name)));
    const hashed = new Set(stale.filter(isHashed).map(({ name }) => code(name)));
    const old = code(cause.from);
    const count = spelled.size + hashed.size;
    return {
      lines: [
        `After this rename, ${count === 1 ? "one name still refers" : `${count} names still refer`} to the old ${cause.of} ${old}.`,
        spelled.size ? `It remains in ${listOf(spelled, 6)}.` : undefined,
        hashed.size
          ? `It remains in the hash of ${listOf(hashed, 6)}, so the same constraint on a new ${old} would collide.`
          : undefined,
      ],
      fix: {
        words: spelled.size
          ? `Rename ${count === 1 ? "it" : "them"} in this migration too, or later migrations will have to use the old name.`
          : `If ${old} is ever reused, give its constraints explicit names.`,
      },
    };
  },
};

function refersToOldName(subject: Subject, cause: RenameCause): boolean {
  const { columns, uses = [], naming } = subject;
  if (cause.of === "column" && ![...columns, ...uses].includes(cause.to)) return false;
  if (!naming.basis || (naming.form !== "hashed" && naming.form !== "truncated")) return spells(subject, cause);
  return cause.of === "table"
    ? bareTable(naming.basis.table) === cause.from
    : naming.basis.columns.includes(cause.from);
}

/** Whether the old name is in the object's name, and not just as a part of the table's or a column's current name. */
function spells({ name, table, columns }: Subject, { from }: RenameCause): boolean {
  const old = wordsOf(from);
  const present = [bareTable(table), ...columns].map(wordsOf).filter((words) => findRun(words, old) >= 0);
  return findRun(present.reduce(withoutRun, wordsOf(name)), old) >= 0;
}
