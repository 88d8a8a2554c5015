import type { DialectId } from "../database/dialect.js";

type Recognized = DialectId | "clickhouse";

/** Tells a column's type from a column of that name. */
const type = (names: string) =>
  new RegExp(String.raw`[\w"\]] +(${names})\b *([,;(\r\n)]|NOT\b|NULL\b|DEFAULT\b|PRIMARY\b)`, "i");

/** Syntax that only one server has. */
const SIGNS: [Recognized, RegExp[]][] = [
  [
    "postgresql",
    [
      type("(big|small)serial|timestamptz|bytea|citext|tsvector|jsonb"),
      /\bserial +(primary key|not null)/i,
      /[\w')]::[a-z"]/i,
      /\bplpgsql\b|\bDO +\$\w*\$|\bCREATE EXTENSION\b|\bAS ENUM\b|\bINDEX CONCURRENTLY\b|\bUSING +(gin|gist|brin)\b/i,
      /\b(gen_random_uuid|uuid_generate_v4)\(|\bWITHOUT TIME ZONE\b|\bROW LEVEL SECURITY\b|\bTABLE ONLY\b|\bsearch_path\b/i,
    ],
  ],
  [
    "mysql",
    [
      /\bAUTO_INCREMENT\b/i,
      /\bENGINE *= *(InnoDB|MyISAM|Aria)\b/i,
      /\butf8mb[34]|\bDEFAULT CHARSET\b|\bON UPDATE CURRENT_TIMESTAMP\b/i,
      /\bUNIQUE KEY\b|\bDROP FOREIGN KEY\b|\bMODIFY COLUMN\b|^DELIMITER /im,
    ],
  ],
  [
    "sqlite",
    [
      /\bAUTOINCREMENT\b/i,
      /^[ \t]*PRAGMA +(?!autonomous|exception)/im,
      /\bWITHOUT ROWID\b|\) *STRICT *;|\bUSING fts\d/i,
      /\b(unixepoch|strftime)\(|\bdatetime\(''\)/i,
    ],
  ],
  [
    "sqlserver",
    [
      /^GO\s*$/m,
      /\[dbo\]|\bdbo\./i,
      /\bIDENTITY *\( *\d+ *,/i,
      /\bN?VARCHAR *\(MAX\)|\bUNIQUEIDENTIFIER\b|\bDATETIME2\b|\bNONCLUSTERED\b/i,
    ],
  ],
  ["oracle", [/\bN?VARCHAR2\b/i, type("NUMBER"), /\bSYS_GUID\(|\bSYSTIMESTAMP\b/i]],
  ["clickhouse", [/\bENGINE\b[ =]*\w*MergeTree/i, /\b(LowCardinality|Nullable|DateTime64)\(/, /\bON CLUSTER\b/i]],
];

/** The dialects whose own syntax the text uses, the one with most signs first. */
export function dialectsInSql(text: string): { dialect: Recognized; signs: number }[] {
  const code = text.replace(/--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'/g, (skipped) => (skipped.startsWith("'") ? "''" : " "));
  return SIGNS.map(([dialect, signs]) => ({ dialect, signs: signs.filter((sign) => sign.test(code)).length }))
    .filter(({ signs }) => signs)
    .sort((left, right) => right.signs - left.signs);
}

/** The dialect that has at least `lead` more signs in the text than any other. */
export function dialectOfSql(text: string, lead = 1): Recognized | undefined {
  const [first, second] = dialectsInSql(text);
  return first && first.signs >= (second?.signs ?? 0) + lead ? first.dialect : undefined;
}
