import { blobId } from "../git/blob-id.js";
import { listedId, type Blob, type Listing } from "../git/blob-tree.js";
import { CannotRunError } from "../support/errors.js";
import { MAX_FILE_BYTES, TOO_LARGE } from "../source/decode.js";
import { isRequestFailure } from "./api-error.js";
import { SEND_ONCE, type Client } from "./client.js";

const BLOBS_PER_QUERY = 250;

interface Entry {
  path: string;
  mode: string;
  type: string;
  sha: string;
}

type BlobReply = { byteSize: number; text: string | null } | null;

/** Reads git trees and blobs through the API. */
export class ApiObjects {
  /** Cached by tree id, so that a folder that two commits share is listed once. */
  readonly #listings = new Map<string, Promise<Listing>>();

  constructor(private readonly client: Client) {}

  list(treeOrCommit: string): Promise<Listing> {
    const listing = this.#listings.get(treeOrCommit) ?? this.#walk(treeOrCommit);
    this.#listings.set(treeOrCommit, listing);
    return listing;
  }

  async read(ids: readonly string[]): Promise<Map<string, Blob>> {
    const blobs = new Map<string, Blob>();
    let size = BLOBS_PER_QUERY;
    for (let from = 0; from < ids.length;) {
      const batch = ids.slice(from, from + size);
      const replies = await this.#query(batch).catch((error: unknown) => {
        // GitHub ends a query after ten seconds, so halve a failed batch. Batches then grow again slowly.
        if (batch.length === 1 || !isRequestFailure(error)) throw error;
        size = Math.ceil(batch.length / 2);
      });
      if (!replies) continue;
      for (const [at, id] of batch.entries()) blobs.set(id, await this.#content(id, replies[`b${at}`]));
      from += batch.length;
      size = Math.min(Math.ceil(size * 1.25), BLOBS_PER_QUERY);
    }
    return blobs;
  }

  async #walk(tree: string): Promise<Listing> {
    const { reader, repository } = this.client;
    const whole = (await reader.git.getTree({ ...repository, tree_sha: tree, recursive: "1" })).data;
    if (!whole.truncated) return filesAmong(whole.tree);

    const top = (await reader.git.getTree({ ...repository, tree_sha: tree })).data;
    if (top.truncated) {
      throw new CannotRunError(
        "A folder has more files than the API lists. Check the repository out with fetch-depth: 0.",
      );
    }
    const listing = filesAmong(top.tree);
    for (const folder of top.tree.filter(({ type }) => type === "tree")) {
      for (const [path, id] of await this.list(folder.sha)) listing.set(`${folder.path}/${path}`, id);
    }
    return listing;
  }

  async #query(ids: readonly string[]): Promise<Record<string, BlobReply>> {
    const fields = ids.map((id, at) => `b${at}: object(oid: ${JSON.stringify(id)}) { ... on Blob { byteSize text } }`);
    const reply = await this.client.reader.graphql<{ repository: Record<string, BlobReply> }>(
      `query Blobs($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(" ")} } }`,
      { ...this.client.repository, ...(ids.length > 1 && SEND_ONCE) },
    );
    return reply.repository;
  }

  /** GraphQL truncates long files and mangles other encodings than UTF-8. If the hash differs, use REST. */
  async #content(id: string, reply: BlobReply | undefined): Promise<Blob> {
    if (reply && reply.byteSize > MAX_FILE_BYTES) return { problem: TOO_LARGE };
    const bytes = Buffer.from(reply?.text ?? "");
    if (blobId(bytes, id) === id) return bytes;
    const { data } = await this.client.reader.git.getBlob({ ...this.client.repository, file_sha: id });
    return Buffer.from(data.content, "base64");
  }
}

function filesAmong(entries: Entry[]): Map<string, string> {
  const listing = new Map<string, string>();
  for (const { path, mode, sha } of entries) {
    const id = listedId(mode, sha);
    if (id) listing.set(path, id);
  }
  return listing;
}
