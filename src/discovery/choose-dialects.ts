import type { Dialect } from "../database/dialect.js";
import { parseDialect } from "../database/dialects/index.js";
import { listOf } from "../support/prose.js";
import type { Candidate } from "../migrations/candidate.js";
import { familyOf } from "../migrations/database-words.js";
import type { MigrationSet } from "../migrations/migration-set.js";

const titles = (dialects: readonly Dialect[]) => listOf(dialects.map(({ title }) => title));

/** Of the configured dialects, those that the set is written for. */
function matchingDialects({ evidence, portable }: Candidate, configured: readonly Dialect[]): Dialect[] {
  if ("unsupported" in evidence) return [];
  if (portable || "guesses" in evidence) return [...configured];
  return configured.filter(({ id }) => evidence.dialects.some((own) => familyOf(own) === familyOf(id)));
}

/**
 * Configured dialects replace detected ones. Among several sets, though, SQL that was written for one server is
 * never run on another.
 */
export function assignDialects(
  candidates: readonly Candidate[],
  configured: Dialect[],
  explicit: boolean,
): Dialect[][] {
  const simulated = candidates.filter(({ evidence }) => !("unsupported" in evidence));
  const eligible = explicit && !simulated.length ? candidates : simulated;
  const overrules =
    eligible.length === 1 || !eligible.some((candidate) => matchingDialects(candidate, configured).length);
  return candidates.map((candidate) =>
    overrules && eligible.includes(candidate) ? configured : matchingDialects(candidate, configured),
  );
}

/** The set, or why it is not checked. `configured` comes from `assignDialects`, and is absent when no dialect is configured. */
export function withDialects(candidate: Candidate, configured: Dialect[] | undefined): MigrationSet | string {
  const { evidence, name, layout, root, files, unregistered, dump, framework } = candidate;
  const set = { name, layout, root, files, unregistered, dump, framework };
  if (configured?.length) return { ...set, dialects: configured, notes: [] };
  if ("unsupported" in evidence)
    return `it is for ${evidence.unsupported} (from ${evidence.from}), which is not simulated`;
  const dialects = ("guesses" in evidence ? evidence.guesses : evidence.dialects).map((id) => parseDialect(id));
  if ("guesses" in evidence) {
    const note = `No database was detected for \`${name}\`, so it was checked on ${titles(dialects)}, and only a failure on all of them is an error. Set \`dialects\` to name yours.`;
    return { ...set, dialects, dialectsGuessed: true, testsOnly: evidence.testsOnly, notes: [note] };
  }
  if (configured)
    return `it is for ${titles(dialects)} (from ${evidence.from}), which is not among the configured dialects`;
  const versions = dialects.map(({ id, title, version }) => (id === "sqlite" ? title : `${title} ${version}`));
  const subject = evidence.from.includes("`") ? "" : ` for \`${name}\``;
  const note = `Assumed ${versions.join(" and ")}${subject}, from ${evidence.from}.`;
  return { ...set, dialects, testsOnly: evidence.testsOnly, notes: [note] };
}
