import * as core from "@actions/core";
import { context } from "@actions/github";
import type { Comparison } from "../source/file-tree.js";
import { checkComparison } from "../check/check.js";
import { loadSettings } from "../check/settings.js";
import type { Settings } from "../config/settings.js";
import { CannotRunError } from "../support/errors.js";
import { formatAnnotations } from "../report/annotations.js";
import { formatFailure, formatMarkdown } from "../report/markdown.js";
import { emptyReport } from "../findings/report.js";
import { formatSarif } from "../report/sarif.js";
import { withVerdict, type CheckResult } from "../findings/verdict.js";
import { linksFor } from "./addresses.js";
import { explainFailure, failureOf } from "./api-error.js";
import { Checkout } from "./checkout.js";
import { createClient, type Client } from "./client.js";
import { readInputs, type Inputs } from "./inputs.js";
import { Log } from "./log.js";
import { MAX_JOB_SUMMARY_BYTES, setOutputs, writeJobSummary, writeSarif } from "./outputs.js";
import { Publisher } from "./publish.js";
import { readChange, type Change } from "./read-change.js";
import { triggerOf, type Trigger } from "./trigger.js";

interface Outcome {
  change: Change;
  settings: Settings;
  report: CheckResult;
}

/** Checks the change that started the workflow, reports on it, and sets the step's exit code. */
export async function runAction(): Promise<void> {
  const token = core.getInput("github-token");
  const log = new Log(token);
  let publisher: Publisher | undefined;
  try {
    const inputs = readInputs();
    const trigger = triggerOf(context, process.env.GITHUB_REF_PROTECTED === "true");
    if (!trigger) {
      setOutputs(withVerdict(emptyReport(), "never"));
      log.info("A deleted branch has nothing to check.");
      return;
    }
    const client = createClient(token, context.repo);
    if (trigger.pullRequest !== undefined && inputs.overrides.comment.toLowerCase() !== "false") {
      if (token)
        publisher = new Publisher(client, { number: trigger.pullRequest, head: trigger.head, job: inputs.job }, log);
      else log.info("Posting nothing, as the github-token input is empty.");
    }
    await reportOutcome(await checkEvent(trigger, inputs, client), inputs, publisher, log);
  } catch (error) {
    const isApi = failureOf(error) !== undefined;
    const reason = log.clean(
      isApi ? `The migrations could not be read: ${explainFailure(error, "contents: read")}` : describe(error, log),
    );
    log.fail(reason);
    await writeJobSummary(formatFailure(reason), log);
    if (!isApi) await publisher?.withdrawVerdict(formatFailure(reason));
  }
}

const workspace = (): string => process.env.GITHUB_WORKSPACE ?? process.cwd();

async function checkEvent(trigger: Trigger, { overrides }: Inputs, client: Client): Promise<Outcome> {
  const checkout = await Checkout.find(workspace(), overrides.workingDirectory, context.sha, trigger.head);
  try {
    const change = await readChange(trigger, client, checkout);
    const { comparison } = change;
    const workingDirectory = checkout?.workingDirectory ?? overrides.workingDirectory;
    requireFolder(workingDirectory, comparison);
    const trusted = trigger.trustsOnlyBase ? comparison.base : comparison.merged;
    const settings = await loadSettings({ ...overrides, workingDirectory }, trusted);
    return { change, settings, report: await checkComparison(comparison, settings) };
  } finally {
    checkout?.close();
  }
}

/** A misspelt folder holds no migrations, and would pass every change. */
function requireFolder(folder: string, { base, merged }: Comparison): void {
  if (folder && ![...merged.paths, ...base.paths].some((path) => path.startsWith(`${folder}/`))) {
    throw new CannotRunError(`The working-directory ${folder} is not in the repository.`);
  }
}

async function reportOutcome(
  { change, settings, report }: Outcome,
  inputs: Inputs,
  publisher: Publisher | undefined,
  log: Log,
): Promise<void> {
  const { failOn, sarifFile } = settings;
  const links = linksFor(context.serverUrl, `${context.repo.owner}/${context.repo.repo}`, change);
  process.stdout.write(formatAnnotations(report));
  setOutputs(report);
  if (sarifFile)
    writeSarif(workspace(), sarifFile, sarifFile === inputs.overrides.sarifFile, formatSarif(report, links));
  await writeJobSummary(formatMarkdown(report, { failOn, links, maxBytes: MAX_JOB_SUMMARY_BYTES }), log);
  if (settings.comment)
    await publisher?.publish({ report, head: change.head, job: inputs.job, links }, failOn, change.patches);
  // As plain text: an error annotation for the verdict would count each finding twice.
  log.info(report.verdict.text);
  if (!report.verdict.passed) process.exitCode = core.ExitCode.Failure;
}

function describe(error: unknown, log: Log): string {
  if (error instanceof CannotRunError) return error.message;
  if (error instanceof Error) for (const line of error.stack?.split("\n") ?? []) log.info(line);
  return `migration-namecheck failed with an internal error: ${String(error)}`;
}
