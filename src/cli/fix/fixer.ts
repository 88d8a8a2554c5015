import type { CheckRun } from "../../check/local.js";
import { editsOf, type CheckReport, type Finding, type Suggestion } from "../../findings/report.js";
import type { Folder } from "../../git/folder.js";
import { decodeFile } from "../../source/decode.js";
import { isSame, planEdits } from "./apply.js";
import { rewriteOf, type Rewrite } from "./rewrite.js";

/** One fix can reveal the next finding, so fixing repeats until a pass changes nothing. */
const MOST_PASSES = 10;

/** The files after some fixes, in memory, and the check of them. */
interface Draft {
  report: CheckReport;
  rewrites: ReadonlyMap<string, Rewrite & { passes: Suggestion[][] }>;
  fixed: Finding[];
}

/** Works out which suggestions to apply. It writes nothing. */
export class Fixer {
  /** Why files and findings were not fixed. */
  readonly notes = new Set<string>();

  constructor(
    private readonly run: CheckRun,
    private readonly folder: Folder,
  ) {}

  fixAll(): Promise<Draft> {
    const { report } = this.run;
    const fixable = report.findings.filter(({ suggestion }) => suggestion);
    return this.#keepHarmless({ report, rewrites: new Map(), fixed: [] }, fixable);
  }

  /** If the fixes together bring a new fault, each half of them is tried by itself. */
  async #keepHarmless(start: Draft, findings: readonly Finding[]): Promise<Draft> {
    const [first, ...others] = findings;
    if (!first) return start;
    const result = await this.#fix(start, findings);
    const fault = newFault(start.report, result.report);
    if (!fault) return result;
    if (!others.length) {
      this.notes.add(
        `\`${first.file}:${first.line}\` was not fixed, because its suggestion brings a new fault. ${fault}`,
      );
      return start;
    }
    const half = findings.length >> 1;
    return this.#keepHarmless(await this.#keepHarmless(start, findings.slice(0, half)), findings.slice(half));
  }

  /** Fixes these findings, and those that their fixes reveal. */
  async #fix(start: Draft, findings: readonly Finding[]): Promise<Draft> {
    const left = new Set(this.run.report.findings.filter(({ suggestion }) => suggestion).map(idOf));
    for (const finding of findings) left.delete(idOf(finding));
    let draft = start;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const next = await this.#fixOnce(
        draft,
        draft.report.findings.filter((each) => each.suggestion && !left.has(idOf(each))),
      );
      if (!next) break;
      draft = next;
    }
    return draft;
  }

  async #fixOnce(draft: Draft, findings: readonly Finding[]): Promise<Draft | undefined> {
    const plan = planEdits(findings);
    if (!plan.size) return undefined;
    const checked = await this.run.tree.read([...plan.keys()]);
    const rewrites = new Map(draft.rewrites);
    for (const [path, edits] of plan) {
      const file = checked.get(path);
      const passes = [...(rewrites.get(path)?.passes ?? []), edits];
      const rewrite = file && "text" in file ? rewriteOf(this.folder, file, ...passes) : "it cannot be read";
      if (typeof rewrite === "string") {
        this.notes.add(`\`${path}\` was not fixed: ${rewrite}.`);
        return this.#fixOnce(
          draft,
          findings.filter((finding) => !editsOf(finding).some((edit) => edit.file === path)),
        );
      }
      rewrites.set(path, { ...rewrite, passes });
    }
    const isPlanned = (edit: Suggestion) => plan.get(edit.file)?.some((planned) => isSame(edit, planned));
    const fixed = [...draft.fixed, ...findings.filter((finding) => editsOf(finding).every(isPlanned))];
    const files = new Map([...rewrites].map(([path, { content }]) => [path, decodeFile(path, content)]));
    return { report: await this.run.recheck(files), rewrites, fixed };
  }
}

const idOf = ({ fingerprint }: Finding): string => fingerprint;

/** What a migration's path shares with its down file's. */
const stemOf = (path: string): string => path.replace(/\b(up|down|undo|rollback)\b|(?<=\/)[VU](?=\d)/gi, "");

/** Describes an error, a failing rollback or an unreadable file that only the second report has. */
function newFault(before: CheckReport, after: CheckReport): string | undefined {
  const known = new Set(before.findings.map(idOf));
  // The rollback of a failing migration is not tried, so its faults may have been there before.
  const failed = new Set(
    before.findings.filter(({ severity }) => severity === "error").map(({ file }) => stemOf(file)),
  );
  const isFault = ({ severity, rule, file }: Finding) =>
    severity === "error" || (rule === "rollback-fails" && !failed.has(stemOf(file)));
  const finding = after.findings.find((each) => isFault(each) && !known.has(idOf(each)));
  const wasUnread = (path: string) => before.unanalyzed.some(({ whole, file }) => whole && file === path);
  const unread = after.unanalyzed.find(({ whole, file }) => whole && !wasUnread(file));
  return finding?.message.split("\n")[0] ?? (unread && `\`${unread.file}\` could no longer be read: ${unread.reason}.`);
}
