import type { Tool } from "../../../migrations/history.js";

/** What a file's name says about it. */
export interface Entry {
  path: string;
  /** A `baseline` stands for all migrations up to its version. `code` is a migration in another language. */
  role: "up" | "down" | "baseline" | "code";
  /** What the tool records once the migration has run. A down file has its migration's version. */
  version: string;
  /** Migrations run in the plain text order of this key. */
  order: string;
  /** The tool runs the file again whenever it changes. */
  repeatable?: boolean;
}

/** How one tool names and orders its files. */
export interface Layout extends Tool {
  /** Leaves out the files that the tool would not run. */
  entries(paths: readonly string[]): Entry[];
  /** What the tool does with two migrations of one version. */
  repeats: "refuses" | "runs one" | "runs both";
  /** Whether a `SET search_path` lasts into the next file. */
  keepsSession: boolean;
}

const CODE = /(^|\/)(V?\d|R__)[^/]*(?<!_test|\.test|\.spec|\.d)\.(go|java|kt|scala|[cm]?[jt]s|py|php|sh)$/;
/** Whether the name is that of a migration in another language. */
export const isCode = (path: string): boolean => CODE.test(path);
export const isSql = (path: string): boolean => /\.sql$/i.test(path);

/** Makes text order agree with the order of the numbers in the text. */
export const byNumbers = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(32, "0"));
