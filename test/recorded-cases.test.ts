import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkFiles, namesOf } from "./support/check-files.js";
import { labelsOf, rollBack } from "./support/replay.js";

/** A run lists the versions that behaved alike under the key `framework`. Plain SQL has none. */
const RECORDINGS = [
  { framework: "rails", setting: "railsVersion", fixtures: ["cases", "lookups"] },
  { framework: "laravel", setting: "laravelVersion", fixtures: ["laravel-cases", "laravel-php"] },
];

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

async function expectFailure(run, change, settings, where) {
  const { findings } = await checkFiles({ ...change, ...settings });
  const errors = findings.filter(({ severity }) => severity === "error");
  expect([...new Set(errors.map(({ file }) => file))], where).toEqual([run.file]);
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
  if (rollback.names) expect(after.names, `names after the rollback, ${where}`).toEqual(rollback.names.toSorted());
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
            else await expectFailure(run, change, settings, where);
          }
        });
      }
    });
  }
}
