import type { EventOf } from "../database/events.js";
import { allEvents } from "./shared/events.js";
import type { Rule } from "./shared/rule.js";

export const migrationVersion: Rule<EventOf<"bad-version">> = {
  name: "migration-version",
  level: "error",
  summary: "The migration tool refuses or skips a migration because of its version, class or file name.",

  *find(simulation) {
    for (const event of allEvents(simulation)) {
      if (event.type === "bad-version") yield { ...event, key: `version ${event.problem}` };
    }
  },

  advise({ violations: [{ problem, remedy, edits, other }], uncertainty }) {
    return {
      lines: [uncertainty ? "This migration may not run." : "This migration cannot run.", problem],
      fix: { words: remedy, edits },
      related: other && [{ span: other, label: "The other migration" }],
    };
  },
};
