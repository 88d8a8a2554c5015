import { expect, onTestFinished, test } from "vitest";
import { applySuggestions, checkFiles, namesOf } from "../support/check-files.js";
import { labelsOf } from "../support/replay.js";
import { HistoryWriter } from "./laravel/history-writer.js";
import { ENGINES, startLaravel, type Engine, type Laravel } from "./laravel/laravel.js";
import { Random } from "./support/random.js";
import { historySeeds } from "./support/trials.js";

const MIGRATIONS = 10;
const ABOUT_A_NAME =
  /already exists|already an? |Duplicate (key|foreign key) |duplicate key in table|errno: (121|150)|too long|Can't DROP|needed in a foreign key|(index|constraint|relation) "[^"]*"( of relation "[^"]*")? does not exist|no such index|cannot drop index|Key '.*' doesn't exist|Index \[|dropping foreign keys|after drop column|Cannot drop column/;

type Tally = Record<"migrations" | "failedOnAName" | "failedOtherwise" | "fixesTried" | "fixesThatPassed", number>;

/** Gives the first disagreement, with the history up to it. */
async function tryHistory(laravel: Laravel, seed: number, tally: Tally): Promise<string | undefined> {
  const random = new Random(seed);
  const writer = new HistoryWriter(random);
  const prefix = random.chance(0.15) ? "app_" : "";
  const settings = { dialects: [laravel.dialect], laravelVersion: laravel.version };
  const connection = `['prefix' => '${prefix}', 'prefix_indexes' => true]`;
  const connections = [laravel.driver, "mariadb"].map((name) => `'${name}' => ${connection}`).join(", ");
  const base: Record<string, string> = { "config/database.php": `<?php return ['connections' => [${connections}]];` };
  const passed: string[] = [];
  let names: string[] = [];
  await laravel.restore(prefix, []);
  for (let step = 0; step < MIGRATIONS; step++) {
    const path = `database/migrations/2024_01_01_00000${step}_step.php`;
    let source = writer.next(names);
    const disagreement = (problem: string) => {
      const ups = passed.map((each) => /up\(\): void\s*\{([^]*?)\n {4}\}/.exec(each)?.[1]);
      return `seed ${seed}: ${problem}${ups.join("")}\n${source.slice(source.indexOf("{"))}`;
    };
    const check = () => checkFiles({ base, head: { [path]: source }, ...settings });
    let report = await check();
    let up = await laravel.migrate(source, "up");
    const errors = report.findings.filter(({ severity }) => severity === "error");
    tally.migrations++;
    if (up.failure !== undefined) {
      const isAboutAName = ABOUT_A_NAME.test(up.failure);
      tally[isAboutAName ? "failedOnAName" : "failedOtherwise"]++;
      if (isAboutAName && !errors.length) return disagreement(`no error for: ${up.failure}`);
      if (!isAboutAName || !errors.every(({ suggestion }) => suggestion)) return undefined;
      source = applySuggestions({ [path]: source }, report)[path];
      report = await check();
      // A fix may uncover a second fault, which the next pass of `--fix` takes.
      if (report.findings.some(({ severity }) => severity === "error")) return undefined;
      tally.fixesTried++;
      await laravel.restore(prefix, passed);
      up = await laravel.migrate(source, "up");
      if (up.failure !== undefined)
        return ABOUT_A_NAME.test(up.failure) ? disagreement(`the fix fails: ${up.failure}`) : undefined;
      tally.fixesThatPassed++;
    } else if (errors.length) return disagreement(`false error: ${errors[0].message}`);

    names = up.names;
    const predicted = labelsOf((await namesOf({ ...base, [path]: source }, settings)).names);
    if (String(predicted) !== String(names)) return disagreement(`predicted ${predicted}, and got ${names}`);
    if (random.chance(0.3)) {
      const { failure } = await laravel.migrate(source, "down");
      const warning = report.findings.find(({ rule }) => rule === "rollback-fails");
      if (warning && failure === undefined) return disagreement(`false warning: ${warning.message}`);
      if (!warning && ABOUT_A_NAME.test(failure ?? "")) return disagreement(`no warning for the rollback: ${failure}`);
      await laravel.restore(prefix, [...passed, source]);
    }
    base[path] = source;
    passed.push(source);
  }
  return undefined;
}

test.each(Object.keys(ENGINES) as Engine[])("random histories agree with Laravel on %s", async (engine) => {
  const laravel = await startLaravel(engine);
  onTestFinished(laravel.stop);
  const seeds = historySeeds(50);
  const tally = { migrations: 0, failedOnAName: 0, failedOtherwise: 0, fixesTried: 0, fixesThatPassed: 0 };
  const disagreements: string[] = [];
  for (const seed of seeds) {
    const disagreement = await tryHistory(laravel, seed, tally);
    if (!disagreement) continue;
    disagreements.push(disagreement.split("\n")[0]);
    console.log(disagreement);
  }
  const agreeing = `${seeds.length - disagreements.length} of ${seeds.length} histories agree`;
  console.log(`Laravel ${laravel.version} on ${laravel.dialect}: ${agreeing}`, tally);
  expect(disagreements).toEqual([]);
  expect(tally.migrations).toBeGreaterThan(seeds.length);
});
