import type { Subject } from "../database/events.js";
import { keyOf } from "./shared/keys.js";
import { differencesFromInstalled, type Contrast } from "./shared/other-version.js";
import type { Rule } from "./shared/rule.js";
import { code, describe } from "./shared/wording.js";

export const versionImpact: Rule<Contrast & { subject: Subject; migrationVersion: string }> = {
  name: "version-impact",
  level: "notice",
  summary: "A name depends on the migration's version, which is older than the installed framework.",

  *find({ runs }) {
    for (const run of runs) {
      for (const contrast of differencesFromInstalled(run)) {
        const outcome = contrast.own ?? contrast.other;
        const migrationVersion = run.migration.migrationVersion?.label;
        // A failure has a rule of its own, which says what the other version would do.
        if (!outcome || !migrationVersion || contrast.own?.fails) continue;
        yield {
          ...contrast,
          migrationVersion,
          subject: outcome.subject,
          site: outcome.site,
          key: keyOf(outcome.subject),
        };
      }
    }
  },

  advise({ violations, peers }) {
    const { alternative, own, other, subject, site } = violations[0];
    const migrationVersion = code(violations[0].migrationVersion);
    const installed = `${code(alternative.label)}, the installed version,`;
    if (!own) {
      return {
        lines: [
          `${migrationVersion} creates no ${describe(subject)}.`,
          `${installed} would create ${code(subject.name)}.`,
        ],
        fix: { words: "If you want the index, add it explicitly or use that migration version." },
      };
    }
    const { name } = subject;
    const would = other ? `name it ${code(other.subject.name)}${other.fails ? ", and fail" : ""}` : "not create it";
    const isAlike = violations.length === peers.length && violations.every((each) => each.subject.name === name);
    const canPin = isAlike && other && subject.naming.by === "framework" && !own.renamed;
    return {
      lines: [
        `Under ${migrationVersion}, the ${describe(subject)} is named ${code(name)}.`,
        `${installed} would ${would}.`,
      ],
      fix: canPin
        ? {
            words: "Pass the name explicitly, so that it does not depend on the migration version.",
            name,
            edits: site.editor?.setName(name),
          }
        : {
            words:
              "Choose the migration version now. Changing it after the merge would make fresh databases differ from deployed ones.",
          },
    };
  },
};
