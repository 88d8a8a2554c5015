import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkFiles, namesOf } from "./support/check-files.js";
import { rulesThatFit } from "./support/engine-messages.js";
import { labelsOf, rollBack } from "./support/replay.js";

/** A run lists the versions that behaved alike under the key `framework`. Plain SQL has none. */
const RECORDINGS = [
  { framework: "rails", setting: "railsVersion", fixtures: ["cases", "lookups"] },
  { framework: "laravel", setting: "laravelVersion", fixtures: ["laravel-cases", "laravel-php"] },
];

/** Failures that are predicted under a rule that does not fit the engine's message. Remove a line once it fits. */
const MISFITS = {
  // The index exists, and a constraint needs it.
  "laravel/drop-unique-as-index on postgresql@15": "name-not-found",
  // The column exists, and an index needs it.
  "laravel/sqlite-drop-indexed-column on sqlite": "name-not-found",
  // Laravel refuses the statement without looking for the key.
  "laravel/sqlite-drop-foreign on sqlite": "name-not-found",
};

const read = (name) => JSON.parse(readFileSync(new URL(`fixtures/recorded-${name}.json`, import.meta.url), "utf8"));

/** The versions of one run behaved alike, so the oldest and the newest stand for them outside CI. */
const versionsToTry = (versions) =>
  process.env.NAMECHECK_EVERY_VERSION ? versions : new Set([versions[0], versions.at(-1)]);

/** The change that adds the file which failed, or else the last file. */
function changeOf({ files }, run, version) {
  const tag = version?.split(".", 2).join(".");
  const entries = Object.entries(files).map(([path, text]) => [path, text.replaceAll("[INSTALLED]", `[${tag}]`)]);
  const at = run.file ? Object.keys(files).indexOf(run.file) : entries.length - 1;
  return { base: Object.fromEntries(entries.slice(0, at)), head: Object.fromEntries([entries[at]]) };
}

function expectCause(rules, message, where) {
  const fitting = rulesThatFit(message);
  expect(fitting, `test/support/engine-messages.ts has no pattern for: ${message}`).not.toEqual([]);
  expect(rules, `${where} said: ${message}`).toContainEqual(expect.toBeOneOf(fitting));
}

async function expectFailure(run, change, settings, where, misfit) {
  const { findings } = await checkFiles({ ...change, ...settings });
  const errors = findings.filter(({ severity }) => severity === "error");
  expect([...new Set(errors.map(({ file }) => file))], where).toEqual([run.file]);
  const rules = errors.map(({ rule }) => rule);
  if (!misfit) return expectCause(rules, run.error, where);
  expect(rules, where).toEqual([misfit]);
  expect(rulesThatFit(run.error), "This is no misfit any more").not.toContain(misfit);
}

async function expectSuccess({ names, rollback }, change, settings, where) {
  const { findings } = await checkFiles({ ...change, ...settings });
  const errors = findings.filter(({ severity }) => severity === "error");
  expect(errors, where).toEqual([]);
  const files = { ...change.base, ...change.head };
  expect(labelsOf((await namesOf(files, settings)).names), where).toEqual(names.toSorted());
  if (!rollback) return;
  const warned = findings.some(({ rule }) => rule === "rollback-fails");
  expect(warned, `rollback-fails, ${where}`).toBe(rollback.outcome === "fails");
  // Rails refuses to start such a rollback, which is no fault of a name.
  if (rollback.outcome === "irreversible") return;
  const [after] = await rollBack(files, settings, 1);
  if (rollback.outcome === "ok") {
    expect(after.names, `names after the rollback, ${where}`).toEqual(rollback.names.toSorted());
  } else {
    // One rule reports every failing rollback, so the cause comes from what the database refused.
    const rules = after.rejections.map(({ reason }) => (reason === "in-use" ? "index-in-use" : `name-${reason}`));
    expectCause(rules, rollback.error, `the rollback, ${where}`);
  }
}

for (const { framework, setting, fixtures } of RECORDINGS) {
  for (const recorded of fixtures.flatMap(read)) {
    describe(recorded.id, () => {
      for (const run of recorded.runs) {
        const passes = run.outcome === "ok";
        const versions = run[framework] ?? [undefined];
        test(`${passes ? "passes" : "fails"} on ${run.dialect} ${versions.join(" ")}`, async () => {
          for (const version of versionsToTry(versions)) {
            const change = changeOf(recorded, run, version);
            const settings = { dialects: [run.dialect], [setting]: version };
            const where = version ? `${framework} ${version}` : "plain SQL";
            if (passes) await expectSuccess(run, change, settings, where);
            else await expectFailure(run, change, settings, where, MISFITS[`${recorded.id} on ${run.dialect}`]);
          }
        });
      }
    });
  }
}
