import { expect, onTestFinished, test } from "vitest";
import { ENGINES, startActiveRecord, type Engine } from "./rails/active-record.js";
import { compare, explain, tryFix } from "./rails/compare.js";
import { isAboutAName } from "./rails/failures.js";
import { recordHistory } from "./rails/record.js";
import { historySeeds } from "./support/trials.js";

test.each(Object.keys(ENGINES) as Engine[])("random histories agree with Active Record on %s", async (engine) => {
  const rails = await startActiveRecord(engine);
  onTestFinished(rails.stop);
  const seeds = historySeeds(50);
  const tally = {
    migrations: 0,
    failedOnAName: 0,
    failedOtherwise: 0,
    rollbacks: 0,
    fixesTried: 0,
    fixesThatPassed: 0,
  };
  const disagreements: string[] = [];
  for (const seed of seeds) {
    const recording = await recordHistory(rails, seed);
    let disagreement = await compare(recording);
    for (const step of recording.steps) {
      tally.migrations++;
      if (step.down) tally.rollbacks++;
      if (!step.up.failure) continue;
      const aboutAName = isAboutAName(step.up.failure);
      tally[aboutAName ? "failedOnAName" : "failedOtherwise"]++;
      const fix = aboutAName && (await tryFix(rails, recording, step));
      if (!fix) continue;
      tally.fixesTried++;
      if (fix.fixed) tally.fixesThatPassed++;
      if (fix.problem) disagreement ??= { step, problem: fix.problem };
    }
    if (!disagreement) continue;
    disagreements.push(explain(recording, disagreement));
    console.log(disagreements.at(-1));
  }
  const agreeing = `${seeds.length - disagreements.length} of ${seeds.length} histories agree`;
  console.log(`Active Record ${rails.version} on ${rails.dialect}: ${agreeing}`, tally);
  expect(disagreements.map((text) => text.split("\n")[0])).toEqual([]);
  expect(tally.fixesThatPassed).toBeGreaterThanOrEqual(Math.floor(tally.fixesTried * 0.95));
});
