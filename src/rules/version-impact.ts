import type { Subject } from "../database/events.js";
import { keyOf } from "./shared/keys.js";
import { differencesFromInstalled, type Contrast } from "./shared/other-version.js";
import type { Rule } from "./shared/rule.js";
import { code, describe } from "./shared/wording.js";

export const versionImpact: Rule<Contrast & { subject: Subject; migrationVersion: string }> = {
  name: "version-impact",
  level: "notice",

  *find({ runs }) {
    for (const run of runs) {
      for (const contrast of differencesFromInstalled(run)) {
        const [outcome, migrationVersion] = [contrast.own ?? contrast.other, run.migration.migrationVersion?.label];
        // A failure has a rule of its own, which says what the other tag would do.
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

  advise({ seen, peers }) {
    const { alternative, own, other, subject, site } = seen[0];
    const [migrationVersion, installed] = [
      code(seen[0].migrationVersion),
      `${code(alternative.label)}, the installed version's tag,`,
    ];
    if (!own) {
      return {
        lines: [`${migrationVersion} makes no ${describe(subject)}.`, `${installed} would make ${code(subject.name)}.`],
        fix: { words: "If you want the index, ask for it or use that tag." },
      };
    }
    const { name } = subject;
    const would = other ? `call it ${code(other.subject.name)}${other.fails ? ", and fail" : ""}` : "not make it";
    const isAlike = seen.length === peers.length && seen.every((each) => each.subject.name === name);
    const canPin = isAlike && other && subject.naming.by === "framework" && !own.renamed;
    return {
      lines: [
        `Under ${migrationVersion}, the ${describe(subject)} is called ${code(name)}.`,
        `${installed} would ${would}.`,
      ],
      fix: canPin
        ? {
            words: "Write the name out, so that it does not depend on the tag.",
            name,
            edits: site.editor?.setName(name),
          }
        : {
            words:
              "Choose the tag now: changing it after the merge would set fresh databases apart from deployed ones.",
          },
    };
  },
};
