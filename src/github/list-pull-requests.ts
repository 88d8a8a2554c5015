import { isRecord, isRequestFailure } from "./api-error.js";
import { SEND_ONCE, type Client } from "./client.js";
import type { Page } from "./conversation.js";

const PAGE_SIZE = 100;
/** For a repository in which GitHub times out on a full page. */
const SMALL_PAGE_SIZE = 25;
const MAX_IDLE_MS = 30 * 24 * 60 * 60 * 1000;

export interface ListedPullRequest {
  number: number;
  head: string;
  /** The files that it adds or changes. */
  paths: string[];
  /** The new ones. A renamed file is not among them, because the base has it under a name that GraphQL omits. */
  added: string[];
  /** Whether all of its files were listed. */
  isComplete: boolean;
}

type Files = Page<{ path: string; changeType: string }> | null;

interface PullRequestNode {
  number: number;
  updatedAt: string;
  headRefOid: string;
  files: Files;
}

/** `f12` holds further files of pull request 12. */
type Reply = { pullRequests?: Page<PullRequestNode> } & Record<`f${number}`, { files: Files } | null | undefined>;

const PAGE_INFO = "pageInfo { hasNextPage endCursor }";

const filesField = (after: string | null): string =>
  `files(first: ${PAGE_SIZE}, after: ${JSON.stringify(after)}) { ${PAGE_INFO} nodes { path changeType } }`;

const pageField = (baseBranch: string, size: number, after: string | null): string =>
  `pullRequests(
    states: OPEN, baseRefName: ${JSON.stringify(baseBranch)}, orderBy: { field: UPDATED_AT, direction: DESC },
    first: ${size}, after: ${JSON.stringify(after)}
  ) { ${PAGE_INFO} nodes { number updatedAt headRefOid ${filesField(null)} } }`;

/**
 * Lists the open pull requests into a branch that were updated in the last 30 days, newest first. One query gets the
 * first page. If needed, a second gets the next page together with the next files of each large pull request.
 */
export async function listPullRequests(
  client: Client,
  baseBranch: string,
): Promise<{ pullRequests: ListedPullRequest[]; isComplete: boolean; hasGaps: boolean }> {
  const query = (fields: string[]) => queryRepository<Reply>(client, "OpenPullRequests", fields, SEND_ONCE);
  let size = PAGE_SIZE;
  const full = await query([pageField(baseBranch, size, null)]).catch((error: unknown) => {
    if (!isRequestFailure(error)) throw error;
    return undefined;
  });
  // GitHub answers a query that is too costly with a timeout, or with null in place of what it did not get to.
  if (!full || hasGaps(full) || activeIn(full).some(({ files }) => files && !isWhole(files))) size = SMALL_PAGE_SIZE;
  const first = full && size === PAGE_SIZE ? full : await query([pageField(baseBranch, size, null)]);

  const cursor = nextCursor(first);
  const fields = activeIn(first).flatMap(({ number, files }) =>
    files?.pageInfo.hasNextPage
      ? `f${number}: pullRequest(number: ${number}) { ${filesField(files.pageInfo.endCursor)} }`
      : [],
  );
  if (cursor) fields.push(pageField(baseBranch, size, cursor));
  // If the second query fails, the first page is still worth checking.
  const second = fields.length ? await query(fields).catch(() => undefined) : undefined;

  // A pull request that is updated between the queries shifts another onto both pages.
  const nodes = new Map([full, first, second].flatMap(activeIn).map((node) => [node.number, node]));
  return {
    pullRequests: [...nodes.values()].map((node) => toListed(node, second?.[`f${node.number}`]?.files)),
    isComplete: !nextCursor(second?.pullRequests ? second : first),
    hasGaps: hasGaps(first) || (second?.pullRequests !== undefined && hasGaps(second)),
  };
}

/** Queries fields of the repository. A field that fails is null, so one broken pull request does not hide the rest. */
export async function queryRepository<Fields>(client: Client, name: string, fields: string[], options = {}) {
  const query = `query ${name}($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${fields.join(" ")} }
  }`;
  try {
    return (await client.reader.graphql<{ repository: Fields }>(query, { ...client.repository, ...options }))
      .repository;
  } catch (error) {
    if (isRecord(error) && isRecord(error.data) && error.data.repository) return error.data.repository as Fields;
    throw error;
  }
}

const isActive = ({ updatedAt }: PullRequestNode): boolean => Date.now() - Date.parse(updatedAt) <= MAX_IDLE_MS;

const isWhole = (page: Page<unknown> | null | undefined): boolean =>
  Array.isArray(page?.nodes) && page.nodes.every(Boolean);

const hasGaps = ({ pullRequests }: Reply): boolean => !isWhole(pullRequests);

const activeIn = (reply: Reply | undefined): PullRequestNode[] =>
  reply?.pullRequests?.nodes?.flatMap((node) => (node && isActive(node) ? node : [])) ?? [];

/** The order is by update time, so no page after an idle pull request is needed. */
function nextCursor({ pullRequests: page }: Reply): string | null {
  return page?.pageInfo.hasNextPage && (page.nodes ?? []).every((node) => !node || isActive(node))
    ? page.pageInfo.endCursor
    : null;
}

function toListed({ number, headRefOid: head, files }: PullRequestNode, more: Files | undefined): ListedPullRequest {
  const nodes = [...(files?.nodes ?? []), ...(more?.nodes ?? [])];
  const pathsOf = (...types: string[]): string[] =>
    nodes.flatMap((file) => (file && types.includes(file.changeType) ? file.path : []));
  return {
    number,
    head,
    paths: pathsOf("ADDED", "COPIED", "RENAMED", "MODIFIED", "CHANGED"),
    added: pathsOf("ADDED", "COPIED"),
    isComplete: (more ?? files)?.pageInfo.hasNextPage === false && isWhole(files) && isWhole(more ?? files),
  };
}
