import type { Dialect } from "../../../database/dialect.js";
import { lastRelease } from "../../../support/version.js";

export type Family = "mysql" | "sqlite" | "sqlserver" | "oracle";

export function familyOf({ id }: Dialect): Family {
  if (id === "postgresql") throw new Error("PostgreSQL has a reader of its own");
  return id === "mariadb" ? "mysql" : id;
}

/** Flyway's `${x}`, templates' `{{ x }}` and sqlcmd's `$(x)`. */
const COMMON_PLACEHOLDERS = String.raw`\$\{[^{}\n]{1,200}\}|\{\{[^{}\n]{1,200}\}\}|\$\(\w{1,200}\)`;

interface Lexicon {
  /** Opening quotes of names, with their closing ones. */
  quotes: Partial<Record<string, string>>;
  placeholder: RegExp;
  word: RegExp;
  /** A line that the client takes for the end of a batch. */
  batchLine?: RegExp;
  /** A line that the client runs itself, where a statement could start. */
  clientLine?: RegExp;
  /** A client's line that runs another file. */
  includeLine: RegExp;
}

function words(letters: string, placeholders = COMMON_PLACEHOLDERS): Pick<Lexicon, "placeholder" | "word"> {
  const plain = String.raw`[\w${letters}\u00a1-\u1fff\u2070-\u2fff\u3001-\ufefe\uff00-\uffff]`;
  return {
    placeholder: new RegExp(placeholders),
    word: new RegExp(String.raw`(?:${placeholders}|${plain}|\$){1,4096}`, "y"),
  };
}

export const LEXICONS: Record<Family, Lexicon> = {
  mysql: {
    quotes: { "`": "`", '"': '"' },
    ...words(""),
    includeLine: /(?:source|\\\.)[ \t]+[^\s:=].*/iy,
  },
  sqlite: {
    quotes: { "`": "`", '"': '"', "[": "]" },
    ...words(""),
    clientLine: /\.[a-z].*/y,
    includeLine: /\.read\b.*/y,
  },
  sqlserver: {
    quotes: { '"': '"', "[": "]" },
    // DbUp writes `$x$`.
    ...words("#@", String.raw`${COMMON_PLACEHOLDERS}|(?<!\w)\$\w{1,200}\$`),
    batchLine: /GO(?:[ \t]+\d+)?[ \t]*;?(?=[ \t]*(?:--.*|\/\*.*)?$)/imy,
    clientLine: /:[a-z].*/iy,
    includeLine: /:r\b.*/iy,
  },
  oracle: {
    quotes: { '"': '"' },
    // SQL*Plus writes `&x`, with a dot to end it.
    ...words("#", String.raw`${COMMON_PLACEHOLDERS}|&&?\w{1,200}\.?`),
    batchLine: /\/(?=[ \t]*$)/my,
    clientLine:
      /(?:PRO(?:MPT)?|REM(?:ARK)?|SET|SPOOL|WHENEVER|SHOW|(?:UN)?DEF(?:INE)?|COL(?:UMN)?|VAR(?:IABLE)?|CONN(?:ECT)?|EXIT|QUIT|PAUSE|ACCEPT)(?![\w$#.]|\s*(?::=|\()).*/iy,
    includeLine: /(?:@|START[ \t]).*/iy,
  },
};

/** Whether the server runs what a `/*!50100` or `/*M!100200` comment holds. */
export function runsVersionComment(dialect: Dialect, forMariaDb: boolean, wanted: number): boolean {
  const isMariaDb = dialect.id === "mariadb";
  if (forMariaDb ? !isMariaDb : isMariaDb && wanted >= 50_700 && wanted < 100_000) return false;
  const parts = lastRelease(dialect.version).split(".");
  return wanted <= parts.reduce((number, part) => number * 100 + Number(part), 0);
}
