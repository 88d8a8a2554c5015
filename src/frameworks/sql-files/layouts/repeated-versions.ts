import { groupBy } from "../../../support/collections.js";
import type { Event } from "../../../database/events.js";
import { topOf } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { Entry, Layout } from "./layout.js";

/** A history that went on for this many migrations after a repeat is run by something that allows repeats. */
const OUTLIVED_BY = 3;

/** `entries` are in running order. */
export function repeatedVersions(
  layout: Layout,
  entries: readonly Entry[],
  fileAt: (path: string) => SourceFile,
): Event[] {
  if (layout.repeats === "runs both") return [];
  const groups = groupBy(entries, ({ role, version }) => `${role === "code" ? "up" : role} ${version}`);
  const ups = [...groups].filter(([key]) => key.startsWith("up ")).map(([, group]) => group);
  const outlived = ups.slice(0, -OUTLIVED_BY).filter((group) => group.length > 1);
  return [...groups.values()].flatMap((group) =>
    group.flatMap((entry): Event[] => {
      const other = group.find((each) => each !== entry);
      // The way up says it already.
      if (!other || (entry.role === "down" && (groups.get(`up ${entry.version}`)?.length ?? 0) > 1)) return [];
      const older = outlived.find(([first]) => first.version !== entry.version)?.[0];
      const refuses = layout.repeats === "refuses";
      return [
        {
          type: "bad-version",
          problem: `${layout.title} ${refuses ? "refuses" : "runs only one of"} two migrations with the version \`${entry.version}\`, and \`${other.path}\` has it too.`,
          remedy: "Give the newer migration a version of its own.",
          site: topOf(fileAt(entry.path)),
          other: topOf(fileAt(other.path)),
          uncertainty: refuses
            ? older && `the version \`${older.version}\` is repeated as well, so another tool may run these files`
            : `${layout.title} skips the other without an error`,
        },
      ];
    }),
  );
}
