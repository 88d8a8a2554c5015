import { countLeading } from "../support/collections.js";

/** A decoded text file. Offsets count UTF-16 units, and lines count from 1. */
export class SourceFile {
  #lineStarts: number[] | undefined;

  constructor(
    /** Relative to the repository, with `/`. */
    readonly path: string,
    /** Without a byte-order mark, and with the line ends that the file has. */
    readonly text: string,
  ) {}

  get lineCount(): number {
    return this.#starts().length;
  }

  lineAt(offset: number): number {
    return Math.max(
      1,
      countLeading(this.#starts(), (start) => start <= offset),
    );
  }

  lineStart(line: number): number {
    return this.#starts()[line - 1] ?? this.text.length;
  }

  /** Without its line end. */
  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineStart(line + 1)).replace(/\r?\n$/, "");
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }
}
