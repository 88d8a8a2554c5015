import type { DumpMismatch } from "../simulation/simulation.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, describe, placeOf } from "./shared/wording.js";

export const dumpMismatch: Rule<DumpMismatch> = {
  name: "dump-mismatch",
  level: "warning",
  summary: "The committed schema dump has a different name than the migration creates.",

  *find({ dumpMismatches }, { peers }) {
    for (const mismatch of dumpMismatches) {
      const { made, dumped } = mismatch;
      // A dump comes from one server, so matching any configured dialect is enough.
      const fitsAnother = peers.some(({ database }) => database.catalog.named(dumped.name).size > 0);
      if (!fitsAnother) yield { ...mismatch, site: made.site, key: keyOf(made) };
    }
  },

  advise({ violations: [{ made, dumped }] }) {
    const dump = code(dumped.site.file.path);
    return {
      lines: [
        `Loading ${dump} and running this migration give the ${describe(made)} different names.`,
        `The migration names it ${code(made.name)}, and ${placeOf(dumped.site)} names it ${code(dumped.name)}.`,
      ],
      fix: { words: `Regenerate ${dump} from a database that has run the migration as it is now.` },
      related: [{ span: dumped.site, label: `The dump has ${code(dumped.name)}` }],
    };
  },
};
