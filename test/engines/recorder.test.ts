import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/temporary.js";
import { mergeRun } from "./recorder/merge.js";
import { recordFixture } from "./recorder/record-fixture.js";

const CASES = ["cases", "lookups", "laravel-cases", "laravel-php"].flatMap((name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/recorded-${name}.json`, import.meta.url), "utf8")),
);
const caseOf = (id) => CASES.find((recorded) => recorded.id === id);

async function recorded(cases) {
  const { dir, read } = temporaryFolder({ "cases.json": JSON.stringify(cases) });
  await recordFixture(join(dir, "cases.json"), /./);
  return JSON.parse(read("cases.json"));
}

/** The installed releases need not be among the recorded ones. */
const withoutVersions = (runs) =>
  runs.map((run) => ({ ...run, dialect: run.dialect.split("@")[0], rails: undefined, laravel: undefined }));

test("recording a case again finds only what its fixture has", async () => {
  const before = [
    "rails/default-names",
    "rails/index-twice",
    "rails/guarded-drop-rolled-back",
    "rails/exclusion-is-no-column-index",
    "rails/unique-and-exclusion",
    "sql/index-name-on-two-tables",
    "sql/name-of-65",
    "laravel/default-names",
    "laravel/down-wrong-name",
    "laravel/index-twice",
    "laravel/macro",
  ].map(caseOf);
  const after = await recorded(before);
  for (const [at, { id, runs }] of before.entries()) {
    expect(withoutVersions(after[at].runs), id).toEqual(withoutVersions(runs));
  }
});

test("a new case is recorded on the dialects that it names, or else on all", async () => {
  const [rails, laravel] = ["rails/default-names", "laravel/default-names"].map(caseOf);
  const [onAll, onOne] = await recorded([
    { ...rails, runs: undefined },
    { ...laravel, runs: [{ dialect: "sqlite" }] },
  ]);
  expect(withoutVersions(onAll.runs)).toEqual(withoutVersions(rails.runs));
  expect(withoutVersions(onOne.runs)).toEqual(withoutVersions(laravel.runs.filter((run) => run.dialect === "sqlite")));
});

test("a version moves to the run that behaved like it, or gets its own", () => {
  const run = (name, ...rails) => ({ dialect: "sqlite", rails, outcome: "ok", names: [name] });
  const runs = [run("t.a", "6.1.7", "7.0.10"), run("t.b", "7.1.0")];
  expect(mergeRun(runs, run("t.a", "7.0.9"))).toEqual([run("t.a", "6.1.7", "7.0.9", "7.0.10"), runs[1]]);
  expect(mergeRun(runs, run("t.a", "7.1.0"))).toEqual([run("t.a", "6.1.7", "7.0.10", "7.1.0")]);
  expect(mergeRun(runs, run("t.c", "6.1.7"))).toEqual([run("t.a", "7.0.10"), runs[1], run("t.c", "6.1.7")]);
});
