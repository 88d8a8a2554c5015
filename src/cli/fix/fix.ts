import { withCheck, type CheckRun } from "../../check/local.js";
import { CannotRunError } from "../../support/errors.js";
import type { CheckOptions } from "../../check/options.js";
import { editsOf, type Finding } from "../../findings/report.js";
import { isSame, planEdits } from "./apply.js";
import { rewriteOf, writeAll, type Rewrite } from "./rewrite.js";

/** One fix can reveal the next finding, so fixing repeats until a pass changes nothing. */
const MOST_PASSES = 10;

/** Applies the suggestions, then hands `use` the check of what remains. */
export async function withFix<Result>(
  options: CheckOptions,
  use: (run: CheckRun, fixed: Finding[]) => Promise<Result>,
): Promise<Result> {
  if (options.head !== undefined) throw new CannotRunError("--fix edits the working tree, so it takes no --head.");
  const fixed: Finding[] = [];
  for (let pass = 0; ; pass++) {
    const last = await withCheck(options, async (run) => {
      const applied = pass < MOST_PASSES ? await fixOnce(run) : [];
      fixed.push(...applied);
      return applied.length ? undefined : { result: await use(run, fixed) };
    });
    if (last) return last.result;
  }
}

/** Returns the fixed findings. A file that cannot be fixed gets a note in the report. */
async function fixOnce({ report, tree, folder }: CheckRun): Promise<Finding[]> {
  if (!folder) throw new CannotRunError("--fix edits the working tree, and a bare repository has none.");
  let findings = report.findings.filter((finding) => finding.suggestion);
  for (;;) {
    const plan = planEdits(findings);
    const files = await tree.read([...plan.keys()]);
    const rewrites: Rewrite[] = [];
    const refused = new Set<string>();
    for (const [path, edits] of plan) {
      const file = files.get(path);
      const rewrite = file && "text" in file ? rewriteOf(folder, file, edits) : "it cannot be read";
      if (typeof rewrite === "object") {
        rewrites.push(rewrite);
      } else {
        refused.add(path);
        report.notes.push(`\`${path}\` was not fixed: ${rewrite}.`);
      }
    }
    if (!refused.size) {
      writeAll(rewrites);
      return findings.filter((finding) =>
        editsOf(finding).every((edit) => plan.get(edit.file)?.some((planned) => isSame(edit, planned))),
      );
    }
    findings = findings.filter((finding) => !editsOf(finding).some((edit) => refused.has(edit.file)));
  }
}
