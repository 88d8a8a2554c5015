import type { Dialect, DialectId } from "../database/dialect.js";
import type { Site, SourceEditor, Span, Step, TextEdit } from "../source/site.js";
import type { SqlSource } from "./sql-source.js";

/** Offsets into the text of a `SqlSource`. */
export interface Range {
  start: number;
  end: number;
}

/** The places that edits need. An edit whose place is absent is not offered. */
export interface EditPlaces {
  /** The whole statement, without its semicolon. */
  statement: Range;
  /** The name as written, with its quotes and without its schema. */
  name?: Range | undefined;
  /** Where to insert a name that the statement omits: the start of the token that will follow it. */
  insert?: { at: number; keyword?: "CONSTRAINT" | undefined } | undefined;
  /** What to delete so that this one object is not created: the statement, or a clause with its comma. */
  removal?: "statement" | Range | undefined;
}

const CLOSING_QUOTES: Partial<Record<string, string>> = { '"': '"', "`": "`", "[": "]", "'": "'" };
const BARE_NAME = /^[\p{L}_][\p{L}\p{N}_$]*$/u;

/** `places` is called only when an edit is wanted, so it may be slow. */
export function sqlSite(source: SqlSource, dialect: Dialect, range: Range, places?: () => EditPlaces): Site {
  const span = source.locate(range.start, range.end);
  if (!places) return span;
  return { file: span.file, start: span.start, end: span.end, editor: new SqlEditor(source, dialect, places) };
}

class SqlEditor implements SourceEditor {
  constructor(
    private readonly source: SqlSource,
    private readonly dialect: Dialect,
    private readonly places: () => EditPlaces,
  ) {}

  setName(name: string): TextEdit[] | undefined {
    const { statement, name: written, insert } = this.places();
    if (written) return this.#edit(written, this.#spell(name, this.source.text.charAt(written.start)));
    if (!insert) return undefined;
    const spelled = this.#spell(name, this.#quoteUsedIn(statement));
    const keyword = insert.keyword ? `${this.#inCaseOf(statement, insert.keyword)} ` : "";
    const gap = /[\s(,]/.test(this.source.text.charAt(insert.at - 1)) ? "" : " ";
    return this.#edit({ start: insert.at, end: insert.at }, spelled && `${gap}${keyword}${spelled} `);
  }

  remove(): TextEdit[] | undefined {
    const { statement, removal } = this.places();
    if (removal !== "statement") return removal && this.#edit(removal, "");
    const end = this.#pastSemicolon(statement);
    const indent = this.#indentOf(statement);
    const lineEnd = /^[ \t]*(\r?\n)?/.exec(this.source.text.slice(end)) ?? [""];
    const hasOwnLines = indent !== undefined && lineEnd[1] !== undefined;
    const trailing = hasOwnLines ? lineEnd[0] : lineEnd[0].replace(/\r?\n/, "");
    const start = statement.start - (hasOwnLines ? indent.length : 0);
    const [edit] = this.#edit({ start, end: end + trailing.length }, "") ?? [];
    if (!edit) return undefined;
    return this.source.removeStatement ? this.source.removeStatement(statement.start, statement.end, edit) : [edit];
  }

  renameIndexFirst(table: string, from: string, to: string): TextEdit[] | undefined {
    const { statement } = this.places();
    const rename = this.code({ type: "rename-index", table, from, to });
    const indent = this.#indentOf(statement);
    const gap = indent === undefined ? " " : (this.source.text.includes("\r\n") ? "\r\n" : "\n") + indent;
    return this.#edit({ start: statement.start, end: statement.start }, rename && rename + gap);
  }

  statement(): Span | undefined {
    const { statement, removal } = this.places();
    const { source } = this;
    // Only PostgreSQL's drivers accept several statements in one string.
    const takesOnlyOne = source.isEmbedded && this.dialect.id !== "postgresql";
    if (typeof removal === "object" || takesOnlyOne || !source.editable()) return undefined;
    const end = this.#pastSemicolon(statement);
    const endsLine = end > statement.end && /^[ \t]*(?:\r?\n|$)/.test(source.text.slice(end));
    return endsLine && this.#indentOf(statement) !== undefined ? source.locate(statement.start, end) : undefined;
  }

  code(step: Step): string | undefined {
    const { statement } = this.places();
    const quote = this.#quoteUsedIn(statement);
    const names: (string | undefined)[] = [];
    // Names are filled in last, so that they keep their letter case.
    const sql = sqlOfStep(step, this.dialect.id, (name) => `{${names.push(this.#spell(name, quote)) - 1}}`);
    if (!sql || names.includes(undefined)) return undefined;
    return `${this.#inCaseOf(statement, sql).replace(/\{(\d+)\}/g, (_, at: string) => names[Number(at)] ?? "")};`;
  }

  #pastSemicolon({ end }: Range): number {
    return end + (/^\s*;/.exec(this.source.text.slice(end))?.[0].length ?? 0);
  }

