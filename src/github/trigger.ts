import * as v from "valibot";
import { CannotRunError } from "../support/errors.js";

/** What an event asks to have checked. Commits are full ids. */
export interface Trigger {
  head: string;
  /** The branch whose current tip is the base. */
  baseBranch?: string | undefined;
  /** The base where there is no such branch. With neither, every file is new. */
  baseCommit?: string | undefined;
  /** The pull request to comment on. */
  pullRequest?: number | undefined;
  /** The run has a token that the author lacks, so the config file is read from the base. */
  trustsOnlyBase?: boolean;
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
const MergeGroup = v.object({ merge_group: v.object({ base_sha: commit, head_sha: commit }) });
const Push = v.object({
  ref: v.string(),
  before: commit,
  after: commit,
  repository: v.object({ default_branch: v.string() }),
});

const isCommit = (id: string): boolean => /[^0]/.test(id);

/** Returns undefined if the event has nothing to check. */
export function triggerOf(event: WorkflowEvent, isProtectedBranch: boolean): Trigger | undefined {
  switch (event.eventName) {
    case "pull_request":
    case "pull_request_target": {
      const { number, head, base } = parse(PullRequest, event).pull_request;
      const trustsOnlyBase = event.eventName === "pull_request_target";
      return { head: head.sha, baseBranch: base.ref, baseCommit: base.sha, pullRequest: number, trustsOnlyBase };
    }
    case "merge_group": {
      const group = parse(MergeGroup, event).merge_group;
      return { head: group.head_sha, baseCommit: group.base_sha };
    }
    case "push": {
      const { ref, before, after, repository } = parse(Push, event);
      if (!isCommit(after)) return undefined;
      const head = ref.startsWith("refs/tags/") ? event.sha : after;
      const isDefault = ref === `refs/heads/${repository.default_branch}`;
      if (isDefault || (isProtectedBranch && isCommit(before)))
        return { head, baseCommit: isCommit(before) ? before : undefined };
      // A topic branch is checked whole: its earlier pushes are not deployed, and their findings still apply.
      return { head, baseBranch: repository.default_branch };
    }
    default:
      throw new CannotRunError(
        `The ${event.eventName} event has no change to check. Use pull_request, pull_request_target, merge_group or push.`,
      );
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
