import { placeAt } from "../findings/places.js";
import type { Finding } from "../findings/report.js";
import { databaseNamedBy } from "../migrations/database-words.js";
import type { DraftFinding } from "../rules/shared/rule.js";
import { placeOf } from "../rules/shared/wording.js";
import type { Fix } from "../suggest/fix.js";
import { groupBy, type Group } from "../support/collections.js";
import { listOf } from "../support/prose.js";

export interface WordedFinding {
  draft: DraftFinding;
  finding: Finding;
  fix: Fix | undefined;
}

/** Merges the findings that say the same about copies of one migration in dialect folders. */
export function mergeCopies(findings: readonly WordedFinding[]): WordedFinding[] {
  const counts = new Map<string, number>();
  const groups = groupBy(findings, ({ draft, finding: { rule, severity, file } }) => {
    const about = [rule, severity, draft.violations[0].key].join("\n");
    // Equal findings within one file are paired with their copies in order.
    const count = counts.get(`${about}\n${file}`) ?? 0;
    counts.set(`${about}\n${file}`, count + 1);
    return [about, count, withoutDialect(file)].join("\n");
  });
  return [...groups.values()].map(merged);
}

const withoutDialect = (path: string): string =>
  path.replace(/sql[-_]server|[a-z\d]+/gi, (word) => (databaseNamedBy(word, path) ? "*" : word));

/** The merged finding stands on a copy that has edits, and the other copies' edits become its companions. */
function merged(group: Group<WordedFinding>): WordedFinding {
  const first = group.find(({ fix }) => fix?.edits?.length) ?? group[0];
  const copies = group.filter((each) => each !== first);
  if (!copies.length) return first;
  const { draft, finding, fix } = first;
  const places = copies.map((copy) => `${placeOf(copy.draft.violations[0].site)} (${copy.draft.dialects})`);
  const related = copies.map((copy) => ({
    ...placeAt(copy.draft.violations[0].site),
    label: `The same on ${copy.draft.dialects}`,
  }));
  const editsOfCopies = copies.flatMap((copy) =>
    copy.fix?.edits?.length ? [...copy.fix.edits, ...(copy.fix.companions ?? [])] : [],
  );
  return {
    draft,
    finding: {
      ...finding,
      dialects: [...new Set(group.flatMap((each) => each.finding.dialects))],
      message: `${finding.message}\nThe same applies to ${listOf(places)}.`,
      related: [...(finding.related ?? []), ...related],
    },
    fix: fix && { ...fix, companions: [...(fix.companions ?? []), ...editsOfCopies] },
  };
}
