import { posix } from "node:path";
import type { Database } from "../../../database/database.js";
import type { DialectId } from "../../../database/dialect.js";
import type { Table } from "../../../database/model.js";
import type { Reach } from "../../../database/uncertainty.js";
import { Evaluation, runAside } from "../../../languages/runtime/evaluation.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { topOf, type Span } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { SqlRunner } from "../../../sql/sql-source.js";
import { Configuration } from "../application/configuration.js";
import { CallSource } from "../edits/call-text.js";
import { Connections } from "./connections.js";
import type { Databases } from "../detect/databases.js";
import { callFacade, callForeign, construct } from "./foreign-calls.js";
import { callHelper } from "./helpers.js";
import { Macros } from "../application/macros.js";
import { Interpreter, type Host } from "../../../languages/php/interpreter.js";
import type { Call, Value } from "../../../languages/php/values.js";
import type { Release } from "../schema/releases.js";
import type { Sources } from "../application/sources.js";
import { Transaction } from "./transaction.js";

/** What all the runs of one history share. */
export interface Environment {
  root: string;
  version: string;
  release: Release;
  sources: Sources;
  databases: Databases;
  /** The connection whose database is simulated. Empty for the default one. */
  connection: string;
  /** The tables that some migration creates by a literal name. */
  createdTables: ReadonlySet<string>;
  /** Migrations that a package may register. */
  unregistered: readonly SourceFile[];
  dialects: readonly DialectId[];
  runSql: SqlRunner | undefined;
  /** The evaluated files of config/, by dialect and name. */
  configFiles: Map<string, Value>;
}

/** Where a call stands, and how sure it was to run. A blueprint's commands are sent only later. */
export interface Origin {
  call: Call;
  /** The call, or else the one in the migration's own file that led to it. */
  span: Span;
  uncertainty: string | undefined;
  /** How many of the branches around the call ran in isolation. A command of such a branch is sent in isolation too. */
  asideDepth: number;
  source: CallSource;
}

/** One file evaluated against one database: the bridge between the PHP interpreter and Laravel. */
export class MigrationRun extends Evaluation implements Host {
  readonly vm = new Interpreter(this);
  readonly configuration = new Configuration(this);
  readonly connections = new Connections(this);
  readonly macros = new Macros(this);
  readonly transaction: Transaction;

  constructor(
    readonly environment: Environment,
    db: Database,
    file: SourceFile,
  ) {
    super(db, file);
    this.transaction = new Transaction(db);
  }

  origin(call: Call): Origin {
    const own = this.vm.stack.findLast(({ scope }) => scope?.namespace.file === this.file);
    const span = own?.node && own.scope ? own.scope.namespace.span(own.node) : topOf(this.file);
    const { node, scope } = call;
    const namespace = scope?.namespace.file === this.file ? scope.namespace : undefined;
    const source = new CallSource(span, node, namespace, this.vm.visits);
    return { call, span, uncertainty: this.vm.uncertainty.reason, asideDepth: this.asideDepth, source };
  }

  /** Changes the schema under the conditions of the call that asked for it. */
  perform({ uncertainty, asideDepth }: Origin, work: () => void): void {
    const conditionally = () => this.db.log.conditionally(uncertainty, work);
    if (asideDepth > this.asideDepth) runAside(this.db, conditionally);
    else conditionally();
  }

  /** Reports a call that may change the schema of these tables, or of any if there are none. */
  notAnalyzed(call: Call, tables: readonly Table[], span = this.origin(call).span, reach?: Reach): Value {
    this.listUnknownCall(span, `${call.name}()`, tables.length ? tables : "every table", reach);
    return UNKNOWN;
  }

  filesOfClass(name: string): readonly SourceFile[] {
    return this.environment.sources.ofClass(name);
  }

  filesOfFunction(name: string): readonly SourceFile[] {
    return /^\w+$/.test(name)
      ? this.environment.sources.booting(new RegExp(String.raw`^ {0,4}function ${name}\s*\(`, "im"))
      : [];
  }

  fileAt(path: string): SourceFile | undefined {
    return this.environment.sources.at(posix.normalize(path).replace(/^\//, ""));
  }

  callFunction(call: Call): Value {
    const value = callHelper(this, call);
    return value === undefined ? callForeign(this, UNKNOWN, call) : value;
  }

  callStatic(className: string, call: Call): Value {
    return callFacade(this, className, call);
  }

  callMethod(receiver: Value, call: Call): Value {
    return callForeign(this, receiver, call);
  }

  construct(className: string, call: Call): Value {
    return construct(this, className, call);
  }

  hasPlainConstructor(className: string): boolean {
    return className.endsWith("Migration");
  }

  catching(exceptions: readonly string[], span: Span, work: () => void): string | undefined {
    return this.transaction.catching(exceptions, span, work);
  }

  protected callerOf({ file }: Span): Span | undefined {
    return /Schema|Blueprint/.test(file.text) ? this.origin({ name: "", args: [] }).span : undefined;
  }
}
