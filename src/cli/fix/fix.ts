import { withCheck, type CheckRun } from "../../check/local.js";
import type { CheckOptions } from "../../check/options.js";
import type { Finding } from "../../findings/report.js";
import { CannotRunError } from "../../support/errors.js";
import { Fixer } from "./fixer.js";
import { writeAll } from "./rewrite.js";

/** Applies the suggestions, then hands `use` the check of what remains. */
export async function withFix<Result>(
  options: CheckOptions,
  use: (run: CheckRun, fixed: Finding[]) => Promise<Result>,
): Promise<Result> {
  if (options.head !== undefined) throw new CannotRunError("--fix edits the working tree, so it takes no --head.");
  const show = (run: CheckRun, fixed: Finding[], notes: Iterable<string>) => {
    run.report.notes.push(...notes);
    return use(run, fixed);
  };
  const first = await withCheck(options, async (run) => {
    if (!run.folder) throw new CannotRunError("--fix edits the working tree, and a bare repository has none.");
    const fixer = new Fixer(run, run.folder);
    const { rewrites, fixed } = await fixer.fixAll();
    if (!rewrites.size) return { result: await show(run, fixed, fixer.notes) };
    writeAll([...rewrites.values()]);
    return { fixed, notes: fixer.notes };
  });
  return first.fixed ? withCheck(options, (run) => show(run, first.fixed, first.notes)) : first.result;
}
