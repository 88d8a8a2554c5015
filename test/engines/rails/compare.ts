import { applySuggestions, checkFiles, namesOf } from "../../support/check-files.js";
import { labelsOf, rollBack } from "../../support/replay.js";
import type { ActiveRecord } from "./active-record.js";
import { isAboutAName, needsIndex } from "./failures.js";
import { passed, type Recording, type Step } from "./record.js";

export interface Disagreement {
  step: Step;
  problem: string;
}

const settingsOf = ({ dialect, version }: Recording) => ({ dialects: [dialect], railsVersion: version });
const before = ({ steps }: Recording, step: Step) => passed(steps.slice(0, steps.indexOf(step)));

function filesOf({ initializer }: Recording, steps: Step[]) {
  const migrations = Object.fromEntries(steps.map(({ path, source }) => [path, source]));
  return { ...(initializer && { "config/initializers/tables.rb": initializer }), ...migrations };
}

/** Reviews one step as a pull request on top of the steps that passed before it. */
async function review(recording: Recording, step: Step) {
  const base = filesOf(recording, before(recording, step));
  const head = { [step.path]: step.source };
  const report = await checkFiles({ base, head, ...settingsOf(recording) });
  return {
    report,
    head,
    files: { ...base, ...head },
    errors: report.findings.filter((each) => each.severity === "error"),
  };
}

function difference(real: string[], predicted: string[]): string | undefined {
  const lacking = real.filter((name) => !predicted.includes(name));
  const extra = predicted.filter((name) => !real.includes(name));
  return lacking.length || extra.length ? `names lack [${lacking}] and have extra [${extra}]` : undefined;
}

/** The lines of the outermost statement around a line. Rails runs a block's calls late, so it blames the block. */
function statementAround(source: string, line: number | null): [first: number, last: number] {
  const lines = source.split("\n");
  if (line === null) return [1, lines.length];
  const opens = (text: string) => /^ {4}(?!end$)\S/.test(text);
  const next = lines.findIndex((text, index) => index >= line && opens(text));
  return [lines.slice(0, line).findLastIndex(opens) + 1, next < 0 ? lines.length : next];
}

async function compareUp(recording: Recording, step: Step): Promise<string | undefined> {
  const { report, errors, files } = await review(recording, step);
  const { failure, names } = step.up;
  const [first, last] = failure ? statementAround(step.source, failure.line) : [Infinity, Infinity];
  const early = errors.find((error) => error.line < (failure?.line ?? first));
  if (early) return `false error on line ${early.line}: ${early.message}`;
  if (failure) {
    const missed = isAboutAName(failure) && !errors.some((error) => error.line <= last);
    return missed ? `missed on line ${failure.line}: ${failure.message}` : undefined;
  }
  const [unanalyzed] = report.unanalyzed;
  if (unanalyzed) return `line ${unanalyzed.line} was not analyzed: ${unanalyzed.reason}`;
  const wrongNames = difference(names, labelsOf((await namesOf(files, settingsOf(recording))).names));
  if (wrongNames || step !== passed(recording.steps).at(-1)) return wrongNames;
  const warning = report.findings.find((finding) => finding.rule === "rollback-fails");
  return rollbackOutcome(step, warning?.message);
}

function rollbackOutcome({ source, down }: Step, predicted: string | undefined): string | undefined {
  const real = down?.failure;
  // The rollback drops a table that existed before, so later lookups fail because the table is missing.
  if (real && /create_table .*(force|if_not_exists):/.test(source)) return undefined;
  if (!real) return predicted && `rollback passes, against: ${predicted}`;
  return isAboutAName(real) && !predicted ? `rollback missed: ${real.message}` : undefined;
}

/** The first point at which namecheck diverges from the recording. */
export async function compare(recording: Recording): Promise<Disagreement | undefined> {
  for (const step of recording.steps) {
    const problem = await compareUp(recording, step);
    if (problem) return { step, problem };
  }
  const history = passed(recording.steps);
  const undone = history.filter((step) => step.down).reverse();
  if (!undone.length) return undefined;
  const predictions = await rollBack(filesOf(recording, history), settingsOf(recording), undone.length);
  for (const [at, step] of undone.entries()) {
    const { rejections, names } = predictions[at];
    const wrongNames = step.down?.names && difference(step.down.names, names);
    const problem = rollbackOutcome(step, rejections[0]?.reason) ?? (wrongNames && `rollback: ${wrongNames}`);
    if (problem) return { step, problem };
  }
  return undefined;
}

/**
 * Runs a failing step again with the suggestions applied, if every error has one. A fixed statement may uncover a
 * second fault, which namecheck must then report.
 */
export async function tryFix(rails: ActiveRecord, recording: Recording, step: Step) {
  const { report, errors, head } = await review(recording, step);
  if (!errors.length || !errors.every((error) => error.suggestion)) return undefined;
  const source = applySuggestions(head, report)[step.path];
  const history = before(recording, step);
  await rails.restore(
    recording.initializer,
    history.map((each) => each.source),
  );
  const fixed = { path: step.path, source, up: await rails.migrate(source, "up") };
  const { failure } = fixed.up;
  if (!failure || !isAboutAName(failure)) return { fixed: true };
  const unreported = await compareUp({ ...recording, steps: [...history, fixed] }, fixed);
  // Once an index or a foreign key can be created at all, a later statement may take its last index away.
  const uncoversKey = needsIndex(failure) && !needsIndex(step.up.failure!);
  return { fixed: uncoversKey, problem: unreported && `after the fix, ${unreported}\n${source}after:` };
}

export function explain(recording: Recording, { step, problem }: Disagreement): string {
  const { seed, dialect, version, initializer } = recording;
  const sources = [...before(recording, step), step].map((each) => each.source).join("");
  return `SEED=${seed} on ${dialect} with Active Record ${version}, ${step.path}: ${problem}\n${initializer}${sources}`;
}
