import { formatMarkdown } from "../report/markdown.js";
import type { Finding } from "../findings/report.js";
import { verdictOf, type FailOn } from "../findings/verdict.js";
import { explainFailure, failureOf, isRequestFailure } from "./api-error.js";
import { SEND_ONCE, type Client } from "./client.js";
import { readConversation, type Conversation } from "./conversation.js";
import { readPatches, type Patches } from "./diff.js";
import type { Log } from "./log.js";
import { withMarker } from "./marker.js";
import { MAX_BODY_BYTES, planComments, type Plan, type Review } from "./plan-comments.js";

const PERMISSION = "pull-requests: write";
const MAX_SENDS = 3;
/** Time for GitHub to finish a write whose response was lost, before the comments are listed again. */
const SETTLE_MS = 5000;
/** A submitted review cannot be deleted, so it says nothing that a later push could make untrue. */
const REVIEW_BODY =
  "Index and constraint names, from migration-namecheck. Its summary comment has the current verdict.";

export interface Target {
  number: number;
  head: string;
  job: string;
}

/** Writes to one pull request. Failures are logged and not thrown, so the verdict never depends on posting. */
export class Publisher {
  readonly #sendsLeft = { review: MAX_SENDS, summary: MAX_SENDS };

  constructor(
    private readonly client: Client,
    private readonly target: Target,
    private readonly log: Log,
  ) {}

  /** `known` holds the patches if they were already fetched with the change. */
  async publish(review: Review, failOn: FailOn, known: Patches | undefined): Promise<void> {
    const { report, links } = review;
    const needsSummary = report.findings.length > 0 || verdictOf(report, failOn).unread.length > 0;
    let patches = known;
    try {
      // After a write with an unknown outcome, read the comments again and plan anew.
      for (let conversation; (conversation = await this.#read());) {
        patches ??= await this.#patches(report.findings);
        const plan = planComments(review, conversation.threads, this.#sendsLeft.review ? patches : new Map());
        if (!(await this.#postReview(plan.additions))) continue;
        for (const edit of plan.edits) await this.#editInline(edit);

        const body = formatMarkdown(report, { failOn, links, commented: plan.commented, maxBytes: MAX_BODY_BYTES });
        if (await this.#editSummary(conversation, body)) return;
        if (!needsSummary || (await this.#postSummary(body))) return;
      }
    } catch (error) {
      const cause = explainFailure(error, PERMISSION);
      const hint = failureOf(error) === "denied" ? " To comment on forks, add a workflow on workflow_run." : "";
      if (needsSummary)
        this.log.warn(`Could not comment: ${cause} The annotations and the job summary have every finding.${hint}`);
      else this.log.info(`Could not update earlier comments: ${cause}`);
    }
  }

  /** Keeps an earlier summary from showing a verdict that no longer holds. */
  async withdrawVerdict(body: string): Promise<void> {
    try {
      const conversation = await this.#read();
      if (conversation) await this.#editSummary(conversation, body);
    } catch (error) {
      this.log.info(`Could not update earlier comments: ${explainFailure(error, PERMISSION)}`);
    }
  }

  /** Returns undefined if the pull request is closed or has a newer commit. */
  async #read(): Promise<Conversation | undefined> {
    const conversation = await readConversation(this.client, this.target.number, this.target.job);
    if (conversation.open && conversation.head === this.target.head) return conversation;
    this.log.info(`Posting nothing, as the pull request ${conversation.open ? "has a newer commit" : "is closed"}.`);
    return undefined;
  }

  async #patches(findings: Finding[]): Promise<Patches> {
    if (!findings.length) return new Map();
    try {
      return await readPatches(
        this.client,
        this.target.number,
        findings.flatMap((finding) => [finding, ...(finding.companions ?? [])]).map(({ file }) => file),
      );
    } catch (error) {
      this.#fallBack(error);
      return new Map();
    }
  }

  async #postReview(additions: Plan["additions"]): Promise<boolean> {
    if (!additions.length) return true;
    try {
      await this.client.writer.pulls.createReview({
        ...this.client.repository,
        ...SEND_ONCE,
        pull_number: this.target.number,
        commit_id: this.target.head,
        event: "COMMENT",
        body: withMarker({ kind: "review", job: this.target.job }, REVIEW_BODY),
        comments: additions.map(({ anchor: { file, line, endLine }, body }) => ({
          path: file,
          body,
          line: endLine,
          side: "RIGHT",
          ...(line < endLine && { start_line: line, start_side: "RIGHT" }),
        })),
      });
      return true;
    } catch (error) {
      // A 422 does not say which comment was invalid, so none is sent again.
      if (failureOf(error) === "server-error") await this.#settle("review");
      else this.#sendsLeft.review = 0;
      if (!this.#sendsLeft.review) this.#fallBack(error);
      return false;
    }
  }

  #fallBack(error: unknown): void {
    if (!isRequestFailure(error)) throw error;
    this.log.info(`New findings go to the summary comment, instead of a review: ${explainFailure(error, PERMISSION)}`);
  }

  async #editInline({ id, body }: Plan["edits"][number]): Promise<void> {
    try {
      await this.client.writer.pulls.updateReviewComment({ ...this.client.repository, comment_id: id, body });
    } catch (error) {
      if (!isRequestFailure(error) && failureOf(error) !== "not-found") throw error;
      this.log.info(`An earlier comment was not updated: ${explainFailure(error, PERMISSION)}`);
    }
  }

  /** Returns false if there is no summary yet. Concurrent runs may have left two. */
  async #editSummary({ summaries }: Conversation, text: string): Promise<boolean> {
    const body = withMarker({ kind: "summary", job: this.target.job }, text);
    for (const { id } of summaries.filter((summary) => summary.body.trimEnd() !== text.trimEnd())) {
      await this.client.writer.issues.updateComment({ ...this.client.repository, comment_id: id, body });
    }
    return summaries.length > 0;
  }

  async #postSummary(text: string): Promise<boolean> {
    const { number, job } = this.target;
    const body = withMarker({ kind: "summary", job }, text);
    try {
      await this.client.writer.issues.createComment({
        ...this.client.repository,
        ...SEND_ONCE,
        issue_number: number,
        body,
      });
      return true;
    } catch (error) {
      if (failureOf(error) !== "server-error" || this.#sendsLeft.summary === 1) throw error;
      await this.#settle("summary");
      return false;
    }
  }

  async #settle(write: "review" | "summary"): Promise<void> {
    const sends = MAX_SENDS - --this.#sendsLeft[write];
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS * sends));
  }
}
