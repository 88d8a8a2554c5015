/** What a file's name says about it. */
export interface Entry {
  path: string;
  /** A `baseline` stands for all migrations up to its version. `code` is a migration in another language. */
  role: "up" | "down" | "baseline" | "code";
  /** What the tool records once the migration has run. A down file has its migration's version. */
  version: string;
  /** What an up file shares with its down file, where the version does not tell. */
  pair?: string;
  /** Migrations run in the plain text order of this key. */
  order: string;
  /** Drizzle's time for the migration. */
  when?: number | undefined;
  /** The tool runs the file again whenever it changes. */
  repeatable?: boolean;
}

/** How one tool names and orders its files. */
export interface Layout {
  title: string;
  /** Leaves out the files that the tool would not run. */
  entries(paths: readonly string[]): Entry[];
  /** A file name that the tool would run, for one that it would not. */
  example?: string;
  /** The comment without which the tool refuses a file. */
  upMarker?: { text: string; pattern: RegExp };
  /** What the tool does with two migrations of one version. */
  repeats: "refuses" | "runs one" | "runs both";
  /** Whether a `SET search_path` lasts into the next file. */
  keepsSession: boolean;
}

const CODE =
  /(^|\/)(V?\d|R__)[^/]*(?<!_test|\.test|\.spec|\.d)\.(go|java|kt|scala|groovy|[cm]?[jt]s|py|php|sh|bash|ps1|bat|cmd|fizz)$/;
/** golang-migrate runs a file of any extension. Those left out here are for other databases or are not SQL. */
export const SQL_FILE =
  /\.sql$|(^|\/)\d+_[^/]*\.(up|down)\.(sql\.(go)?tm?pl|(?!(json|cql|cypher|ya?ml|md|go|[cm]?[jt]s|py|rb|php|sh|fizz)$)\w+)$/i;
/** Whether the name is that of a migration in another language. */
export const isCode = (path: string): boolean => CODE.test(path);
export const isSql = (path: string): boolean => SQL_FILE.test(path);

/** Makes text order agree with the order of the numbers in the text. */
export const byNumbers = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(32, "0"));
