// Every framework meets the same situations, and must come to the same verdicts.
import { describe, expect, test } from "vitest";
import { applySuggestions, checkFiles } from "../../support/check-files.js";
import { historyOf, MEMBERS } from "./members.js";

describe.each(Object.entries(MEMBERS))("%s", (_name, member) => {
  const { sql, partlyKnownSql, ifUnknown, ifColumn, caught, unknownCall, forever, raise, broken } = member;
  const START = ["t", "u"].flatMap((table) => [
    sql(`CREATE TABLE ${table} (a int, b int)`),
    sql(`CREATE INDEX i ON ${table} (a)`),
  ]);
  const repeatOn = (table) => sql(`CREATE INDEX i ON ${table} (b)`);
  const addOn = (table) => sql(`CREATE INDEX j ON ${table} (b)`);
  const dropOn = (table, name = "j") => sql(`DROP INDEX ${name} ON ${table}`);

  /** Checks the last body as a change on top of the others. */
  async function check(...bodies) {
    const base = historyOf(member, [START.join("\n"), ...bodies.slice(0, -1)]);
    const head = Object.fromEntries([member.file(bodies.length + 1, bodies.at(-1))]);
    const report = await checkFiles({ base, head, dialects: [member.dialect] });
    const errors = report.findings.filter(({ severity }) => severity === "error").map(({ rule }) => rule);
    return { errors, isListed: report.unanalyzed.length > 0, report, head };
  }

  /** Which of a collision and a missing index are still errors on a table, after this body. */
  const stillErrors = async (body, table = "t") => (await check(body, `${repeatOn(table)}\n${dropOn(table)}`)).errors;
  const BOTH = ["name-collision", "name-not-found"];

  test("plain code is certain", async () => {
    expect(await stillErrors(addOn("u"))).toEqual(BOTH);
    expect(await check(addOn("t"), dropOn("t"))).toMatchObject({ errors: [], isListed: false });
  });

  describe("an unknown condition", () => {
    test("makes a failure under it no error", async () => {
      expect((await check(ifUnknown(repeatOn("t")))).errors).toEqual([]);
    });

    test("leaves open only what it guards", async () => {
      expect(await stillErrors(ifUnknown(addOn("t")))).toEqual(["name-collision"]);
      expect(await stillErrors(ifUnknown(dropOn("t", "i")))).toEqual(["name-not-found"]);
      expect(await stillErrors(ifUnknown(addOn("t")), "u")).toEqual(BOTH);
    });

    test("leaves open whether a column that it adds exists", async () => {
      const guarded = ifColumn("t", "slug", dropOn("t", "i"));
      expect(
        (await check(ifUnknown(sql("ALTER TABLE t ADD COLUMN slug int")), guarded, dropOn("t", "i"))).errors,
      ).toEqual([]);
    });

    test("has branches that never meet", async () => {
      expect((await check(ifUnknown(addOn("t"), addOn("t")))).errors).toEqual([]);
      expect((await check(ifUnknown(addOn("u"), addOn("t")), dropOn("t"))).errors).toEqual([]);
    });
  });

  describe("partly known SQL", () => {
    const ADDS_COLUMN = partlyKnownSql("ALTER TABLE t ADD COLUMN slug varchar(", ")");

    test.each([
      ["adds a column", ADDS_COLUMN, BOTH],
      ["adds an index", partlyKnownSql("CREATE INDEX ", " ON t (b)"), ["name-collision"]],
      ["drops an index", partlyKnownSql("DROP INDEX ", " ON t"), ["name-not-found"]],
      ["does anything", partlyKnownSql("ALTER TABLE t ", ""), []],
    ])("that %s is listed, and leaves the rest certain", async (_what, body, errors) => {
      expect(await check(body)).toMatchObject({ errors: [], isListed: true });
      expect(await stillErrors(body)).toEqual(errors);
      expect(await stillErrors(body, "u")).toEqual(BOTH);
    });

    test("on an unknown table reaches every table", async () => {
      expect(await stillErrors(partlyKnownSql("CREATE INDEX j ON ", " (b)"), "u")).toEqual(["name-collision"]);
    });

    test("that creates a table leaves its contents open", async () => {
      const created = partlyKnownSql("CREATE TABLE v (a int, ", ")");
      expect((await check(created, ifColumn("v", "a", addOn("v")), dropOn("v", "k"))).errors).toEqual([]);
      expect(await stillErrors(created)).toEqual(BOTH);
    });

    test("on rows changes nothing", async () => {
      const body = partlyKnownSql("UPDATE t SET a = ", "");
      expect((await check(body)).isListed).toBe(false);
      expect(await stillErrors(body)).toEqual(BOTH);
    });

    test("may have added the column that a guard asks for", async () => {
      const guarded = ifColumn("t", "slug", sql("CREATE INDEX j ON t (slug)"));
      expect((await check(ADDS_COLUMN, guarded, dropOn("t"))).errors).toEqual([]);
      expect((await check(guarded, dropOn("t"))).errors).toEqual(["name-not-found"]);
    });
  });

  test("a caught exception is no error, and skips the rest of its block", async () => {
    const body = caught(`${repeatOn("t")}\n${addOn("t")}`);
    expect((await check(body)).errors).toEqual([]);
    expect(await stillErrors(body, "u")).toEqual(BOTH);
    expect((await check(body, addOn("t"))).errors).toEqual([]);
  });

  test("an unknown call is listed, and may change only the table that it is given", async () => {
    expect(await check(unknownCall("t"))).toMatchObject({ errors: [], isListed: true });
    expect(await stillErrors(unknownCall("t"))).toEqual([]);
    expect(await stillErrors(unknownCall("t"), "u")).toEqual(BOTH);
  });

  test("an endless loop ends, and what it may have done is no later error", async () => {
    const body = forever(`${addOn("t")}\n${dropOn("t")}`);
    expect((await check(body)).errors).toEqual([]);
    expect((await check(body, dropOn("t"))).errors).toEqual([]);
  });

  test("a file that does not parse is listed, and may have done anything", async () => {
    expect((await check(broken)).isListed).toBe(true);
    expect(await stillErrors(broken)).toEqual([]);
  });

  test.runIf(raise)("what follows an exception is listed, and may have run", async () => {
    expect(await check(`${raise}\n${addOn("t")}`)).toMatchObject({ errors: [], isListed: true });
    expect((await check(`${raise}\n${addOn("t")}`, dropOn("t"))).errors).toEqual([]);
  });

  test("a fix that removes a call's only statement removes the call", async () => {
    const { report, head } = await check(`${addOn("u")}\n${sql("CREATE INDEX i ON t (a)")}`);
    expect(Object.values(applySuggestions(head, report))).toEqual([member.file(2, addOn("u"))[1]]);
  });
});
