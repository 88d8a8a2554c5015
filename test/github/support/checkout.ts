import { createHash } from "node:crypto";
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
  const { pack, index } = packOf(origin, [...new Set(objects)].sort());
  write(".git/objects/pack/pack-all.pack", pack);
  write(".git/objects/pack/pack-all.idx", index);
  for (const [file, { mode, sha }] of workingTree ? origin.filesAt(commit) : []) {
    write(file, mode === LINK_MODE ? null : origin.blob(sha));
    if (mode === LINK_MODE) symlinkSync(origin.blob(sha), join(workspace.dir, path, file));
  }
  return workspace;
}

/** A pack and its version 1 index, as gitformat-pack(5) describes them. Loose objects take far longer to write. */
function packOf(origin: Origin, sortedIds: string[]) {
  const uint32 = (value: number) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const withChecksum = (parts: Buffer[]) => {
    const bytes = Buffer.concat(parts);
    return Buffer.concat([bytes, createHash("sha1").update(bytes).digest()]);
  };
  const fanOut = Array.from({ length: 256 }, (_, byte) => {
    const last = byte.toString(16).padStart(2, "0");
    return uint32(sortedIds.findLastIndex((id) => id.slice(0, 2) <= last) + 1);
  });
  const entries = [];
  const rows = [];
  let offset = 12;
  for (const id of sortedIds) {
    const { type, content } = origin.objects.get(id);
    const header = [({ commit: 1, tree: 2, blob: 3 }[type] << 4) | (content.length & 0x0f)];
    for (let rest = content.length >> 4; rest; rest >>= 7) {
      header[header.length - 1] |= 0x80;
      header.push(rest & 0x7f);
    }
    rows.push(uint32(offset), Buffer.from(id, "hex"));
    entries.push(Buffer.concat([Buffer.from(header), deflateSync(content, { chunkSize: 1024, memLevel: 1 })]));
    offset += entries.at(-1).length;
  }
  const pack = withChecksum([Buffer.from("PACK"), uint32(2), uint32(sortedIds.length), ...entries]);
  return { pack, index: withChecksum([...fanOut, ...rows, pack.subarray(-20)]) };
}
