import type { Client } from "./client.js";
import type { Lines } from "./diff.js";
import { splitMarker, type Marker } from "./marker.js";

export interface OwnComment {
  id: number;
  marker: Marker;
  /** The comment's text without the marker. */
  body: string;
}

export interface OwnThread extends OwnComment {
  path: string;
  resolved: boolean;
  /** The thread's current lines. Undefined once they have changed and GitHub shows the thread as outdated. */
  lines: Lines | undefined;
}

/** A pull request's current state, with the comments that this job made on it. */
export interface Conversation {
  open: boolean;
  head: string;
  summaries: OwnComment[];
  threads: OwnThread[];
}

const QUERY = `query Conversation(
  $owner: String!, $repo: String!, $number: Int!,
  $comments: Boolean!, $afterComment: String, $threads: Boolean!, $afterThread: String
) {
  viewer { login }
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      state
      headRefOid
      comments(first: 100, after: $afterComment) @include(if: $comments) {
        pageInfo { hasNextPage endCursor }
        nodes { fullDatabaseId body author { __typename login } }
      }
      reviewThreads(first: 100, after: $afterThread) @include(if: $threads) {
        pageInfo { hasNextPage endCursor }
        nodes {
          isResolved isOutdated path line startLine
          comments(first: 1) { nodes { fullDatabaseId body author { __typename login } } }
        }
      }
    }
  }
}`;

export interface Page<Node> {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  nodes: (Node | null)[] | null;
}

interface CommentNode {
  fullDatabaseId: string;
  body: string;
  author: { __typename: string; login: string } | null;
}

interface ThreadNode {
  isResolved: boolean;
  isOutdated: boolean;
  path: string;
  line: number | null;
  startLine: number | null;
  comments: { nodes: (CommentNode | null)[] };
}

interface Reply {
  viewer: { login: string };
  repository: {
    pullRequest: { state: string; headRefOid: string; comments?: Page<CommentNode>; reviewThreads?: Page<ThreadNode> };
  };
}

/** One query is enough for most pull requests. Only GraphQL tells who the token is, and which threads are resolved. */
export async function readConversation(client: Client, number: number, job: string): Promise<Conversation> {
  const summaries: OwnComment[] = [];
  const threads: OwnThread[] = [];
  let pages: Record<string, unknown> = { comments: true, threads: true };
  for (;;) {
    const { viewer, repository } = await client.reader.graphql<Reply>(QUERY, {
      ...client.repository,
      number,
      ...pages,
    });
    const { state, headRefOid, comments, reviewThreads } = repository.pullRequest;
    for (const node of comments?.nodes ?? []) {
      const comment = ownComment(node, viewer.login, job);
      if (comment?.marker.kind === "summary") summaries.push(comment);
    }
    for (const node of reviewThreads?.nodes ?? []) {
      const comment = ownComment(node?.comments.nodes[0], viewer.login, job);
      if (node && comment?.marker.findings)
        threads.push({ ...comment, path: node.path, resolved: node.isResolved, lines: linesOf(node) });
    }
    pages = {
      comments: comments?.pageInfo.hasNextPage ?? false,
      afterComment: comments?.pageInfo.endCursor,
      threads: reviewThreads?.pageInfo.hasNextPage ?? false,
      afterThread: reviewThreads?.pageInfo.endCursor,
    };
    if (!pages.comments && !pages.threads) return { open: state === "OPEN", head: headRefOid, summaries, threads };
  }
}

/** Anyone can paste a marker, and all workflows share one account, so both must match. */
function ownComment(node: CommentNode | null | undefined, viewer: string, job: string): OwnComment | undefined {
  if (!node?.author) return undefined;
  const { __typename: type, login } = node.author;
  // An app is `name[bot]` as the viewer and `name` as an author, and a person may be called `name` too.
  const isOwn = type === "Bot" ? login === viewer.replace(/\[bot\]$/, "") : login === viewer;
  const parts = isOwn ? splitMarker(node.body) : undefined;
  return parts?.marker.job === job ? { id: Number(node.fullDatabaseId), ...parts } : undefined;
}

const linesOf = ({ isOutdated, path, line, startLine }: ThreadNode): Lines | undefined =>
  isOutdated || line === null ? undefined : { file: path, line: startLine ?? line, endLine: line };
