import type { Dialect } from "../../../database/dialect.js";
import { GAP } from "../../../support/unknown.js";
import type { SqlSource } from "../../sql-source.js";
import type { Statement, Instruction } from "../statements.js";
import { readForeignKeyChecks, trackAssignments } from "./assignments.js";
import { readBlock, readTransactBlock, type BlockReader } from "./blocks.js";
import { readChange } from "./changes.js";
import { Cursor, Unreadable, type Tokenized } from "./cursor.js";
import { readExecution, type Surroundings } from "./execution.js";
import { routineAt, takeRoutine, takeStatement } from "./extent.js";
import { familyOf, LEXICONS } from "./grammar.js";
import { outlineOfRoutine, outlineOfStrings } from "./outlines.js";
import { tokenize, type Token } from "./tokenizer.js";
import { readTriggerOrType } from "./triggers-and-types.js";
import { Variables } from "./variables.js";
import { QUIET_VERBS } from "./vocabulary.js";

/** The maximum nesting of blocks, conditions and SQL in strings. */
export const NESTING_LIMIT = 200;
/** The depth that SQL in a string counts as. Quotes double at each level, so real scripts nest two or three deep. */
const LITERAL_DEPTH = 20;

class TooDeep extends Error {}

/** A cursor over all tokens of a text. */
export function scan(text: string, dialect: Dialect, variables = new Variables()): Cursor {
  const tokens = tokenize(text, dialect);
  return new Cursor({ text, tokens, dialect, family: familyOf(dialect), variables }, 0, tokens.length);
}

export function parseScript(source: SqlSource, dialect: Dialect, depth = 0, variables?: Variables): Statement[] {
  const { input } = scan(source.text, dialect, variables);
  const reader = new ScriptReader(source, input, depth);
  const batches: Statement[] = [];
  for (let from = 0, at = 0; at <= input.tokens.length; at++) {
    if (at < input.tokens.length && input.tokens[at]?.type !== "batch") continue;
    const batch = new Cursor(input, from, at);
    if (!batch.done) batches.push({ type: "batch", ...batch.range, body: reader.batch(batch) });
    from = at + 1;
  }
  return batches;
}

class ScriptReader implements BlockReader {
  #stringsFrom = 0;
  /** The end of a batch with an unclosed routine, so that the batch is searched only once. */
  #unclosedUntil = 0;
  readonly #outerDepth: number;

  constructor(
    private readonly source: SqlSource,
    private readonly input: Tokenized,
    private depth: number,
  ) {
    this.#outerDepth = depth;
  }

  get isInBlock(): boolean {
    return this.depth > this.#outerDepth + 1;
  }

  batch(batch: Cursor): Statement[] {
    const statements: Statement[] = [];
    while (!batch.done) {
      const { range } = batch;
      try {
        for (const statement of this.statement(batch)) statements.push(statement);
      } catch (error) {
        if (!(error instanceof TooDeep)) throw error;
        const reason = `its blocks are nested more than ${NESTING_LIMIT} deep`;
        return [...statements, { type: "unreadable", ...range, reason }];
      }
    }
    return statements;
  }

  statements(batch: Cursor, ...stops: string[]): Statement[] {
    const statements: Statement[] = [];
    while (!batch.done && !batch.is(...stops))
      for (const statement of this.statement(batch)) statements.push(statement);
    return statements;
  }

  statement(batch: Cursor): Statement[] {
    if (batch.done || batch.accept(";")) return [];
    const { start } = batch.range;
    const steps = this.nested(() => {
      const block = (batch.family === "sqlserver" ? readTransactBlock : readBlock)(batch, this);
      return block ?? this.#routine(batch) ?? this.#simple(takeStatement(batch));
    });
    const end = this.input.tokens[Math.min(batch.at, batch.limit) - 1]?.end ?? start;
    return steps.map((step) => ({ ...step, start, end }));
  }

  nested<Result>(read: () => Result): Result {
    if (this.depth > NESTING_LIMIT) throw new TooDeep();
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  #routine(batch: Cursor): Instruction[] | undefined {
    const name = routineAt(batch);
    if (name === undefined) return undefined;
    const from = batch.at;
    const routine = from < this.#unclosedUntil ? undefined : takeRoutine(batch);
    if (routine) {
      this.#stringsFrom = batch.at;
      const broken = routine.tokens.find(({ type }) => type === "unreadable");
      if (broken) return [{ type: "unreadable", reason: broken.text }];
      const { start, end } = routine.range;
      this.input.variables.schemaChanged();
      return [
        { type: "routine", name, body: this.input.text.slice(start, end) },
        ...orUnreadable(routine, readTriggerOrType),
      ];
    }
    this.#unclosedUntil = batch.limit;
    batch.at = from;
    takeStatement(batch);
    return [{ type: "unreadable", reason: "a BEGIN has no END", outline: "" }];
  }

