import fc from "fast-check";
import { expect, test } from "vitest";
import { Database } from "../../../src/database/database.js";
import { parseDialect } from "../../../src/database/dialects/index.js";
import { readLaravelHistory } from "../../../src/frameworks/laravel/history.js";
import cases from "../../fixtures/recorded-laravel-cases.json" with { type: "json" };
import moreCases from "../../fixtures/recorded-laravel-php.json" with { type: "json" };
import { treeOf } from "../../support/trees.js";
import { APPLICATION, PATH } from "./support.js";

const numRuns = Number(process.env.NAMECHECK_FUZZ_RUNS ?? 300);
const dialects = ["postgresql", "mariadb", "sqlite", "sqlserver", "oracle"].map(parseDialect);
const samples = [...cases, ...moreCases].flatMap(({ files }) =>
  Object.entries(files).flatMap(([path, text]) => (path.startsWith("database/") ? [text] : [])),
);
const VALUES =
  `null true -1 1e9 NAN '' 'a.b.c' 'posts' 'slug' 'constructor' [] [[]] [1=>[]] X::y() env('A','b') $this $table
  $x fn()=>1 DB::raw('') collect([1]) Schema::class ...$x ...['a'=>1] name:'a'`.split(/\s+/);
const METHODS = [...new Set(samples.join("\n").match(/(?<=->|::| )\w+(?=\()/g))].filter((name) => name !== "up");
const TARGETS = /'[^'\n]*'|\$\w+|(?<=->|::|[ (])\w+(?=\()/g;

/** Replaces values by values and methods by methods, so that most results are still PHP. */
const mutants = fc
  .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 }))
  .map(([sample, changes]) =>
    changes.reduce((text, [where, what]) => {
      const targets = [...text.matchAll(TARGETS)];
      const { 0: old, index } = targets[where % targets.length];
      const choices = /^\w/.test(old) ? METHODS : VALUES;
      return text.slice(0, index) + choices[what % choices.length] + text.slice(index + old.length);
    }, sample),
  );

test("no migration makes the evaluation throw, or points outside its file", async () => {
  const property = fc.asyncProperty(
    mutants,
    fc.constantFrom(...dialects),
    fc.constantFrom("8.0", "12.4"),
    async (text, dialect, version) => {
      const files = { ...APPLICATION, [PATH]: text };
      const paths = Object.keys(files).filter((path) => path.endsWith(".php"));
      const set = {
        name: "",
        layout: "laravel",
        root: "",
        files: paths,
        dialects: [dialect],
        framework: { version },
        notes: [],
      };
      const [start, mutant] = (await readLaravelHistory(set, treeOf(files))).migrations;
      const db = new Database(dialect);
      start.up(db);
      const events = db.log.capture(() => [mutant.up(db), mutant.down(db)]);
      for (const { site } of events) {
        for (const { start, end, file } of [
          site,
          ...(site.editor?.setName("a") ?? []),
          ...(site.editor?.remove?.() ?? []),
        ])
          expect(start >= 0 && start <= end && end <= file.text.length).toBe(true);
      }
    },
  );
  await fc.assert(property, { numRuns, seed: 1 });
});
