export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function found(thing) {
  if (!thing) throw new Refusal(404, "Not Found");
  return thing;
}

function checked(body: string) {
  if (body.length > 65_536) throw new Refusal(422, "Body is too long (maximum is 65536 characters)");
  return body;
}

export function filesBetween(github, base: string, head: string) {
  const files = github.origin.changedFiles(github.origin.mergeBase(base, head), head);
  return files.map((file) => (github.withoutPatch.includes(file.filename) ? { ...file, patch: undefined } : file));
}

/** Both ends must lie in one hunk, and a range must have two. */
function checkAnchor(files, { path, line, side, start_line: first, start_side: firstSide }) {
  const patch = files.find(({ filename }) => filename === path)?.patch ?? "";
  const inHunk = [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))?/gm)].some(
    ([, start, count = "1"]) => (first ?? line) >= +start && line < +start + +count,
  );
  const isWellFormed = side === "RIGHT" && (first === undefined || (first < line && firstSide === "RIGHT"));
  if (!inHunk || !isWellFormed) throw new Refusal(422, "Line could not be resolved");
}

/** Handlers by OpenAPI operation id. Each returns a response body, or a list to be paged. */
export const OPERATIONS = {
  "repos/compare-commits-with-basehead"(github, { basehead }) {
    const [base, head] = basehead.split("...").map((ref) => found(github.origin.resolve(ref)));
    return {
      base_commit: { sha: base },
      merge_base_commit: { sha: github.origin.mergeBase(base, head) },
      files: filesBetween(github, base, head).slice(0, 300),
    };
  },

  "repos/list-commits": ({ origin }, { sha }) => origin.history(found(origin.resolve(sha))).map((id) => ({ sha: id })),

  "git/get-ref"({ origin, pull }, { ref }) {
    const isTestMerge = ref === `pull/${pull.number}/merge` && pull.hasTestMerge;
    const sha = isTestMerge ? origin.merge(pull.base, pull.head) : origin.branches.get(/^heads\/(.+)/.exec(ref)?.[1]);
    return { ref: `refs/${ref}`, object: { type: "commit", sha: found(sha) } };
  },

  "git/get-commit": ({ origin }, { commit_sha: sha }) => ({
    sha,
    parents: found(origin.objects.get(sha)).parents.map((id) => ({ sha: id })),
  }),

  "pulls/list": ({ origin, pull, others }, { state, head: label }) =>
    [...others, pull]
      .filter((each) => each.state === state.toUpperCase() && (!label || each.label === label))
      .map(({ number, head, base }) => ({
        number,
        head: { sha: head },
        base: { ref: base, sha: origin.resolve(base) },
      })),

  "git/get-tree"(github, { tree_sha: sha, recursive }) {
    const tree = github.origin.tree(sha, recursive !== undefined);
    return { sha, tree: tree.slice(0, github.maxTreeEntries), truncated: tree.length > github.maxTreeEntries };
  },

  "git/get-blob": (github, { file_sha: sha }) => ({
    sha,
    encoding: "base64",
    content: github.origin.blob(sha).toString("base64").replace(/.{60}/g, "$&\n"),
  }),

  "pulls/list-files": (github) => filesBetween(github, github.origin.resolve("main"), github.pull.head).slice(0, 3000),

  "pulls/create-review"(github, _parameters, { commit_id: commit = github.pull.head, event, body, comments = [] }) {
    const { origin, state, viewer: author } = github;
    if (event !== "COMMENT" || !body) throw new Error("A review must be submitted as a comment, with a body");
    if (origin.mergeBase(commit, github.pull.head) !== commit)
      throw new Refusal(422, "The commitOID is not part of the pull request");
    const files = filesBetween(github, origin.resolve("main"), commit);
    for (const comment of comments) {
      checkAnchor(files, comment);
      checked(comment.body);
    }
    state.reviews.push({ author, commit, body: checked(body), size: comments.length });
    for (const { path, line: last, start_line: first = last, body } of comments) {
      github.addThread({ author, commit, path, first, last, body });
    }
    return { id: state.reviews.length };
  },

  "pulls/update-review-comment": (github, { comment_id: id }, { body }) =>
    Object.assign(found(github.state.threads.find((thread) => thread.id === id)), { body: checked(body) }),

  "issues/create-comment": (github, _parameters, { body }) =>
    github.addComment({ author: github.viewer, body: checked(body) }),

  "issues/update-comment": (github, { comment_id: id }, { body }) =>
    Object.assign(found(github.state.comments.find((comment) => comment.id === id)), { body: checked(body) }),
};
