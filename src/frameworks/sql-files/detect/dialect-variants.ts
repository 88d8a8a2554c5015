import type { Candidate } from "../../../migrations/candidate.js";
import { databaseNamedBy } from "../../../migrations/database-words.js";
import { nameOf } from "../../../source/tree-paths.js";
import { groupBy } from "../../../support/collections.js";
import { isDown } from "./folders.js";

const FROM = "the files' names";

/** The database that each word stands for, or nothing. A long history repeats the same few words thousands of times. */
const databases = new Map<string, string>();

/** `sqlite` and `sqlite3` are one database, as are `pg` and `postgres`. */
function databaseOf(word: string): string {
  let database = databases.get(word);
  if (database === undefined) {
    const named = /^[a-z\d]+$/.test(word) && databaseNamedBy(word.replace(/^(cockroachdb|crdb)$/, "cockroach"), FROM);
    databases.set(word, (database = named ? JSON.stringify(named) : ""));
  }
  return database;
}

const suffixOf = (path: string) => nameOf(path).split(".").slice(1, -1).find(databaseOf) ?? "";

/** `1_users.mysql.up.sql` takes the place of `1_users.up.sql` on MySQL, and runs nowhere else. */
export function splitByFileNames(candidate: Candidate): Candidate[] {
  const groups = groupBy(candidate.files, (path) => databaseOf(suffixOf(path)));
  const shared = groups.get("") ?? [];
  groups.delete("");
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
