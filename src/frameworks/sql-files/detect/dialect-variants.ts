import type { Candidate } from "../../../migrations/candidate.js";
import { databaseNamedBy } from "../../../migrations/database-words.js";
import { nameOf } from "../../../source/tree-paths.js";
import { groupBy } from "../../../support/collections.js";
import { isDown } from "./folders.js";

const FROM = "the files' names";

const suffixOf = (path: string) =>
  nameOf(path)
    .split(".")
    .slice(1, -1)
    .find((word) => /^[a-z\d]+$/.test(word) && databaseNamedBy(word, FROM)) ?? "";

/** `sqlite` and `sqlite3` are one database, as are `pg` and `postgres`. */
const databaseOf = (path: string) =>
  JSON.stringify(databaseNamedBy(suffixOf(path).replace(/^(cockroachdb|crdb)$/, "cockroach"), FROM) ?? null);

/** `1_users.mysql.up.sql` takes the place of `1_users.up.sql` on MySQL, and runs nowhere else. */
export function splitByFileNames(candidate: Candidate): Candidate[] {
  const shared = candidate.files.filter((path) => !suffixOf(path));
  const groups = groupBy(candidate.files.filter(suffixOf), databaseOf);
  if (!groups.size) return [candidate];
  // golang-migrate has no such variants, so its rules on versions do not hold.
  const layout = candidate.layout === "golang-migrate" ? "plain" : candidate.layout;
  const slotOf = (path: string) => `${/\d+/.exec(nameOf(path))?.[0] ?? path} ${isDown(path)}`;
  return [...groups.values()].map((own) => {
    const suffix = suffixOf(own[0]);
    const taken = new Set(own.map(slotOf));
    return {
      ...candidate,
      name: `${candidate.name} (${suffix})`,
      layout,
      files: [...own, ...shared.filter((path) => !taken.has(slotOf(path)))],
      evidence: databaseNamedBy(suffix, FROM) ?? candidate.evidence,
    };
  });
}
