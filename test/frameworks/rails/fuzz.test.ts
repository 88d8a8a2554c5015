import fc from "fast-check";
import { expect, test } from "vitest";
import { Database } from "../../../src/database/database.js";
import { parseDialect } from "../../../src/database/dialects/index.js";
import { readRailsHistory } from "../../../src/frameworks/rails/history.js";
import cases from "../../fixtures/recorded-cases.json" with { type: "json" };
import expressions from "../../fixtures/ruby-expressions.json" with { type: "json" };
import { treeOf } from "../../support/trees.js";
import { APPLICATION, migration, PATH } from "./support.js";

const numRuns = Number(process.env.NAMECHECK_FUZZ_RUNS ?? 500);
const dialects = ["postgresql", "mariadb", "sqlite", "sqlserver", "oracle"].map(parseDialect);
const samples = [
  ...cases.flatMap(({ files }) =>
    Object.entries(files).flatMap(([path, text]) => (path.endsWith(".rb") ? [text.replace("INSTALLED", "7.1")] : [])),
  ),
  ...expressions.map(([code]) =>
    migration(`add_index :posts, (${code})`.replace(/\((.*(class|module|def) .*)\)/, ":a; $1")),
  ),
];
const VALUES = [
  "nil",
  "true",
  "0",
  "-1",
  "1e9",
  '""',
  '"a.b.c"',
  '"lower(a)"',
  ":posts",
  ":slug",
  "[]",
  "[[]]",
  "{}",
  "Foo",
  "ENV['X']",
  "self",
  "(1..)",
  "/a/",
  "connection",
  "->{}",
  "x",
];
const METHODS = [...new Set(samples.join("\n").match(/\b[a-z_]{2,}[?!]?/g))].filter(
  (word) =>
    !/^(def|end|do|if|unless|else|class|module|begin|rescue|ensure|case|when|then|while|for|in|return|break|next|yield|nil|true|false|self|super|not|and|or)$/.test(
      word,
    ),
);
const OPTIONS = [
  "name",
  "index",
  "foreign_key",
  "column",
  "unique",
  "if_exists",
  "if_not_exists",
  "id",
  "primary_key",
  "polymorphic",
  "to_table",
  "bulk",
  "force",
];

/** Swapping whole words keeps most files valid Ruby, so that they reach the evaluator. */
const mutated = fc
  .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 }))
  .map(([text, swaps]) =>
    swaps.reduce((current, [place, choice]) => {
      const words = [...current.matchAll(/(?<![:\w]):\w+|"[^"\n]*"|\b(true|false|\d+)\b|\b[a-z]+_[a-z_]+\b(?!:)/g)];
      const word = words[place % words.length];
      const pool = /^[a-z]+_/.test(word?.[0] ?? "") ? METHODS : VALUES;
      return word
        ? current.slice(0, word.index) + pool[choice % pool.length] + current.slice(word.index + word[0].length)
        : current;
    }, text),
  );

const { statement } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...VALUES),
    fc.constantFrom(":posts", ":slug", ":users"),
    tie("call"),
  ),
  option: fc.tuple(fc.constantFrom(...OPTIONS), tie("value")).map(([key, value]) => `${key}: ${value}`),
  call: fc
    .tuple(
      fc.constantFrom("", "", "t.", ...VALUES.map((value) => `(${value}).`)),
      fc.oneof(
        fc.constantFrom(...METHODS),
        fc.constantFrom(...METHODS.filter((name) => /^(add|remove|rename|create|change|drop)_/.test(name))),
      ),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(tie("option"), { maxLength: 2 }),
      fc.option(tie("value")),
    )
    .map(
      ([receiver, name, args, options, block]) =>
        `${receiver}${name}(${[...args, ...options].join(", ")})${block ? ` { |t, x| ${block} }` : ""}`,
    ),
  statement: fc
    .tuple(tie("call"), fc.constantFrom("", "", " if Foo.x", " rescue nil", " while Foo.x"))
    .map((parts) => parts.join("")),
}));
const generated = fc.array(statement, { minLength: 1, maxLength: 5 }).map((lines) => migration(lines.join("\n")));

test("no migration crashes the evaluator or keeps it from ending", { timeout: 3_600_000 }, async () => {
  const property = fc.asyncProperty(
    fc.oneof(mutated, generated),
    fc.constantFrom(...dialects),
    async (text, dialect) => {
      const files = { ...APPLICATION, [PATH]: text };
      const set = {
        name: "",
        layout: "rails",
        root: "",
        files: Object.keys(files).slice(1),
        dialects: [dialect],
        notes: [],
      };
      const [start, change] = (await readRailsHistory(set, treeOf(files))).migrations;
      const db = new Database(dialect);
      start.up(db);
      const events = db.log.capture(() => {
        change.up(db);
        change.down(db);
      });
      for (const { site } of events) {
        expect(site.end).toBeLessThanOrEqual(site.file.text.length);
        for (const edit of site.editor?.setName("new_name") ?? []) expect(edit.start).toBeLessThanOrEqual(edit.end);
      }
    },
  );
  await fc.assert(property, { seed: Number(process.env.NAMECHECK_SEED ?? 1), numRuns });
});
