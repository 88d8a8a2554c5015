import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { answerQuery } from "./graphql.js";
import { matchOperation } from "./openapi.js";
import { Origin } from "./origin.js";
import { OPERATIONS, Refusal } from "./rest.js";

export const TOKEN = "test-token-3b1f7c";
export const BOT = "github-actions[bot]";

interface Fault {
  /** An operation's id, the name of a GraphQL query, or a test of the request. */
  on: string | ((request) => boolean);
  times?: number;
  /** The request takes effect before it fails. */
  carriedOut?: boolean;
  /** Runs first. With nothing else set, the request then goes through. */
  meanwhile?: () => void;
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
  connection?: "dropped" | "truncated" | "hung";
}

/** Stands in for GitHub on a loopback port, with one repository and the pull request under test. Start it inside a test. */
export class LoopbackGitHub {
  state = { reviews: [], threads: [], comments: [], lastId: 3_000_000_000 };
  pull = { number: 1, base: "main", label: "example:topic", head: "", state: "OPEN", hasTestMerge: true };
  /** Further pull requests, which take no comments. */
  others = [];
  viewer = BOT;
  permissions = { contents: "read", pullRequests: "write" };
  withoutPatch: string[] = [];
  maxTreeEntries = 100_000;
  /** A GraphQL query for more blobs than this times out. */
  maxBlobsInTime = Infinity;
  enterprise = false;
  requests = [];
  port = 0;
  origin = new Origin();
  #faults: Fault[] = [];

  static async start() {
    const github = new LoopbackGitHub();
    const violations = [];
    const server = createServer((request, response) =>
      github.#serve(request, response).catch((error) => {
        violations.push(String(error));
        response.writeHead(400).end();
      }),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    github.port = server.address().port;
    onTestFinished(() => {
      server.closeAllConnections();
      server.close();
      expect(violations, "requests that do not fit GitHub's API").toEqual([]);
    });
    return github;
  }

  inject(fault: Fault) {
    this.#faults.push({ times: 1, ...fault });
  }

  /** Opens another pull request. `from` is the commit or branch that it starts from. */
  addPullRequest(files, { base = "main", from = base, idleDays = 0, ...rest } = {}) {
    const number = this.others.length + 2;
    const head = this.origin.commit(`other-${number}`, files, from);
    const updatedAt = new Date(Date.now() - idleDays * 86_400_000 - number * 1000).toISOString();
    this.others.push({ number, base, label: `someone:other-${number}`, head, state: "OPEN", updatedAt, ...rest });
    return this.others.at(-1);
  }

  addComment(comment) {
    this.state.comments.push({ id: ++this.state.lastId, ...comment });
    return this.state.comments.at(-1);
  }

  addThread(thread) {
    this.state.threads.push({
      id: ++this.state.lastId,
      commit: this.pull.head,
      resolved: false,
      replies: [],
      ...thread,
    });
    return this.state.threads.at(-1);
  }

  /** Each with its lines at the present head (`now`), unless it is outdated. */
  threads() {
    return this.state.threads.map((thread) => ({
      ...thread,
      now: this.origin.follow(thread.path, thread.first, thread.last, thread.commit, this.pull.head),
    }));
  }

  async #serve(incoming, response) {
    const url = new URL(incoming.url, `http://${incoming.headers.host}`);
    const request = this.#identify(incoming.method, url, JSON.parse((await text(incoming)) || "null"));
    this.requests.push(request);
    const fault = this.#faults.find(
      ({ on, times }) => times && (typeof on === "string" ? on === request.name : on(request)),
    );
    if (fault) fault.times--;
    fault?.meanwhile?.();
    const fails = fault?.status ?? fault?.connection;
    const reply =
      !fails || fault.carriedOut ? await this.#answer(request, url, incoming.headers.authorization) : undefined;

    if (fault?.connection === "hung") return;
    if (fault?.connection === "dropped") return response.destroy();
    const {
      status,
      headers,
      body = "<html><h1>Server Error</h1></html>",
    } = fault?.status ? fault : (reply ?? { status: 200 });
    const isJson = typeof body !== "string" || fault?.connection === "truncated";
    response.writeHead(status, {
      "content-type": isJson ? "application/json; charset=utf-8" : "text/html",
      ...headers,
    });
    if (fault?.connection === "truncated") return response.write('{"tree":[', () => response.destroy());
    response.end(isJson ? JSON.stringify(body) : body);
  }

  #identify(method: string, url: URL, body) {
    if (method === "POST" && url.pathname === (this.enterprise ? "/api/graphql" : "/graphql")) {
      return { name: /^query (\w+)/.exec(body.query)[1], isQuery: true, isWrite: false, body };
    }
    const prefix = this.enterprise ? "/api/v3" : "";
    if (!url.pathname.startsWith(`${prefix}/repos/example/shop/`)) throw new Error(`${url.pathname} is elsewhere`);
    const path = new URL(url.pathname.slice(prefix.length) + url.search, url);
    const operation = matchOperation(this.enterprise ? "ghes-3.17" : "api.github.com", method, path, body);
    return { ...operation, isWrite: method !== "GET", body };
  }

  async #answer(request, url: URL, authorization: string) {
    try {
      if (authorization !== `token ${TOKEN}`) throw new Refusal(401, "Bad credentials");
      if (request.isQuery) return { status: 200, body: await answerQuery(this, request.body) };
      const granted = /^(pulls|issues)\//.test(request.name)
        ? this.permissions.pullRequests
        : this.permissions.contents;
      if (granted === "none" || (request.isWrite && granted !== "write"))
        throw new Refusal(403, "Resource not accessible by integration");
      const body = OPERATIONS[request.name](this, request.parameters, request.body);
      return Array.isArray(body) ? paged(body, request.parameters, url) : { status: 200, body };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      request.refusal = error.message;
      return { status: error.status, body: { message: error.message } };
    }
  }
}

function paged(items: unknown[], { page = 1, per_page: asked = 30 }, url: URL) {
  const size = Math.min(asked, 100);
  url.searchParams.set("page", String(page + 1));
  const headers = page * size < items.length ? { link: `<${url}>; rel="next"` } : {};
  return { status: 200, headers, body: items.slice((page - 1) * size, page * size) };
}
