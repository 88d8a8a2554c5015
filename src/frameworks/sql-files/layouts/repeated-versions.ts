import { groupBy } from "../../../support/collections.js";
import type { Event } from "../../../database/events.js";
import { topOf } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { Entry, Layout } from "./layout.js";

/** A history that went on for this many migrations after a repeat is run by something that allows repeats. */
const TOLERATED_AFTER = 3;

/** `entries` are in running order. */
export function repeatedVersions(
  layout: Layout,
  entries: readonly Entry[],
  fileAt: (path: string) => SourceFile,
  isBorrowed = false,
): Event[] {
  if (layout.repeats === "runs both") return [];
  const groups = groupBy(entries, ({ role, version }) => `${role === "code" ? "up" : role} ${version}`);
  const ups = [...groups].filter(([key]) => key.startsWith("up ")).map(([, group]) => group);
  const tolerated = ups.slice(0, -TOLERATED_AFTER).filter((group) => group.length > 1);
  const otherRunner = isBorrowed ? "the repository seems to run these files with another tool" : undefined;
  return [...groups.values()].flatMap((group) =>
    group.flatMap((entry): Event[] => {
      const other = group.find((each) => each !== entry);
      // A repeat in the up files is reported there, and not again for their down files.
      if (!other || (entry.role === "down" && (groups.get(`up ${entry.version}`)?.length ?? 0) > 1)) return [];
      const older = tolerated.find(([first]) => first.version !== entry.version)?.[0];
      const refuses = layout.repeats === "refuses";
      return [
        {
          type: "bad-version",
          problem: `${layout.title} ${refuses ? "refuses" : "runs only one of"} two migrations with the version \`${entry.version}\`, and \`${other.path}\` has it too.`,
          remedy: "Give the newer migration a unique version.",
          site: topOf(fileAt(entry.path)),
          other: topOf(fileAt(other.path)),
          uncertainty: refuses
            ? (otherRunner ??
              (older && `the version \`${older.version}\` is repeated as well, so another tool may run these files`))
            : `${layout.title} skips the other without an error`,
        },
      ];
    }),
  );
}
