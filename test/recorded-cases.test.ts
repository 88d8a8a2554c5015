import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkFiles, namesOf } from "./support/check-files.js";
import { labelsOf, rollBack } from "./support/replay.js";

interface Outcome {
  /** Rails refuses to start an `irreversible` rollback, which is no fault of a name. */
  outcome: "ok" | "fails" | "irreversible";
  names?: string[];
}

/** A history, and what real engines did with it. A run lists the versions of Active Record that behaved alike. */
interface Case {
  id: string;
  files: Record<string, string>;
  runs: (Outcome & { dialect: string; rails?: string[]; file?: string; rollback?: Outcome })[];
}

const read = (name: string): Case[] => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"));

async function holdAgainst({ files: written }: Case, run: Case["runs"][number], railsVersion: string | undefined) {
  const paths = Object.keys(written);
  const changed = run.file ?? paths.at(-1)!;
  const tag = railsVersion?.split(".", 2).join(".") ?? "";
  const filesAt = (some: string[]) =>
    Object.fromEntries(some.map((path) => [path, written[path].replace("INSTALLED", tag)]));
  const [base, head] = [filesAt(paths.slice(0, paths.indexOf(changed))), filesAt([changed])];
  const settings = { dialects: [run.dialect], railsVersion };
  const { findings } = await checkFiles({ base, head, ...settings });
  const errors = findings.filter((finding) => finding.severity === "error");
  const version = `Active Record ${railsVersion ?? "not used"}`;
  if (run.outcome === "fails") {
    expect(
      errors.map((error) => error.file),
      version,
    ).toContain(changed);
    return;
  }
  expect(errors, version).toEqual([]);
  const files = { ...base, ...head };
  expect(labelsOf((await namesOf(files, settings)).names), version).toEqual(run.names?.toSorted());
  if (!run.rollback) return;
  const warned = findings.some((finding) => finding.rule === "rollback-fails");
  expect(warned, `rollback-fails, ${version}`).toBe(run.rollback.outcome === "fails");
  if (!run.rollback.names) return;
  const [{ names }] = await rollBack(files, settings, 1);
  expect(names, `names after the rollback, ${version}`).toEqual(run.rollback.names.toSorted());
}

for (const recorded of ["recorded-cases.json", "recorded-lookups.json"].flatMap(read)) {
  describe(recorded.id, () => {
    for (const run of recorded.runs) {
      test(`${run.outcome === "ok" ? "passes" : "fails"} on ${run.dialect} ${run.rails?.join(" ") ?? ""}`, async () => {
        // The versions of one run behaved alike, so the oldest and the newest stand for them outside CI.
        const versions = run.rails ?? [undefined];
        const tried = process.env.NAMECHECK_EVERY_VERSION ? versions : new Set([versions[0], versions.at(-1)]);
        for (const version of tried) await holdAgainst(recorded, run, version);
      });
    }
  });
}
