import { lstatSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import * as core from "@actions/core";
import { CannotRunError, messageOf } from "../support/errors.js";
import type { CheckResult } from "../findings/verdict.js";
import { formatJson } from "../report/json.js";
import type { Log } from "./log.js";

/** The runner drops a job summary of more than 1 MiB. */
export const MAX_JOB_SUMMARY_BYTES = 1_000_000;

export function setOutputs(report: CheckResult): void {
  const file = join(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), "namecheck-")), "report.json");
  writeFileSync(file, formatJson(report));
  core.setOutput("errors", report.verdict.counts.error);
  core.setOutput("warnings", report.verdict.counts.warning);
  core.setOutput("notices", report.verdict.counts.notice);
  core.setOutput("report-file", file);
}

export async function writeJobSummary(markdown: string, log: Log): Promise<void> {
  try {
    await core.summary.addRaw(markdown).write();
  } catch (error) {
    log.info(`The job summary was not written: ${messageOf(error)}`);
  }
}

/**
 * The pull request controls the workspace, so symbolic links are refused. Only the workflow (`fromInput`)
 * may name a file outside, with an absolute path.
 */
export function writeSarif(workspace: string, path: string, fromInput: boolean, sarif: string): void {
  const file = resolve(workspace, path);
  const within = relative(workspace, file);
  const parts = within.split(sep);
  const isInside = parts[0] !== ".." && !isAbsolute(within);
  const isLink = (depth: number) =>
    lstatSync(join(workspace, ...parts.slice(0, depth + 1)), { throwIfNoEntry: false })?.isSymbolicLink();
  try {
    const isSafe = isInside
      ? parts.every((part, depth) => part.toLowerCase() !== ".git" && !isLink(depth))
      : fromInput && isAbsolute(path);
    if (!isSafe) throw new Error("it must be in the workspace, outside .git, and pass through no symbolic link");
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, sarif);
  } catch (error) {
    throw new CannotRunError(`The sarif-file ${path} cannot be written: ${messageOf(error)}.`);
  }
}
