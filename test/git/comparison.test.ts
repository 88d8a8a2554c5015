import { describe, expect, it } from "vitest";
import { compareListings } from "../../src/git/comparison.js";
import { comparisonOf } from "../support/trees.js";

describe("compareListings", () => {
  it("tells added, modified, renamed and deleted files", () => {
    const { changes } = comparisonOf({
      base: { edited: "1", moved: "2", gone: "3", kept: "4" },
      head: { edited: "5", moved: null, there: "2", gone: null, fresh: "6" },
    });
    expect(changes).toEqual([
      { status: "modified", path: "edited" },
      { status: "added", path: "fresh" },
      { status: "deleted", path: "gone" },
      { status: "renamed", path: "there", previousPath: "moved" },
    ]);
  });

  it.each([
    ["db/1_users.rb", "db/1_people.rb"],
    ["db/1_users.rb", "db/2_users.rb"],
    ["db/1_users.rb", "archive/1_users.rb"],
    ["sql/V1.2__users.sql", "sql/V1.3__users.sql"],
    ["m/1_init/migration.sql", "m/2_init/migration.sql"],
  ])("follows an edited file from %s to %s", (previousPath, path) => {
    const { changes } = comparisonOf({
      base: { [previousPath]: "old" },
      head: { [previousPath]: null, [path]: "new" },
    });
    expect(changes).toEqual([{ status: "renamed", path, previousPath }]);
  });

  it.each([
    ["db/1_users.rb", "db/2_posts.rb"],
    ["m/1_users/migration.sql", "m/2_posts/migration.sql"],
    ["m/1_users.up.sql", "m/1_users.down.sql"],
    ["sql/V1_1__users.sql", "sql/V1_2__posts.sql"],
  ])("does not take %s and %s for one file", (gone, come) => {
    const { changes } = comparisonOf({ base: { [gone]: "old" }, head: { [gone]: null, [come]: "new" } });
    expect(changes.map(({ status }) => status).sort()).toEqual(["added", "deleted"]);
  });

  it("lays the head's changes over a base that has moved on", async () => {
    const { changes, merged } = comparisonOf({
      fork: { shared: "old", dropped: "x" },
      base: { shared: "new", theirs: "t", picked: "p" },
      head: { ours: "o", picked: "p", dropped: null },
    });
    expect(changes).toEqual([{ status: "added", path: "ours" }]);
    expect([...merged.paths].sort()).toEqual(["ours", "picked", "shared", "theirs"]);
    expect((await merged.read(["shared"])).get("shared")).toMatchObject({ text: "new" });
  });

  it("keeps one copy of a file that the base moved and the head edited", () => {
    const { changes, merged } = comparisonOf({
      fork: { "1_a.rb": "old" },
      base: { "2_a.rb": "old" },
      head: { "1_a.rb": "new" },
    });
    expect([...merged.paths]).toEqual(["1_a.rb"]);
    expect(changes).toEqual([{ status: "renamed", path: "1_a.rb", previousPath: "2_a.rb" }]);
  });

  it("reads a blob once, gives both trees the same file, and says which content is missing", async () => {
    const batches: string[][] = [];
    const listing = new Map(Object.entries({ a: "1", b: "1", lost: "2" }));
    const { base, merged } = compareListings({ base: listing, head: listing }, async (ids) => {
      batches.push([...ids]);
      return new Map([["1", Buffer.from("text")]]);
    });
    const [before, after] = await Promise.all([base.read(["a", "b", "lost", "absent"]), merged.read(["a"])]);
    expect(batches).toEqual([["1", "2"]]);
    expect(after.get("a")).toBe(before.get("a"));
    expect([...before.keys()]).toEqual(["a", "b", "lost"]);
    expect(before.get("lost")).toMatchObject({ problem: expect.stringContaining("missing") });
  });
});
