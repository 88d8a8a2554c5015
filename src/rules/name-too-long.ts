import { lengthOf } from "../database/length.js";
import { listOf } from "../support/prose.js";
import { hasSuggestedNames } from "./shared/advisor.js";
import { eventsAt, rejectionsOf, type RejectionOf } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import { otherVersionSentence } from "./shared/other-version.js";
import type { DraftFinding, Rule } from "./shared/rule.js";
import { code, failure, namerOf, nounOf, titleOf } from "./shared/wording.js";

type TooLong = RejectionOf<"too-long">;

export const nameTooLong: Rule<TooLong> = {
  name: "name-too-long",
  level: "error",
  summary: "A name is longer than the framework or the database allows.",

  *find(simulation) {
    for (const rejection of rejectionsOf(simulation, "too-long")) yield { ...rejection, key: keyOf(rejection.subject) };
  },

  advise(draft, advisor) {
    const { subject, limit, renamed, run, site } = draft.violations[0];
    const noun = nounOf(subject.kind);
    const bytes = Math.min(...draft.violations.map((each) => each.limit.length));
    const isPlain = lengthOf(subject.name, "bytes") === subject.name.length;
    const length = `${lengthOf(subject.name, limit.unit)} ${isPlain ? "characters" : limit.unit} long`;
    const what = renamed?.cause ? `the rename makes the ${noun} name` : `the ${noun} name is`;
    return {
      lines: [
        `${failure(draft)}: ${what} ${length}.`,
        `${origin(draft)}; ${limits(draft)}.`,
        truncatedElsewhere(draft),
        otherVersionSentence(run, site, subject),
      ],
      fix: hasSuggestedNames(subject)
        ? advisor.newName(draft, subject, { fails: true, renamed, bytes })
        : { words: `Give the ${noun} a name of at most ${bytes} ${isPlain ? "characters" : limit.unit}.` },
    };
  },
};

function origin({ violations: [{ subject, renamed, simulation }] }: DraftFinding<TooLong>): string {
  const name = code(subject.name);
  if (renamed?.cause) return `${namerOf(subject, simulation)} will rename ${code(renamed.from.name)} to ${name}`;
  return subject.naming.by === "author"
    ? `It is named ${name}`
    : `${namerOf(subject, simulation)} will name it ${name}`;
}

function limits({ violations, peers }: DraftFinding<TooLong>): string {
  const isPlain = violations.every(({ subject }) => lengthOf(subject.name, "bytes") === subject.name.length);
  const titles = new Map<string, string[]>();
  for (const { limit, simulation } of violations) {
    const text = isPlain ? String(limit.length) : `${limit.length} ${limit.unit}`;
    titles.set(text, [...(titles.get(text) ?? []), titleOf(simulation, peers)]);
  }
  if (titles.size === 1) return `the limit is ${listOf(titles.keys())}`;
  return `the limit is ${[...titles].map(([limit, dialects]) => `${limit} on ${listOf(dialects)}`).join(", and ")}`;
}

function truncatedElsewhere({ violations: [{ site, key, run }], peers }: DraftFinding<TooLong>): string | undefined {
  for (const peer of peers) {
    for (const event of eventsAt(peer, run, site)) {
      if (event.type !== "truncated" || keyOf(event.subject) !== key) continue;
      return `${titleOf(peer, peers)} accepts the name, but truncates it to ${event.limit.length} ${event.limit.unit}.`;
    }
  }
  return undefined;
}
