import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { MAX_FILE_BYTES, TOO_LARGE } from "../source/decode.js";
import type { Blob } from "./blob-tree.js";
import { gitFailure, type Git } from "./git.js";

interface GitObject {
  id: string;
  content: Blob;
}

interface Batch {
  size: number;
  answers: (GitObject | undefined)[];
  resolve(answers: (GitObject | undefined)[]): void;
  reject(error: Error): void;
}

interface Body {
  id: string;
  size: number;
  left: number;
  parts: Buffer[];
}

const HEADER = /^([0-9a-f]{40,64}) \w+ (\d+)$/;

/** Reads every object of a run through one `git cat-file` process, started at the first request. */
export class ObjectReader {
  #process: ChildProcessWithoutNullStreams | undefined;
  #failure: Error | undefined;
  readonly #batches: Batch[] = [];
  #header = "";
  /** The object whose bytes are arriving. Those of one past the size limit are dropped as they come. */
  #body: Body | undefined;

  constructor(private readonly git: Git) {}

  /** Gives undefined for a name that is no object. Names go in on standard input, so none is taken for an option. */
  read(names: readonly string[]): Promise<(GitObject | undefined)[]> {
    if (this.#failure) return Promise.reject(this.#failure);
    if (!names.length) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      this.#batches.push({ size: names.length, answers: [], resolve, reject });
      this.#process ??= this.#start();
      this.#process.stdin.write(`${names.map((name) => name.replace(/[\0\r\n]/g, "?")).join("\n")}\n`);
    });
  }

  close(): void {
    this.#process?.stdin.end();
  }

  #start(): ChildProcessWithoutNullStreams {
    const child = this.git.start(["cat-file", "--batch"]);
    let complaints = "";
    const fail = (output: string) => {
      this.#failure ??= gitFailure(output, this.git.folder);
      for (const batch of this.#batches.splice(0)) batch.reject(this.#failure);
    };
    child.stdout.on("data", (chunk: Buffer) => this.#receive(chunk));
    child.stderr.on("data", (chunk: Buffer) => (complaints += chunk.toString()));
    // A broken pipe means that git has ended, and `close` brings the reason.
    child.stdin.on("error", () => undefined);
    child.on("error", (error) => fail(error.message));
    child.on("close", () => fail(complaints || "cat-file has ended"));
    return child;
  }

  #receive(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;)
      at = this.#body ? this.#takeBody(this.#body, chunk, at) : this.#takeHeader(chunk, at);
  }

  #takeHeader(chunk: Buffer, at: number): number {
    const end = chunk.indexOf(0x0a, at);
    this.#header += chunk.toString("latin1", at, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;
    const [, id, size] = HEADER.exec(this.#header) ?? [];
    this.#header = "";
    // A line feed follows the content.
    if (id) this.#body = { id, size: Number(size), left: Number(size) + 1, parts: [] };
    else this.#answer(undefined);
    return end + 1;
  }

  #takeBody(body: Body, chunk: Buffer, at: number): number {
    const part = chunk.subarray(at, at + body.left);
    const fits = body.size <= MAX_FILE_BYTES;
    if (fits) body.parts.push(part);
    body.left -= part.length;
    if (!body.left) {
      this.#body = undefined;
      this.#answer({ id: body.id, content: fits ? Buffer.concat(body.parts, body.size) : { problem: TOO_LARGE } });
    }
    return at + part.length;
  }

  #answer(object: GitObject | undefined): void {
    const batch = this.#batches[0];
    if (!batch || batch.answers.push(object) < batch.size) return;
    this.#batches.shift();
    batch.resolve(batch.answers);
  }
}
