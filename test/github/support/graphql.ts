import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { buildSchema, graphql, GraphQLError } from "graphql";

const SCHEMA = new URL("../../../node_modules/@octokit/graphql-schema/schema.graphql", import.meta.url);
const MAX_TEXT_BYTES = 512_000;
const MAX_OBJECTS = 250;
let schema;

/** Runs a query against GitHub's published schema. Throws for a query that does not fit it. */
export async function answerQuery(github, { query, variables }) {
  schema ??= buildSchema(readFileSync(SCHEMA, "utf8"), { assumeValid: true });
  const ids = [...query.matchAll(/oid: "(\w+)"/g)].map(([, id]) => id);
  if (ids.length > MAX_OBJECTS) throw new Error(`A query for ${ids.length} objects`);
  const rootValue = {
    viewer: { login: github.viewer },
    repository: { object: ({ oid }) => blob(github.origin.blob(oid)), pullRequest: () => pullRequest(github) },
  };
  const { data, errors } = await graphql({ schema, source: query, variableValues: variables, rootValue });
  const fault = errors?.find(({ extensions }) => !extensions.type);
  if (fault) throw fault;
  return { data, errors: errors?.map(({ message, extensions }) => ({ type: extensions.type, message })) };
}

function blob(bytes: Buffer) {
  const text = bytes.includes(0) ? null : bytes.subarray(0, MAX_TEXT_BYTES).toString(isUtf8(bytes) ? "utf8" : "latin1");
  return { __typename: "Blob", byteSize: bytes.length, text };
}

function pullRequest(github) {
  if (github.permissions.pullRequests === "none") {
    throw new GraphQLError("Resource not accessible by integration", { extensions: { type: "FORBIDDEN" } });
  }
  const threads = () =>
    github.threads().map((thread) => ({
      path: thread.path,
      isResolved: thread.resolved,
      isOutdated: !thread.now,
      line: thread.now?.last,
      startLine: thread.now && thread.now.first < thread.now.last ? thread.now.first : null,
      comments: (page) => connection([thread, ...thread.replies].map(comment), page),
    }));
  return {
    state: github.pull.state,
    headRefOid: github.pull.head,
    comments: (page) => connection(github.state.comments.map(comment), page),
    reviewThreads: (page) => connection(threads(), page),
  };
}

const comment = ({ id, body, author }) => ({
  fullDatabaseId: String(id),
  body,
  author: author && { __typename: author.endsWith("[bot]") ? "Bot" : "User", login: author.replace("[bot]", "") },
});

function connection(nodes, { first, after }) {
  if (!(first >= 1 && first <= 100)) throw new Error("A connection needs a `first` from 1 to 100");
  const end = Number(after ?? 0) + first;
  return {
    nodes: nodes.slice(end - first, end),
    pageInfo: { hasNextPage: end < nodes.length, endCursor: String(end) },
  };
}
