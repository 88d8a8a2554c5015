import { describe, expect, test } from "vitest";
import { touchesMigrations } from "../../src/discovery/paths.js";
import { loadSettings } from "../../src/check/settings.js";
import type { SettingsOverrides } from "../../src/config/settings.js";
import { CannotRunError } from "../../src/support/errors.js";
import { SourceFile } from "../../src/source/source-file.js";
import { treeOf } from "../support/trees.js";

const load = (yaml: string | null, overrides: SettingsOverrides = {}) =>
  loadSettings(overrides, treeOf({ ".github/namecheck.yml": yaml }));
const labels = ({ dialects }: { dialects: { label: string }[] }) => dialects.map(({ label }) => label);

describe("merging", () => {
  test.each([null, "", "# nothing yet\n", "rules:\nsets:\n"])("the config %j gives the defaults", async (yaml) => {
    expect(await load(yaml)).toMatchObject({ dialects: [], sets: [], failOn: "error", comment: true });
  });

  test("an input wins over the file, and an empty one does not", async () => {
    const yaml = "dialects: mysql\nfail-on: Warning\ncomment: false\nrules: { opaque-name: OFF }";
    const kept = await load(yaml, { dialects: " ", failOn: "", comment: "" });
    expect([labels(kept), kept.failOn, kept.comment]).toEqual([["mysql"], "warning", false]);
    expect(kept.rules).toEqual({ "opaque-name": "off" });
    const overridden = await load(yaml, { dialects: "sqlite", failOn: "NEVER", comment: "True" });
    expect([labels(overridden), overridden.failOn, overridden.comment]).toEqual([["sqlite"], "never", true]);
  });

  test("lists split at commas and lines, but not inside a glob's braces", async () => {
    const settings = await load(null, {
      dialects: ["Postgres@15, MYSQL2\r\n sqlite3,\n", "mysql"],
      migrations: "./db/{migrate,post_migrate}/, engines\\a\\db",
    });
    expect(labels(settings)).toEqual(["postgresql@15", "mysql", "sqlite"]);
    expect(settings.migrations).toEqual(["db/{migrate,post_migrate}", "engines/a/db"]);
  });

  test.each([
    ["7.0", "7.0.10"],
    ["7.1.0", "7.1.0"],
    ["7", "7.2.3"],
    ["8.2.0.alpha", "8.2.0.alpha"],
  ])("rails-version: %s means %s", async (written, version) => {
    expect((await load(`rails-version: ${written}`)).versions["rails-version"]).toBe(version);
  });

  test("sets inherit the file's dialects, and `migrations` from outside replaces them", async () => {
    const yaml = "dialects: mysql\nsets:\n- migrations: a\n- { name: b, migrations: b, dialects: sqlite }";
    expect((await load(yaml)).sets.map((set) => [set.name, labels(set)])).toEqual([
      ["a", ["mysql"]],
      ["b", ["sqlite"]],
    ]);
    const narrowed = await load(yaml, { migrations: "c" });
    expect([narrowed.sets, labels(narrowed)]).toEqual([[], ["mysql"]]);
  });
});

describe("paths", () => {
  test("flags start at the working directory, and the file's paths where its .github is", async () => {
    expect((await load(null, { workingDirectory: "./api/", migrations: "db" })).migrations).toEqual(["api/db"]);
    expect((await load("migrations: api/db", { workingDirectory: "api" })).migrations).toEqual(["api/db"]);
  });

  test("working-directory in the file moves both", async () => {
    expect(await load("working-directory: api\nmigrations: db")).toMatchObject({
      workingDirectory: "api",
      migrations: ["api/db"],
    });
  });

  test("the working directory's own config wins", async () => {
    const tree = treeOf({ ".github/namecheck.yml": "migrations: a", "api/.github/namecheck.yaml": "migrations: b" });
    expect((await loadSettings({ workingDirectory: "api" }, tree)).migrations).toEqual(["api/b"]);
  });

  test("a config file may come from outside the tree", async () => {
    const config = new SourceFile("../team.yml", "fail-on: notice");
    expect((await load("fail-on: never", { config })).failOn).toBe("notice");
  });
});

