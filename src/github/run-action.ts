import * as core from "@actions/core";
import { context } from "@actions/github";
import { checkComparison, checkTree } from "../check/check.js";
import { loadSettings } from "../check/settings.js";
import type { Settings } from "../config/settings.js";
import { emptyReport } from "../findings/report.js";
import { withVerdict, type CheckResult } from "../findings/verdict.js";
import { formatAnnotations } from "../report/annotations.js";
import { encodePath, type Links } from "../report/links.js";
import { formatFailure, formatMarkdown } from "../report/markdown.js";
import type { Comparison } from "../source/file-tree.js";
import { CannotRunError } from "../support/errors.js";
import { explainFailure, failureOf } from "./api-error.js";
import { Checkout } from "./checkout.js";
import { createClient, type Client } from "./client.js";
import { readInputs, type Inputs } from "./inputs.js";
import { Log } from "./log.js";
import { OpenPullRequests } from "./open-pull-requests.js";
import { MAX_JOB_SUMMARY_BYTES, setOutputs, writeJobSummary, writeSarif } from "./outputs.js";
import { Publisher } from "./publish.js";
import { readChange, type Change } from "./read-change.js";
import { triggersOf, type Trigger } from "./trigger.js";

interface Run {
  inputs: Inputs;
  client: Client;
  hasToken: boolean;
  log: Log;
}

interface Outcome {
  change: Change;
  settings: Settings;
  report: CheckResult;
  others?: OpenPullRequests | undefined;
}

/** Checks the change that started the workflow, reports on it, and sets the step's exit code. */
export async function runAction(): Promise<void> {
  const token = core.getInput("github-token");
  const log = new Log(token);
  try {
    const run = { inputs: readInputs(), client: createClient(token, context.repo), hasToken: token !== "", log };
    const triggers = await triggersOf(context, run.inputs.all, run.client);
    if (typeof triggers === "string") {
      setOutputs(withVerdict(emptyReport(), "never"));
      log.info(triggers);
      return;
    }
    for (const trigger of triggers) {
      const publisher = publisherFor(trigger, run);
      try {
        await reportOutcome(await check(trigger, run), publisher, run);
      } catch (error) {
        await reportFailure(error, log, publisher);
      }
    }
  } catch (error) {
    await reportFailure(error, log);
  }
}

const workspace = (): string => process.env.GITHUB_WORKSPACE ?? process.cwd();
const repositoryUrl = (): string => `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}`;

/** An audit posts nothing, because most of its findings are not about the pull request. */
function publisherFor({ pullRequest, head, all }: Trigger, { inputs, client, hasToken, log }: Run) {
  if (pullRequest === undefined || all || inputs.overrides.comment.toLowerCase() === "false") return undefined;
  if (hasToken) return new Publisher(client, { number: pullRequest, head, job: inputs.job }, log);
  log.info("Posting nothing, as the github-token input is empty.");
  return undefined;
}

async function check(trigger: Trigger, run: Run): Promise<Outcome> {
  const { overrides } = run.inputs;
  // Under workflow_run the workspace may hold a fork's artifact, which can contain a whole git repository.
  const checkout =
    context.eventName === "workflow_run"
      ? undefined
      : await Checkout.find(workspace(), overrides.workingDirectory, context.sha, trigger.head);
  try {
    const change = await readChange(trigger, run.client, checkout);
    const { comparison } = change;
    const workingDirectory = checkout?.workingDirectory ?? overrides.workingDirectory;
    requireFolder(workingDirectory, comparison);
    const trusted = trigger.trustsOnlyBase ? comparison.base : comparison.merged;
    const settings = await loadSettings({ ...overrides, workingDirectory }, trusted);
    if (trigger.all) return { change, settings, report: await checkTree(comparison.merged, settings) };
    const others = settings.openPullRequests ? othersOf(trigger, run) : undefined;
    return { change, settings, others, report: await checkComparison(comparison, settings, others?.load) };
  } finally {
    checkout?.close();
  }
}

