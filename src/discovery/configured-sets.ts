import type { SetSettings } from "../config/settings.js";
import { frameworkOf } from "../frameworks/index.js";
import type { Candidate } from "../migrations/candidate.js";
import { dialectsOf } from "../migrations/database-words.js";
import { groupBy } from "../support/collections.js";

/** One entry of `sets` is one database, unless its paths cover several applications or dialects' folders. */
export function asConfigured(candidates: readonly Candidate[], wanted: SetSettings): Candidate[] {
  const dialectKey = ({ evidence }: Candidate) =>
    "unsupported" in evidence ? evidence.unsupported : String(dialectsOf(evidence));
  const differ = new Set(candidates.map(dialectKey).filter(Boolean)).size > 1;
  // A framework that has a version has one for each application, so its applications stay apart.
  const owner = ({ layout, root }: Candidate) => (frameworkOf(layout).version ? `${layout} ${root}` : "");
  const groups = groupBy(candidates, (each) => `${owner(each)} ${differ ? dialectKey(each) : ""}`);
  return [...groups.values()].map((group) => {
    const first = group.find(dialectKey) ?? group[0];
    const isSameFramework = wanted.layout && frameworkOf(wanted.layout) === frameworkOf(first.layout);
    return {
      ...first,
      name: groups.size > 1 ? `${wanted.name} (${first.name})` : wanted.name,
      layout: (isSameFramework ? wanted.layout : undefined) ?? first.layout,
      files: [...new Set(group.flatMap(({ files }) => files))],
      dump: wanted.dump === false ? undefined : (wanted.dump ?? first.dump),
    };
  });
}

/** Says how a configured `layout` contradicts the set's files. Such a set would pass every change unread. */
export async function layoutMisfit(
  found: readonly Candidate[],
  { name, layout }: SetSettings,
): Promise<string | undefined> {
  const [first] = found;
  if (!layout || !first) return undefined;
  const framework = frameworkOf(layout);
  const files = found.filter((each) => frameworkOf(each.layout) === framework).flatMap((each) => each.files);
  if (found.some((each) => each.layout === layout)) return undefined;
  if (files.length && (await framework.runsAny?.(layout, files))) return undefined;
  const example = first.files[0] ? `, such as ${first.files[0]},` : "";
  return `The set "${name}" has \`layout: ${layout}\`, but its files${example} have the layout ${first.layout}. Correct \`layout\`, or remove it.`;
}
