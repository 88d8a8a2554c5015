import { readFileSync, writeFileSync } from "node:fs";
import { ENGINES } from "../rails/active-record.js";
import { isTooOld, mergeRun } from "./merge.js";
import { runCase } from "./run-case.js";

/** A case runs on the engines that its runs name, even as a bare `{ "dialect": "sqlite" }`, or else on all. */
function enginesOf({ id, runs = [] }) {
  const engines = runs.length ? runs.map(({ dialect }) => dialect.split("@")[0]) : Object.keys(ENGINES);
  const unknown = engines.find((engine) => !ENGINES[engine]);
  if (unknown) throw new Error(`${id}: ${unknown} cannot be recorded. Use ${Object.keys(ENGINES).join(", ")}.`);
  return new Set(engines);
}

/** Runs the cases whose id matches on the installed engines, and merges what they did into the file. */
export async function recordFixture(path, pattern, onRun) {
  const cases = JSON.parse(readFileSync(path, "utf8"));
  const chosen = cases.filter(({ id }) => pattern.test(id)).map((recorded) => [recorded, enginesOf(recorded)]);
  if (!chosen.length) throw new Error(`No id in ${path} matches ${pattern}`);
  const servers = {};
  try {
    for (const [recorded, engines] of chosen) {
      recorded.runs = (recorded.runs ?? []).filter(({ outcome }) => outcome);
      for (const engine of engines) {
        servers[engine] ??= await ENGINES[engine].start?.();
        const run = await runCase(recorded.files, engine, servers[engine]);
        const isLeftOut = isTooOld(recorded.runs, run);
        if (!isLeftOut) recorded.runs = mergeRun(recorded.runs, run);
        onRun?.(recorded.id, run, isLeftOut);
      }
    }
  } finally {
    await Promise.all(Object.values(servers).map((server) => server?.stop()));
  }
  writeFileSync(path, `${JSON.stringify(cases, null, 1)}\n`);
}
