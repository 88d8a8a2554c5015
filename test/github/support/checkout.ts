import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { temporaryFolder } from "../../support/temporary.js";
import { LINK_MODE, type Origin } from "./origin.js";

const PARTIAL_CLONE = '[remote "origin"]\nurl = ./gone\npromisor = true\npartialclonefilter = blob:none\n';

/**
 * Writes what actions/checkout leaves: a detached head with one commit (`default`), the whole history (`full`), or the
 * history without its old blobs (`partial`). `fetched` is `default` made by git itself, which takes far longer.
 */
export function checkOut(origin: Origin, commit: string, kind: string, { path = ".", workingTree = true } = {}) {
  const workspace = temporaryFolder();
  if (kind === "fetched") {
    workspace.git("init", "--quiet");
    workspace.git("fetch", "--quiet", "--depth=1", pathToFileURL(checkOut(origin, commit, "full").dir).href, "HEAD");
    workspace.git("checkout", "--quiet", "--detach", commit);
    return workspace;
  }

  const branches = kind === "default" ? [] : [...origin.branches];
  const tips = [commit, ...branches.map(([, id]) => id)];
  const objects = (kind === "default" ? tips : tips.flatMap((tip) => origin.history(tip))).flatMap((id) => {
    const entries = origin.tree(id, true).filter(({ type }) => kind !== "partial" || id === commit || type === "tree");
    return [id, origin.objects.get(id).tree, ...entries.map(({ sha }) => sha)];
  });
  const write = (file: string, content) => workspace.write({ [join(path, file)]: content });
  write(".git/HEAD", `${commit}\n`);
  write(".git/config", kind === "partial" ? PARTIAL_CLONE : "");
  write(".git/refs/.keep", "");
  if (kind === "default") write(".git/shallow", `${commit}\n`);
  for (const [name, id] of branches) write(`.git/refs/remotes/origin/${name}`, `${id}\n`);
  for (const id of new Set(objects)) {
    const { type, content } = origin.objects.get(id);
    const loose = deflateSync(Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]));
    write(`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`, loose);
  }
  for (const [file, { mode, sha }] of workingTree ? origin.filesAt(commit) : []) {
    write(file, mode === LINK_MODE ? null : origin.blob(sha));
    if (mode === LINK_MODE) symlinkSync(origin.blob(sha), join(workspace.dir, path, file));
  }
  return workspace;
}
