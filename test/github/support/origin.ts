import { createHash } from "node:crypto";
import { applyPatch, structuredPatch } from "diff";

export const LINK_MODE = "120000";

/** Contents by path. Null deletes a file, and `{ linkTo }` is a symbolic link. */
type Changes = Record<string, string | Uint8Array | { linkTo: string } | null>;

/** The repository behind the stand-in: real git objects, kept in memory because starting git is slow. */
export class Origin {
  branches = new Map<string, string>();
  /** By id: `{ type, content }`, with `entries` for a tree, and `tree`, `parents` and `files` for a commit. */
  objects = new Map();

  resolve = (ref: string) => this.branches.get(ref) ?? (this.objects.get(ref)?.type === "commit" ? ref : undefined);

  filesAt = (ref: string) => this.objects.get(this.resolve(ref)).files;

  blob = (id: string): Buffer => this.objects.get(id)?.content;

  read = (path: string, ref = "topic") => this.#text(this.filesAt(ref).get(path));

  /** Commits on top of `parent` and moves the branch there. */
  commit(branch: string, changes: Changes, parent = this.branches.get(branch)) {
    const files = new Map(parent ? this.filesAt(parent) : []);
    for (const [path, content] of Object.entries(changes)) {
      if (content === null) files.delete(path);
      else files.set(path, this.#file(content.linkTo ?? content, content.linkTo ? LINK_MODE : "100644"));
    }
    this.branches.set(branch, this.#commit(files, parent ? [this.resolve(parent)] : []));
    return this.branches.get(branch);
  }

  /** A merge commit on no branch, like GitHub's test merge. */
  merge(into: string, from: string) {
    const parents = [into, from].map(this.resolve);
    const before = this.filesAt(this.mergeBase(...parents));
    const files = new Map(this.filesAt(into));
    const theirs = this.filesAt(from);
    for (const path of changedPaths(before, theirs)) {
      if (!theirs.has(path)) files.delete(path);
      else if (files.get(path)?.sha === before.get(path)?.sha) files.set(path, theirs.get(path));
      else files.set(path, this.#file(applyPatch(this.#text(files.get(path)), this.#diff(before, theirs, path, 3))));
    }
    return this.#commit(files, parents);
  }

  /** A commit and its ancestors, newest first. */
  history(commit: string) {
    const found = new Set([commit]);
    for (const id of found) for (const parent of this.objects.get(id).parents) found.add(parent);
    return [...found].sort((a, b) => this.objects.get(b).time - this.objects.get(a).time);
  }

  mergeBase(left: string, right: string) {
    const ancestors = this.history(right);
    return this.history(left).find((id) => ancestors.includes(id));
  }

  /** Takes the id of a tree or of a commit. */
  tree(id: string, recursive: boolean, prefix = "") {
    return this.objects.get(this.objects.get(id).tree ?? id).entries.flatMap((entry) => {
      const path = prefix + entry.path;
      return [
        { ...entry, path },
        ...(recursive && entry.type === "tree" ? this.tree(entry.sha, true, `${path}/`) : []),
      ];
    });
  }

  /** In the form of the API's lists of changed files. Only a file that moved unchanged counts as renamed. */
  changedFiles(from: string, to: string) {
    const before = this.filesAt(from);
    const after = this.filesAt(to);
    const paths = changedPaths(before, after);
    const gone = new Set(paths.filter((path) => !after.has(path)));
    const files = paths
      .filter((path) => after.has(path))
      .map((filename) => {
        const { sha } = after.get(filename);
        const previous = !before.has(filename) && [...gone].find((path) => before.get(path).sha === sha);
        if (gone.delete(previous)) return { sha, filename, status: "renamed", previous_filename: previous };
        const status = before.has(filename) ? "modified" : "added";
        return { sha, filename, status, patch: this.#patch(before, after, filename) };
      });
    for (const filename of gone) {
      const patch = this.#patch(before, after, filename);
      files.push({ sha: before.get(filename).sha, filename, status: "removed", patch });
    }
    return files.sort((a, b) => (a.filename < b.filename ? -1 : 1));
  }

  /** Where lines of one commit are in another. Undefined if they were changed. */
  follow(path: string, first: number, last: number, from: string, to: string) {
    let shift = 0;
    for (const { oldStart, oldLines, newLines } of this.#diff(this.filesAt(from), this.filesAt(to), path, 0).hunks) {
      if (oldStart + oldLines <= first) shift += newLines - oldLines;
      else if (oldStart <= last) return undefined;
    }
    return { first: first + shift, last: last + shift };
  }

  #text = (file) => (file ? this.blob(file.sha).toString() : "");

  #diff = (before, after, path: string, context: number) =>
    structuredPatch(path, path, this.#text(before.get(path)), this.#text(after.get(path)), "", "", { context });

  #patch(before, after, path: string) {
    if ([before, after].some((files) => this.blob(files.get(path)?.sha)?.includes(0))) return undefined;
    const range = (start: number, count: number) => (count === 1 ? start : `${count ? start : start - 1},${count}`);
    const lines = this.#diff(before, after, path, 3).hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]);
    return lines.join("\n") || undefined;
  }

  #file = (content, mode = "100644") => ({ mode, sha: this.#store("blob", Buffer.from(content)) });

  #commit(files, parents: string[]) {
    const tree = this.#tree([...files]);
    const time = 1_700_000_000 + this.objects.size;
    const person = `test <test@example.com> ${time} +0000`;
    const headers = [`tree ${tree}`, ...parents.map((id) => `parent ${id}`), `author ${person}`, `committer ${person}`];
    return this.#store("commit", Buffer.from(`${headers.join("\n")}\n\nchange\n`), { tree, parents, files, time });
  }

  #tree(files) {
    // Git sorts a folder as if its name ended in a slash.
    const children = new Map();
    for (const [path, file] of files) {
      const [name] = /^[^/]*\/?/.exec(path);
      if (!children.has(name)) children.set(name, []);
      children.get(name).push([path.slice(name.length), file]);
    }
    const entries = [...children.keys()]
      .sort()
      .map((name) =>
        name.endsWith("/")
          ? { path: name.slice(0, -1), mode: "040000", type: "tree", sha: this.#tree(children.get(name)) }
          : { path: name, type: "blob", ...children.get(name)[0][1] },
      );
    const rows = entries.flatMap(({ mode, path, sha }) => [Buffer.from(`${+mode} ${path}\0`), Buffer.from(sha, "hex")]);
    return this.#store("tree", Buffer.concat(rows), { entries });
  }

  #store(type: string, content: Buffer, parsed = {}) {
    const id = createHash("sha1").update(`${type} ${content.length}\0`).update(content).digest("hex");
    this.objects.set(id, { type, content, ...parsed });
    return id;
  }
}

const changedPaths = (before, after) =>
  [...new Set([...before.keys(), ...after.keys()])].filter((path) => before.get(path)?.sha !== after.get(path)?.sha);
