import type { Database } from "../../database/database.js";
import type { Table } from "../../database/model.js";
import type { Reach } from "../../database/uncertainty.js";
import type { Site, Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import { runAside } from "./aside.js";

/** What every interpreter asks of the framework that it runs under. */
export interface LanguageHost {
  /** Runs one of several exclusive branches in isolation, so that their changes never conflict. */
  aside(work: () => void): void;
  /** Reports syntax that the interpreter does not follow. */
  unsupported(span: Span, what: string): void;
}

/** A schema statement takes about as long as this many steps of an interpreter. */
export const STATEMENT_STEPS = 100;

/** One file evaluated against one database. A framework extends this with the calls that it answers. */
export abstract class Evaluation implements LanguageHost {
  /** How many calls of `aside` are in progress. */
  protected asideDepth = 0;
  readonly #listedConditions = new Set<string>();

  constructor(
    readonly db: Database,
    readonly file: SourceFile,
  ) {}

  /** The call in the migration's own file that led to code in another file. Undefined if that code changes no schema. */
  protected abstract callerOf(span: Span): Site | undefined;

  aside(work: () => void): void {
    this.asideDepth++;
    try {
      runAside(this.db, work);
    } finally {
      this.asideDepth--;
    }
  }

  unsupported(span: Span, what: string): void {
    const site = span.file === this.file ? span : this.callerOf(span);
    if (site) this.db.log.unanalyzed(site, `${what} cannot be analyzed, and may change the schema`, "every table");
  }

  /** Lists a change of names that rests on an unknown condition, once for each condition. */
  listConditional(site: Site, method: string, condition: string | undefined): void {
    if (!condition || this.#listedConditions.has(condition)) return;
    this.skipListing(condition);
    this.db.log.unanalyzed(site, `\`${method}\` may or may not run, because ${condition}`);
  }

  /** For a condition whose cause has been listed already. */
  skipListing(condition: string): void {
    this.#listedConditions.add(condition);
  }

  /** Lists a call whose code was not read. The tables that it may change become uncertain. */
  listUnknownCall(site: Site, method: string, tables: readonly Table[] | "every table", reach?: Reach): string {
    const reason = `\`${method}\` is not defined in the repository's migration code, and may change the schema`;
    this.db.log.unanalyzed(site, reason, tables, reach);
    return reason;
  }
}
