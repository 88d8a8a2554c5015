import * as v from "valibot";
import { CannotRunError } from "../support/errors.js";
import { explainFailure } from "./api-error.js";
import type { Client } from "./client.js";

/** What an event asks to have checked. Commits are full ids. */
export interface Trigger {
  head: string;
  /** The branch whose current tip is the base. */
  baseBranch?: string | undefined;
  /** The base if there is no such branch. With neither, every file is new. */
  baseCommit?: string | undefined;
  /** The number of the pull request that is checked. */
  pullRequest?: number | undefined;
  /** GitHub's test merge of the pull request, if the event names it. */
  testMerge?: string | undefined;
  /** The run has a token that the author lacks, so the config file is read from the base. */
  trustsOnlyBase?: boolean;
  /** Audit every migration, and not only the changed ones. */
  all?: boolean;
}

export interface WorkflowEvent {
  eventName: string;
  payload: unknown;
  /** The commit of the run. For a pushed tag it differs from the payload's `after`. */
  sha: string;
}

const commit = v.pipe(v.string(), v.regex(/^([0-9a-f]{40}|[0-9a-f]{64})$/));
const PullRequest = v.object({
  pull_request: v.object({
    number: v.number(),
    head: v.object({ sha: commit }),
    base: v.object({ sha: commit, ref: v.string() }),
  }),
});
const MergeGroup = v.object({
  merge_group: v.object({ base_sha: commit, base_ref: v.optional(v.string()), head_sha: commit }),
});
const Push = v.object({
  ref: v.string(),
  before: commit,
  after: commit,
  repository: v.object({ default_branch: v.string() }),
});
const WorkflowRun = v.object({
  workflow_run: v.object({
    event: v.string(),
    head_sha: commit,
    head_branch: v.nullish(v.string()),
    head_repository: v.nullish(v.object({ full_name: v.string() })),
  }),
});

const isCommit = (id: string): boolean => /[^0]/.test(id);

/**
 * What to check, or a sentence on why there is nothing. Only `workflow_run` can give several triggers, when one branch
 * has pull requests into several bases.
 */
export async function triggersOf(event: WorkflowEvent, all: boolean, client: Client): Promise<Trigger[] | string> {
  const audit = [{ head: event.sha, all: true }];
  switch (event.eventName) {
    case "pull_request":
      return [{ ...ofPullRequest(parse(PullRequest, event).pull_request), testMerge: event.sha, all }];
    case "pull_request_target":
      return [{ ...ofPullRequest(parse(PullRequest, event).pull_request), trustsOnlyBase: true, all }];
    case "workflow_run": {
      const run = parse(WorkflowRun, event).workflow_run;
      if (!run.event.startsWith("pull_request")) {
        return all ? audit : `Nothing to check: the other workflow was started by ${run.event}, not by a pull request.`;
      }
      const found = await findPullRequests(run, client);
      if (!found.length) return `Nothing to check: no open pull request has ${run.head_sha.slice(0, 7)} as its head.`;
      return found.map((pullRequest) => ({ ...ofPullRequest(pullRequest), trustsOnlyBase: true, all }));
    }
    case "merge_group": {
      const { head_sha: head, base_ref: ref, base_sha: baseCommit } = parse(MergeGroup, event).merge_group;
      // `base_sha` is the previous entry. A queue may require only its last entry to pass, so check all of them.
      return all ? audit : [{ head, baseBranch: ref?.replace(/^refs\/heads\//, ""), baseCommit }];
    }
    case "push": {
      const { ref, before, after, repository } = parse(Push, event);
      if (!isCommit(after)) return "A deleted branch has nothing to check.";
      if (all) return audit;
      const head = ref.startsWith("refs/tags/") ? event.sha : after;
      // Only the default branch is known to be deployed. On any other, the findings of earlier pushes still apply.
      if (ref !== `refs/heads/${repository.default_branch}`) return [{ head, baseBranch: repository.default_branch }];
      return [{ head, baseCommit: isCommit(before) ? before : undefined }];
    }
    case "schedule":
    case "workflow_dispatch":
      return audit;
    default:
      if (all) return audit;
      throw new CannotRunError(
        `The ${event.eventName} event has no change to check. Set the input "all: true" to audit every migration, ` +
          "or use pull_request, pull_request_target, workflow_run, merge_group or push.",
      );
  }
}

function ofPullRequest({ number, head, base }: v.InferOutput<typeof PullRequest>["pull_request"]): Trigger {
  return { head: head.sha, baseBranch: base.ref, baseCommit: base.sha, pullRequest: number };
}

/** The event's own `pull_requests` is empty for a fork, and an artifact is written by the fork's code. */
async function findPullRequests(run: v.InferOutput<typeof WorkflowRun>["workflow_run"], client: Client) {
  const { reader, repository } = client;
  const owner = run.head_repository?.full_name.split("/")[0];
  try {
    const open = await reader.paginate(reader.pulls.list, {
      ...repository,
      ...(owner && run.head_branch && { head: `${owner}:${run.head_branch}` }),
      state: "open",
      per_page: 100,
    });
    return open.filter(({ head }) => head.sha === run.head_sha);
  } catch (error) {
    throw new CannotRunError(`The pull request could not be found: ${explainFailure(error, "pull-requests: read")}`);
  }
}

function parse<Schema extends v.GenericSchema>(
  schema: Schema,
  { eventName, payload }: WorkflowEvent,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, payload);
  if (result.success) return result.output;
  throw new CannotRunError(`The ${eventName} event has no valid ${v.getDotPath(result.issues[0]) ?? "payload"}.`);
}
