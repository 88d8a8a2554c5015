import { CannotRunError } from "../support/errors.js";
import type { Commits, Repository } from "./repository.js";

export interface Refs {
  base?: string | undefined;
  head?: string | undefined;
}

const USUAL_BASE = "origin/HEAD";
const OTHER_BASES = [
  "upstream/HEAD",
  ...["main", "master", "trunk", "develop"].flatMap((name) => [`origin/${name}`, name]),
];

/** What to ask for when the repository is opened. Most runs then need no further process to find their commits. */
export const likelyRange = ({ base = USUAL_BASE, head = "HEAD" }: Refs): [string, string] => [base, head];

/** Undefined before the first commit. `ref` is the base's. */
export async function findCommits(
  repository: Repository,
  refs: Refs,
): Promise<(Commits & { ref: string }) | undefined> {
  const { range, shallow } = repository.location;
  if (range) return { ...range, ref: refs.base ?? USUAL_BASE };
  const ref = refs.base ?? (await defaultBranch(repository));
  const head = await (refs.head === undefined ? repository.findCommit("HEAD") : repository.commit(refs.head));
  if (ref === undefined) {
    if (!head) return undefined;
    throw new CannotRunError("The default branch was not found. Name it with --base, or use --all.");
  }
  const base = await repository.commit(ref);
  const fork = await repository.mergeBase(base, head ?? base);
  if (fork) return { ref, base, fork, head: head ?? base };
  const hint = shallow ? " in this shallow clone. Run `git fetch --unshallow`" : "";
  throw new CannotRunError(`"${ref}" and "${refs.head ?? "HEAD"}" have no common ancestor${hint}.`);
}

async function defaultBranch(repository: Repository): Promise<string | undefined> {
  const bare = repository.location.root === undefined;
  for (const name of [USUAL_BASE, ...(bare ? ["HEAD"] : []), ...OTHER_BASES]) {
    if (await repository.findCommit(name)) return name;
  }
  // A clone of one branch says nothing of the others. A repository that was never cloned has no others.
  const refs = await repository.git.run([
    "for-each-ref",
    "--count=2",
    "--format=%(refname)",
    "refs/heads",
    "refs/remotes",
  ]);
  return /^refs\/heads\/(.+)\n$/.exec(refs)?.[1];
}
