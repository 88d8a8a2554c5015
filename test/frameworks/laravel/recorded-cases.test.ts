import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkFiles, namesOf } from "../../support/check-files.js";
import { labelsOf, rollBack } from "../../support/replay.js";

interface Outcome {
  outcome: "ok" | "fails";
  names?: string[];
}

/** A history, and what real engines did with it. A run lists the versions of Laravel that behaved alike. */
interface Case {
  id: string;
  files: Record<string, string>;
  runs: (Outcome & { dialect: string; laravel: string[]; file?: string; rollback?: Outcome })[];
}

const read = (name: string): Case[] =>
  JSON.parse(readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), "utf8"));

async function holdAgainst({ files }: Case, run: Case["runs"][number], laravelVersion: string) {
  const paths = Object.keys(files);
  const changed = run.file ?? paths.at(-1)!;
  const base = Object.fromEntries(Object.entries(files).slice(0, paths.indexOf(changed)));
  const head = { [changed]: files[changed] };
  const settings = { dialects: [run.dialect], laravelVersion };
  const where = `Laravel ${laravelVersion} on ${run.dialect}`;
  const { findings } = await checkFiles({ base, head, ...settings });
  const failing = findings.filter(({ severity }) => severity === "error").map(({ file }) => file);
  expect([...new Set(failing)], where).toEqual(run.outcome === "fails" ? [changed] : []);
  if (run.outcome === "fails") return;
  expect(labelsOf((await namesOf(files, settings)).names), where).toEqual(run.names?.toSorted());
  if (!run.rollback) return;
  const warned = findings.some(({ rule }) => rule === "rollback-fails");
  expect(warned, `rollback-fails, ${where}`).toBe(run.rollback.outcome === "fails");
  if (!run.rollback.names) return;
  const [{ names }] = await rollBack(files, settings, 1);
  expect(names, `names after the rollback, ${where}`).toEqual(run.rollback.names.toSorted());
}

for (const recorded of ["recorded-laravel-cases.json", "recorded-laravel-php.json"].flatMap(read)) {
  test(recorded.id, async () => {
    for (const run of recorded.runs) {
      // Behaviour changes only between runs, so the oldest and the newest version stand for a run's others.
      for (const version of new Set([run.laravel[0], run.laravel.at(-1)!])) await holdAgainst(recorded, run, version);
    }
  });
}