describe("faults", () => {
  test.each([
    ["comment: true\ndialect: mysql", '2: Unknown key "dialect". Did you mean "dialects"?'],
    [
      "rules:\n  name-too-long: error\n  opaque-names: off",
      '3: Unknown rule "opaque-names". Did you mean "opaque-name"?',
    ],
    ["rules:\n  stale-name: warn", '2: Unknown level "warn". Did you mean "warning"?'],
    ["rules:\n  stale-name: false", "2: Expected one of: error, warning, notice, off."],
    ["rules:\n  - stale-name", "2: Expected `key: value` pairs, not a list."],
    ["\nfail-on: errors", '2: Unknown level "errors". Did you mean "error"?'],
    ["dialects:\n  - mysql\n  - postgress", '3: Unknown dialect "postgress"'],
    ["dialects: mysql, orcle", '1: Unknown dialect "orcle"'],
    ["dialects: 5", "1: Expected a list"],
    ["naming:\n  index: idx_{tabel}", '2: Unknown placeholder "tabel". Did you mean "table"?'],
    ["naming:\n  index: idx_{referenced_table}", '2: Unknown placeholder "referenced_table"'],
    ["naming:\n  index: idx_{table", "2: The braces"],
    ["naming:\n  index: {table}", "2: Expected text. Quote it if it starts with {."],
    ["sets:\n  - name: a\n    migration: db", '3: Unknown key "migration". Did you mean "migrations"?'],
    ["sets:\n  - migrations: a\n  - name: b", '3: The key "migrations" is missing.'],
    ["sets:\n  - migrations: []", "2: Expected at least one folder or glob."],
    ["sets:\n  - migrations: a\n    layout: flywey", '3: Unknown layout "flywey". Did you mean "flyway"?'],
    ["sets:\n  - migrations: a\n  - migrations: a", '3: Two sets are called "a".'],
    ["migrations: /db", '1: "/db" must be a relative path'],
    ["rails-version: latest", '1: "latest" is not a Rails version.'],
    ["future: 1\nversion: 2", "2: This release reads only `version: 1`."],
    ["comment: true\ncomment: false", "2: This is not valid YAML"],
    ["\nmigrations: **/db", "2: No anchor is called */db. Quote a glob that starts with *."],
    ["- mysql", "1: Expected `key: value` pairs."],
    ["a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> x\n", "2: "],
  ])("%j", async (yaml, message) => {
    const error = await load(yaml).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CannotRunError);
    expect(error.message).toContain(`.github/namecheck.yml:${message}`);
    expect(error.message).not.toContain("\n");
  });

  test.each([
    [{ failOn: "sometimes" }, 'Unknown fail-on value "sometimes"'],
    [{ comment: "yes" }, 'Unknown comment value "yes"'],
    [{ migrations: "../other" }, "inside the repository"],
    [{ workingDirectory: "a/../.." }, "inside the repository"],
    [{ config: "missing.yml" }, "missing.yml is not in the repository"],
  ])("%j", async (overrides, message) => {
    await expect(load(null, overrides)).rejects.toThrow(message);
  });
});

describe("touchesMigrations", () => {
  const touches = (path: string, previousPath?: string) =>
    touchesMigrations([{ status: "modified", path, previousPath }], { sets: [] });

  test.each([
    "db/migrate/001_a.rb",
    "db/queue_schema.rb",
    "m/V1__A.SQL",
    "m/002_fill.go",
    "drizzle/meta/_journal.json",
    "api/Gemfile.lock",
    "a.gemspec",
  ])("%s matters", (path) => expect(touches(path)).toBe(true));

  test.each(["README.md", "app/models/user.rb", "main.go", "yarn.lock"])("%s does not", (path) =>
    expect(touches(path)).toBe(false),
  );

  test("a migration that is moved away matters", () => expect(touches("notes.txt", "db/migrate/1_a.rb")).toBe(true));
});
