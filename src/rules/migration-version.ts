import type { EventOf } from "../database/events.js";
import { allEvents } from "./shared/events.js";
import type { Rule } from "./shared/rule.js";

export const migrationVersion: Rule<EventOf<"bad-version">> = {
  name: "migration-version",
  level: "error",

  *find(simulation) {
    for (const event of allEvents(simulation)) {
      if (event.type === "bad-version") yield { ...event, key: `version ${event.problem}` };
    }
  },

  advise({ seen: [{ problem, remedy, edits, other }], certain }) {
    return {
      lines: [certain ? "This migration cannot run." : "This migration may not run.", problem],
      fix: { words: remedy, edits },
      related: other && [{ span: other, label: "The other migration" }],
    };
  },
};
