import { randomUUID } from "node:crypto";
import { defaults } from "@actions/github/lib/utils";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import Bottleneck from "bottleneck";
import { isRecord, responseOf } from "./api-error.js";

const TIMEOUT_MS = 60_000;
const MAX_RATE_LIMIT_RETRIES = 2;
/** An hourly limit is not worth a runner's wait. */
const MAX_WAIT_SECONDS = 120;

export interface Client {
  /** For reads, including GraphQL queries, which are sent without a pause. */
  reader: Octokit;
  /** For writes, which are spaced as GitHub asks. A request that creates something must pass `SEND_ONCE`. */
  writer: Octokit;
  repository: { owner: string; repo: string };
}

/** Turns retries off: a comment may exist although its request failed, and a query that timed out would again. */
export const SEND_ONCE = { request: { retries: 0 } };

/** Uses the runner's API address and proxy, as @actions/github finds them. */
export function createClient(token: string, repository: Client["repository"]): Client {
  const RetryingOctokit = Octokit.plugin(recognizeRateLimits, throttling, retry);
  const worthWaiting = (seconds: number, _request: unknown, _octokit: unknown, retries: number): boolean =>
    seconds <= MAX_WAIT_SECONDS && retries < MAX_RATE_LIMIT_RETRIES;
  // Without an id, the throttling plugin shares its queues among all clients in the process.
  const id = randomUUID();
  const silent = (): void => undefined;
  const create = (spacing: { write?: Bottleneck.Group }): Octokit =>
    new RetryingOctokit({
      ...defaults,
      auth: token || undefined,
      userAgent: "migration-namecheck",
      request: { fetch: fetchWhole },
      // Octokit's log lines are not escaped for the runner.
      log: { debug: silent, info: silent, warn: silent, error: silent },
      // 429 is left to the throttling plugin, which obeys retry-after.
      retry: { doNotRetry: [400, 401, 403, 404, 406, 409, 410, 422, 429, 451] },
      throttle: { onRateLimit: worthWaiting, onSecondaryRateLimit: worthWaiting, id, ...spacing },
    });
  return { reader: create({ write: new Bottleneck.Group() }), writer: create({}), repository };
}

/** Octokit treats a truncated response as empty and has no timeout, so read the whole body here. */
async function fetchWhole(url: string, options: RequestInit): Promise<Response> {
  const throughProxy = defaults.request?.fetch as typeof fetch;
  const response = await throughProxy(url, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) });
  const body = await response.arrayBuffer();
  const { status, statusText, headers } = response;
  return new Response(body.byteLength ? body : null, { status, statusText, headers: [...headers] });
}

/** The throttling plugin misses a bare 429, a bare retry-after, `RATE_LIMIT`, and GraphQL on Enterprise Server. */
function recognizeRateLimits(octokit: Pick<Octokit, "hook">): void {
  octokit.hook.after("request", (response) => {
    const data: unknown = response.data;
    const errors: unknown[] = isRecord(data) && Array.isArray(data.errors) ? data.errors : [];
    if (!errors.some((error) => isRecord(error) && /^RATE_LIMIT(ED)?$/.test(String(error.type)))) return;
    // The plugin waits for the reset time on a primary limit, and for retry-after or a minute on a secondary one.
    const kind = response.headers["x-ratelimit-remaining"] === "0" ? "API" : "secondary";
    throw Object.assign(new Error(`${kind} rate limit exceeded`), { status: 403, response });
  });
  octokit.hook.error("request", (error) => {
    const { status, headers = {} } = responseOf(error) ?? {};
    const slowDown = status === 429 || (status === 403 && "retry-after" in headers);
    if (slowDown && headers["x-ratelimit-remaining"] !== "0" && !/secondary rate/i.test(error.message)) {
      error.message += " (secondary rate limit)";
    }
    throw error;
  });
}
