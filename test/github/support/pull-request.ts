import { temporaryFolder } from "../../support/temporary.js";
import { checkOut } from "./checkout.js";
import { LoopbackGitHub } from "./loopback-github.js";
import { runAction } from "./runner.js";

export const BASE = {
  ".github/namecheck.yml": "dialects: [postgresql]\n",
  "README.md": "A shop.\n",
  "migrations/001_users.sql": [
    "CREATE TABLE users (id bigint PRIMARY KEY, email text, name text, city text, phone text, age int);",
    "CREATE INDEX taken ON users (id, email);",
    "CREATE INDEX also_taken ON users (id, name);",
    "",
  ].join("\n"),
};

export const FILE = "migrations/002_indexes.sql";
/** An error on PostgreSQL, after `BASE`. */
export const COLLISION = "CREATE INDEX taken ON users (email);\n";
export const OTHER_COLLISION = "CREATE INDEX also_taken ON users (name);\n";
/** A warning on PostgreSQL, which truncates the name. */
export const TRUNCATION = `CREATE INDEX ${"users_by_city_".repeat(5)}idx ON users (city);\n`;
export const CLEAN = "CREATE INDEX users_email_idx ON users (email);\n";

/** A repository on a loopback GitHub, with a pull request from `topic` into `main`. */
export async function openPullRequest(head, base = BASE) {
  const github = await LoopbackGitHub.start();
  const { origin } = github;
  // As on GitHub, the event's base.sha stays behind when the base moves on.
  const firstBase = origin.commit("main", base);
  origin.branches.set("topic", firstBase);

  let empty;

  const pr = {
    origin,
    github,
    firstBase,
    push: (files) => (github.pull.head = origin.commit("topic", files)),
    forcePush: (files) => (github.pull.head = origin.commit("topic", files, "main")),
    pushToBase: (files) => origin.commit("main", files),
    event: (name = "pull_request") => ({
      name,
      sha: name === "pull_request" ? origin.merge("main", "topic") : origin.resolve("main"),
      payload: { pull_request: { number: 1, head: { sha: github.pull.head }, base: { ref: "main", sha: firstBase } } },
    }),
    run({ event = pr.event(), checkout = "none", ...options } = {}) {
      const workspace =
        options.workspace ??
        (checkout === "none" ? (empty ??= temporaryFolder()) : checkOut(origin, event.sha, checkout));
      return runAction(github, { ...options, event, workspace });
    },
    /** Does what "Commit suggestion" does, or "Commit suggestions" for a batch, which may not overlap. */
    applySuggestion(...batch) {
      const files = {};
      const done = new Map();
      for (const { path, body, now } of batch.toSorted((a, b) => b.now.first - a.now.first)) {
        if (now.last >= done.get(path)) throw new Error("The suggestions of a batch overlap");
        done.set(path, now.first);
        const [, , replacement] = /^(`{3,})suggestion\n(.*?)^\1$/ms.exec(body);
        const lines = (files[path] ?? origin.read(path)).split(/(?<=\n)/);
        lines.splice(now.first - 1, now.last - now.first + 1, replacement);
        files[path] = lines.join("");
      }
      return pr.push(files);
    },
    /** The text of the one comment in the conversation. */
    get summary() {
      const { comments } = github.state;
      if (comments.length !== 1) throw new Error(`The pull request has ${comments.length} comments`);
      return comments[0].body;
    },
    /** Each inline comment as `state file:line`. */
    get inline() {
      return github
        .threads()
        .map(({ body, path, now }) => `${/kind=(\w+)/.exec(body)?.[1]} ${path}:${now?.last ?? "outdated"}`);
    },
  };
  pr.push(head);
  return pr;
}
