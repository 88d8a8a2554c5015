import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { buildSchema, graphql, GraphQLError } from "graphql";
import { filesBetween, Refusal } from "./rest.js";

const SCHEMA = new URL("../../../node_modules/@octokit/graphql-schema/schema.graphql", import.meta.url);
const MAX_TEXT_BYTES = 512_000;
const MAX_OBJECTS = 250;
let schema;

/** Runs a query against GitHub's published schema. Throws for a query that does not fit it. */
export async function answerQuery(github, { query, variables }) {
  schema ??= buildSchema(readFileSync(SCHEMA, "utf8"), { assumeValid: true });
  const objects = query.match(/: object\(/g)?.length ?? 0;
  if (objects > MAX_OBJECTS) throw new Error(`A query for ${objects} objects`);
  if (objects > github.maxBlobsInTime) throw new Refusal(502, "We couldn't respond to your request in time.");
  const rootValue = {
    viewer: { login: github.viewer },
    repository: {
      object: (which) => blob(github, which),
      pullRequest: ({ number }) => pullRequestsOf(github).find((each) => each.number === number),
      pullRequests({ states, baseRefName, orderBy, ...page }) {
        if (orderBy.field !== "UPDATED_AT" || orderBy.direction !== "DESC") throw new Error("Only one order is known");
        const listed = pullRequestsOf(github).filter(
          ({ state, base }) => states.includes(state) && base === baseRefName,
        );
        return connection(
          listed.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt)),
          page,
        );
      },
    },
  };
  const { data, errors } = await graphql({ schema, source: query, variableValues: variables, rootValue });
  const fault = errors?.find(({ extensions }) => !extensions.type);
  if (fault) throw fault;
  return { data, errors: errors?.map(({ message, extensions }) => ({ type: extensions.type, message })) };
}

function blob({ origin }, { oid, expression }) {
  const [, commit, path] = /^(\w+):(.*)$/s.exec(expression) ?? [];
  const bytes = origin.blob(oid ?? origin.objects.get(commit)?.files.get(path)?.sha);
  if (!bytes) return null;
  const text = bytes.includes(0) ? null : bytes.subarray(0, MAX_TEXT_BYTES).toString(isUtf8(bytes) ? "utf8" : "latin1");
  return { __typename: "Blob", byteSize: bytes.length, isTruncated: bytes.length > MAX_TEXT_BYTES, text };
}

function pullRequestsOf(github) {
  if (github.permissions.pullRequests === "none") {
    throw new GraphQLError("Resource not accessible by integration", { extensions: { type: "FORBIDDEN" } });
  }
  const own = { updatedAt: new Date().toISOString(), ...github.pull, ...conversation(github) };
  return [own, ...github.others].map((pull) => ({
    headRefOid: pull.head,
    files(page) {
      const files = filesBetween(github, github.origin.resolve(pull.base), pull.head);
      const typeOf = (status: string) => (status === "removed" ? "DELETED" : status.toUpperCase());
      return connection(
        files.map(({ filename, status }) => ({ path: filename, changeType: typeOf(status) })),
        page,
      );
    },
    ...pull,
  }));
}

function conversation(github) {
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