  #edit({ start, end }: Range, text: string | undefined): TextEdit[] | undefined {
    return text !== undefined && this.source.editable() ? [{ ...this.source.locate(start, end), text }] : undefined;
  }

  /** Returns undefined where the spelling could end or escape the string that holds the SQL. */
  #spell(name: string, usedQuote: string): string | undefined {
    const { id } = this.dialect;
    const staysBare = BARE_NAME.test(name) && (id !== "postgresql" || this.dialect.foldUnquoted(name) === name);
    if (staysBare && !CLOSING_QUOTES[usedQuote]) return name;
    const ownQuote = id === "mysql" || id === "mariadb" ? "`" : '"';
    const open = CLOSING_QUOTES[usedQuote] ? usedQuote : ownQuote;
    if (this.source.isEmbedded && (open !== usedQuote || !BARE_NAME.test(name))) return undefined;
    const close = CLOSING_QUOTES[open] ?? open;
    return open + name.split(close).join(close + close) + close;
  }

  /** The quote around the statement's first name, which is a table's. */
  #quoteUsedIn({ start, end }: Range): string {
    return /^[\w\s.]*(["`[])/.exec(this.source.text.slice(start, end))?.[1] ?? "";
  }

  #inCaseOf({ start }: Range, keywords: string): string {
    return /^[a-z]/.test(this.source.text.charAt(start)) ? keywords.toLowerCase() : keywords;
  }

  /** Undefined unless the statement begins its line. */
  #indentOf({ start }: Range): string | undefined {
    const { text } = this.source;
    const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
    return before.trim() ? undefined : before;
  }
}

/** A remedy's step as one statement, without its semicolon. Undefined where the dialect has no such statement. */
function sqlOfStep(step: Step, dialect: DialectId, spell: (name: string) => string): string | undefined {
  const isMysql = dialect === "mysql" || dialect === "mariadb";
  const path = step.table.split(".").map(spell);
  const table = path.join(".");
  const inSchema = (name: string) => [...path.slice(0, -1), spell(name)].join(".");
  switch (step.type) {
    case "add-index":
      return `CREATE INDEX ${spell(step.name)} ON ${table} (${step.columns.map(spell).join(", ")})`;
    case "drop-index":
      return isMysql || dialect === "sqlserver"
        ? `DROP INDEX ${spell(step.name)} ON ${table}`
        : `DROP INDEX ${inSchema(step.name)}`;
    case "drop-foreign-key":
      if (dialect === "sqlite") return undefined;
      return `ALTER TABLE ${table} DROP ${isMysql ? "FOREIGN KEY" : "CONSTRAINT"} ${spell(step.name)}`;
    case "rename-index":
      if (isMysql) return `ALTER TABLE ${table} RENAME INDEX ${spell(step.from)} TO ${spell(step.to)}`;
      if (dialect !== "postgresql" && dialect !== "oracle") return undefined;
      return `ALTER INDEX ${inSchema(step.from)} RENAME TO ${spell(step.to)}`;
  }
}