  #simple(statement: Cursor): Instruction[] {
    const broken = statement.tokens.find(({ type }) => type === "unreadable");
    if (broken) return [{ type: "unreadable", reason: broken.text }];
    const { variables } = this.input;
    trackAssignments(statement.copy());
    const steps = orUnreadable(statement, (cursor) => {
      requireOneStatement(cursor.tokens);
      return this.#steps(cursor);
    });
    if (steps.some(({ type }) => type !== "foreign-key-checks")) variables.schemaChanged();
    // A procedure may assign any variable.
    if (steps.some(({ type }) => type === "call")) variables.forget();
    return steps;
  }

  #steps(statement: Cursor): Instruction[] {
    const { family } = statement;
    if (statement.accept("SET", "STATEMENT")) {
      const settings = readForeignKeyChecks(statement.until("FOR"));
      statement.expect("FOR");
      const steps = this.nested(() => this.#steps(statement));
      return [...settings, ...steps, ...settings.map((step) => ({ ...step, enabled: true }))];
    }
    if (family === "mysql" && statement.accept("SET")) return readForeignKeyChecks(statement);
    if (statement.is("CREATE", "DROP", "RENAME") || (statement.is("ALTER") && statement.key(1) !== "SESSION")) {
      return readChange(statement);
    }
    if (statement.accept("USE") || statement.accept("ALTER", "SESSION", "SET", "CURRENT_SCHEMA", "=")) {
      const { type, text = "" } = statement.peek() ?? {};
      return [{ type: "use", database: type === "word" ? this.input.dialect.foldUnquoted(text) : text }];
    }
    if (statement.accept("SET", "NOEXEC", "ON")) return [{ type: "leave", scope: "file" }];
    // A handler in a MariaDB block may swallow any error after it.
    if (statement.is("RETURN", "GOTO", "LEAVE") || statement.key(2) === "HANDLER")
      return [{ type: "leave", scope: "batch" }];
    const hiddenChange = this.isInBlock ? undefined : hiddenChangeOf(statement);
    if (hiddenChange) return [{ type: "unreadable", reason: hiddenChange }];
    if (raises(statement)) return [{ type: "raise" }];
    if (QUIET_VERBS.has(statement.key()) || statement.is("ALTER")) return [];
    const isInPlSql = family === "oracle" && this.isInBlock;
    if (isInPlSql && statement.tokens.some(({ key }) => key === ":")) return [];
    const isBareCall = isInPlSql || (family === "sqlserver" && /^(?:\S*\.)?\[?sp_/i.test(statement.text.slice(0, 99)));
    if (!isBareCall && !statement.is("PREPARE", "EXEC", "EXECUTE", "CALL")) statement.fail("a statement");
    return readExecution(statement, this.#surroundings(statement));
  }

  #surroundings(statement: Cursor): Surroundings {
    const takeOutline = () => {
      const outline = outlineOfStrings(this.input, this.#stringsFrom, statement.limit);
      this.#stringsFrom = statement.limit;
      return outline;
    };
    return { takeOutline, literal: (token) => this.#literal(token) };
  }

  #literal({ text, start, end, isBuilt }: Token): Instruction {
    const outer = this.source;
    // The offsets agree with the file's unless the string holds escapes.
    const inside = start + (this.input.text.startsWith(text, start + 1) ? 1 : 2);
    const isExact =
      !isBuilt && this.input.text.startsWith(text, inside) && end - inside - text.length === inside - start;
    const source: SqlSource = {
      text,
      isEmbedded: outer.isEmbedded,
      locate: (from, to) => (isExact ? outer.locate(inside + from, inside + to) : outer.locate(start, end)),
      editable: () => isExact && outer.editable(),
    };
    return { type: "literal", source, body: parseScript(source, this.input.dialect, this.depth + LITERAL_DEPTH) };
  }
}

function orUnreadable(statement: Cursor, read: (cursor: Cursor) => Instruction[]): Instruction[] {
  try {
    return read(statement.copy());
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const { placeholder } = LEXICONS[statement.family];
    const outline = outlineOfRoutine(statement.input, statement.at, statement.limit);
    return [{ type: "unreadable", reason: error.message, outline: outline.replace(new RegExp(placeholder, "g"), GAP) }];
  }
}

/** A forgotten semicolon would otherwise hide the next statement among this one's options. */
function requireOneStatement(tokens: readonly Token[]): void {
  if (/^(?:GRANT|REVOKE|DENY|SHOW|EXPLAIN|AUDIT|NOAUDIT)$/.test(tokens[0]?.key ?? "") || tokens[1]?.key === "STATEMENT")
    return;
  for (let at = 1; at < tokens.length; at++) {
    const previous = tokens[at - 1]?.key;
    const key = tokens[at]?.key;
    const next = tokens[at + 1]?.key ?? "";
    const startsAnother =
      key === "CREATE"
        ? /^(?:TABLE|INDEX|UNIQUE)$/.test(next)
        : (key === "ALTER" || key === "DROP") && next === "TABLE";
    if (startsAnother && previous !== "(") throw new Unreadable(`a semicolon is missing before \`${key} ${next}\``);
  }
}

/** Statements that change the schema without DDL. MySQL and Oracle commit DDL at once, so ROLLBACK is harmless. */
function hiddenChangeOf(statement: Cursor): string | undefined {
  const { family } = statement;
  if (family !== "sqlite" && family !== "sqlserver") return undefined;
  if (statement.is("ROLLBACK") && !["IMMEDIATE", "AFTER"].includes(statement.key(1)))
    return "`ROLLBACK` undoes earlier statements";
  const editsCatalog =
    statement.is("UPDATE", "DELETE", "INSERT") &&
    [1, 2].some((at) => /^SQLITE_(?:MASTER|SCHEMA)$/.test(statement.key(at)));
  return editsCatalog ? "it edits `sqlite_master` directly" : undefined;
}

function raises(statement: Cursor): boolean {
  if (statement.is("THROW", "RAISE", "RAISE_APPLICATION_ERROR", "SIGNAL", "RESIGNAL")) return true;
  // Up to severity 10, RAISERROR only prints.
  return statement.is("RAISERROR") && !(statement.key(3) === "," && Number(statement.key(4)) <= 10);
}
