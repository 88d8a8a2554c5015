import { createHash } from "node:crypto";

/** The id that git gives this content, in a repository whose ids are as long as `sample`. */
export const blobId = (content: Uint8Array, sample: string): string =>
  createHash(sample.length === 64 ? "sha256" : "sha1")
    .update(`blob ${content.length}\0`)
    .update(content)
    .digest("hex");
