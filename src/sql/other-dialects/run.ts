import type { Database } from "../../database/database.js";
import { restrictNonStandardKeys, setForeignKeyChecks } from "../../database/dialects/mysql-settings.js";
import type { SqlRunner, SqlSource } from "../sql-source.js";
import { applyChange } from "./apply/changes.js";
import { answer } from "./apply/guards.js";
import { Schemas } from "./apply/schemas.js";
import { siteOf, type Scope } from "./apply/scope.js";
import { defineRoutine, SESSION } from "./apply/session.js";
import { skipBranch, tolerate, type Tolerance } from "./apply/tolerance.js";
import { effectsOfCall, effectsOfDynamicSql, effectsOfUnreadable, reportUnanalyzed } from "./apply/unread.js";
import { familyOf } from "./parse/grammar.js";
import { parseCall } from "./parse/procedure.js";
import { parseScript } from "./parse/script.js";
import type { Change, Path, Statement } from "./statements.js";

/** Parsed scripts, by the dialect and version that they were parsed for. */
const parsed = new WeakMap<SqlSource, Map<string, Statement[]>>();

/** Runs SQL for MySQL, MariaDB, SQLite, SQL Server and Oracle. */
export const runOtherDialect: SqlRunner = (db, source) => {
  const { dialect } = db;
  const key = `${dialect.id}@${dialect.version}`;
  const scripts = parsed.get(source) ?? new Map<string, Statement[]>();
  const statements = scripts.get(key) ?? parseScript(source, dialect);
  parsed.set(source, scripts.set(key, statements));
  new Run(db).all(statements, { source, isEnclosed: false });
  // A temporary table hides a real one only until its session ends.
  const temporaryTables = db.state(SESSION).temporaryTables.filter((name) => !db.findTable({ name }));
  db.setState(SESSION, { temporaryTables, away: undefined });
};

interface Context extends Pick<Scope, "source" | "isEnclosed"> {
  tolerance?: Tolerance | undefined;
}

type StatementOf<Type extends Statement["type"]> = Extract<Statement, { type: Type }>;

class Run {
  readonly #schemas: Schemas;
  /** The extent of the statements ahead that a jump may have skipped. */
  #left: "try" | "batch" | "file" | undefined;

  constructor(private readonly db: Database) {
    this.#schemas = new Schemas(db);
  }

  all(statements: readonly Statement[], context: Context): void {
    for (const statement of statements) {
      if (this.#left)
        this.#conditionally("an earlier statement may end the block", context, (inner) => this.#one(statement, inner));
      else this.#one(statement, context);
    }
  }

  #one(statement: Statement, context: Context): void {
    const { db } = this;
    db.catalog.budget?.spend(1);
    const range = { start: statement.start, end: statement.end };
    const scope: Scope = {
      db,
      schemas: this.#schemas,
      source: context.source,
      isEnclosed: context.isEnclosed,
      statement: range,
    };
    const enclosed = { ...context, isEnclosed: true };
    switch (statement.type) {
      case "batch": {
        const left = this.#left;
        this.all(statement.body, context);
        if (this.#left === "batch") this.#left = left;
        break;
      }
      case "block":
        this.all(statement.body, enclosed);
        break;
      case "literal":
        this.all(statement.body, { ...enclosed, source: statement.source });
        break;
      case "if":
        this.#branch(statement, scope, enclosed);
        break;
      case "try":
        this.#try(statement, enclosed);
        break;
      case "leave":
        if (this.#left !== "file") this.#left = statement.scope;
        break;
      case "raise":
        if (context.tolerance === "caught") this.#left ??= "try";
        break;
      case "use":
        this.#schemas.use(statement.database);
        break;
      case "foreign-key-checks":
        if (statement.ofNonStandardKeys) restrictNonStandardKeys(db, statement.enabled);
        else setForeignKeyChecks(db, statement.enabled, siteOf(scope, statement));
        break;
      case "routine":
        defineRoutine(db, statement.name, statement.body);
        break;
      case "unreadable": {
        const effects = effectsOfUnreadable(db, statement.outline);
        reportUnanalyzed(scope, `the statement could not be read: ${statement.reason}`, effects);
        break;
      }
      case "dynamic":
        reportUnanalyzed(
          scope,
          "the SQL is built at run time",
          effectsOfDynamicSql(db, statement.outline),
          statement.outline,
        );
        break;
      case "call":
        this.#call(statement, scope, enclosed);
        break;
      default:
        this.#change(statement, scope, context.tolerance);
        break;
    }
  }

  #call({ name, args, values, start, end }: StatementOf<"call">, scope: Scope, context: Context): void {
    const { db } = this;
    const definition = familyOf(db.dialect) === "mysql" ? db.state(SESSION).routines.get(name) : undefined;
    const call = definition && parseCall(definition, values, db.dialect, () => context.source.locate(start, end));
    if (call) {
      this.all(call.body, { ...context, source: call.source });
      return;
    }
    const reason = `\`${name}\` may change the schema, and its statements are not known`;
    reportUnanalyzed(scope, reason, effectsOfCall(db, name, args), args);
  }

  #change(change: Change, scope: Scope, tolerance: Tolerance | undefined): void {
    if (!tolerance) applyChange(scope, change);
    else if (tolerate(this.db, tolerance, () => applyChange(scope, change)) && tolerance === "caught")
      this.#left ??= "try";
  }

  #branch({ condition, then, otherwise }: StatementOf<"if">, scope: Scope, context: Context): void {
    const result = answer(scope, condition);
    // A table that may or may not exist is gone either way after "if it exists, drop it".
    const isFound = (table: Path) => result.found.some((named) => named === this.#schemas.findTable(table));
    if (result.holds === undefined && isEmpty(otherwise) && dropsOnly(then, isFound)) {
      this.all(then, context);
      return;
    }
    if (result.holds === undefined) {
      this.#conditionally("it runs under a condition whose value is not known", context, (inner) => {
        this.all(then, inner);
        this.all(otherwise, inner);
      });
      return;
    }
    const [taken, skipped] = result.holds ? [then, otherwise] : [otherwise, then];
    const left = this.#left;
    // With an ELSE branch, the author has handled both cases.
    if (isEmpty(taken)) skipBranch(this.db, result, () => this.all(skipped, { ...context, tolerance: undefined }));
    this.#left = left;
    this.all(taken, context);
  }

  #try({ body, handler }: StatementOf<"try">, context: Context): void {
    if (raises(handler)) {
      this.all(body, context);
      return;
    }
    const left = this.#left;
    this.all(body, { ...context, tolerance: "caught" });
    if (this.#left === "try") this.#left = left;
    // Errors that are unrelated to names reach the handler too.
    this.#conditionally("it runs only after an error", context, (inner) => this.all(handler, inner));
  }

  #conditionally(reason: string, context: Context, work: (context: Context) => void): void {
    this.db.log.conditionally(reason, () => work({ ...context, tolerance: context.tolerance ?? "guarded" }));
  }
}

const isEmpty = (statements: readonly Statement[]): boolean => dropsOnly(statements, () => false);

const dropsOnly = (statements: readonly Statement[], isFound: (table: Path) => boolean): boolean =>
  statements.every((step) =>
    step.type === "block" || step.type === "literal" || step.type === "batch"
      ? dropsOnly(step.body, isFound)
      : step.type === "drop-table" && isFound(step.table),
  );

const raises = (statements: readonly Statement[]): boolean =>
  statements.some((statement) => statement.type === "raise" || (statement.type === "block" && raises(statement.body)));