function othersOf({ pullRequest: number, baseBranch }: Trigger, { client, hasToken }: Run) {
  if (number === undefined || baseBranch === undefined || !hasToken) return undefined;
  return new OpenPullRequests(client, { number, baseBranch }, (...pull) => pullRequestUrl(repositoryUrl(), ...pull));
}

/** A misspelt folder holds no migrations, and would pass every change. */
function requireFolder(folder: string, { base, merged }: Comparison): void {
  if (folder && ![...merged.paths, ...base.paths].some((path) => path.startsWith(`${folder}/`))) {
    throw new CannotRunError(`The working-directory ${folder} is not in the repository.`);
  }
}

async function reportOutcome(outcome: Outcome, publisher: Publisher | undefined, { inputs, log }: Run): Promise<void> {
  const { change, settings, others } = outcome;
  const { failOn, sarifFile } = settings;
  // A note may quote an error from the API.
  const report = { ...outcome.report, notes: outcome.report.notes.map((note) => log.mask(note)) };
  const links = linksFor(context.serverUrl, `${context.repo.owner}/${context.repo.repo}`, change);
  process.stdout.write(formatAnnotations(report));
  setOutputs(report);
  if (sarifFile) {
    const { formatSarif } = await import("../report/sarif.js");
    writeSarif(workspace(), sarifFile, sarifFile === inputs.overrides.sarifFile, formatSarif(report, links));
  }
  await writeJobSummary(formatMarkdown(report, { failOn, links, maxBytes: MAX_JOB_SUMMARY_BYTES }), log);
  if (settings.comment) {
    const review = { report, head: change.head, job: inputs.job, links, isUnchecked: others?.isUnchecked };
    await publisher?.publish(review, failOn, change.patches);
  }
  // As plain text: an error annotation for the verdict would count each finding twice.
  log.info(report.verdict.text);
  if (!report.verdict.passed) process.exitCode = core.ExitCode.Failure;
}

async function reportFailure(error: unknown, log: Log, publisher?: Publisher): Promise<void> {
  const isApi = failureOf(error) !== undefined;
  const reason = log.clean(
    isApi ? `The migrations could not be read: ${explainFailure(error, "contents: read")}` : describe(error, log),
  );
  log.fail(reason);
  await writeJobSummary(formatFailure(reason), log);
  if (!isApi) await publisher?.withdrawVerdict(formatFailure(reason));
}

function describe(error: unknown, log: Log): string {
  if (error instanceof CannotRunError) return error.message;
  if (error instanceof Error) for (const line of error.stack?.split("\n") ?? []) log.info(line);
  return `migration-namecheck failed with an internal error: ${String(error)}`;
}

/** Rule links point at the running version of the action's repository. A local action has no rule links. */
function linksFor(serverUrl: string, repository: string, { comparison, head, base }: Change): Links {
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: version } = process.env;
  const changed = new Set(comparison.changes.filter(({ status }) => status !== "deleted").map(({ path }) => path));
  const blob = (slug: string, ref: string, path: string): string =>
    `${serverUrl}/${encodePath(`${slug}/blob/${ref}/${path}`)}`;
  return {
    // Link an unchanged file at the base, because the head may not have it.
    place: ({ file, line }) => `${blob(repository, changed.has(file) ? head : (base ?? head), file)}#L${line}`,
    ...(action && version && { rule: (rule) => blob(action, version, `docs/rules/${rule}.md`) }),
  };
}

/**
 * A link to a pull request that adds no "mentioned this" entry to its timeline. Only github.com has a host for that,
 * so elsewhere the link is a search for the head commit.
 */
function pullRequestUrl(repositoryUrl: string, number: number, head: string): string {
  const redirected = repositoryUrl.replace(/^https:\/\/github\.com\//, "https://redirect.github.com/");
  return redirected === repositoryUrl ? `${repositoryUrl}/pulls?q=${head}` : `${redirected}/pull/${number}`;
}
