import type { Database } from "../../../database/database.js";
import type { Rejection, Subject } from "../../../database/events.js";
import { familyOf } from "../../../migrations/database-words.js";
import type { Site, Span } from "../../../source/site.js";

const CATCHES_ANYTHING = /^(Throwable|Exception|RuntimeException)$/i;
const CATCHES_SERVER_ERRORS = /^(PDOException|Illuminate\\Database\\QueryException)$/i;
const ABORTS = "The `catch` does not help: PostgreSQL aborts the migration's transaction";
const REMEDY =
  "Check with `Schema::hasIndex()` or the like first, or wrap the statement in `DB::transaction()` inside the `try`.";

/** What a `catch` makes of a failed statement. On PostgreSQL the failure also aborts the open transaction. */
export class Transaction {
  #depth = 0;
  #tries = 0;
  /** The caught failure that aborted the transaction. */
  #aborted: { rejection: Rejection; site: Site } | undefined;
  /** A failure that is leaving a nested transaction, which rolls back to its savepoint and so aborts nothing. */
  #isContained = false;
  #canAbort: boolean;

  constructor(private readonly db: Database) {
    this.#canAbort = db.dialect.id === "postgresql";
  }

  get isInTry(): boolean {
    return this.#tries > 0;
  }

  /** The migration commits or rolls back by itself. That is not followed, so no failure is taken to abort anything. */
  leaveToMigration(): void {
    this.#canAbort = false;
    this.#aborted = undefined;
  }

  /** Runs a migration, or the closure of `DB::transaction()`. MySQL commits each schema change at once. */
  run<Result>(work: () => Result): Result {
    const { db } = this;
    if (familyOf(db.dialect.id) === "mysql") return work();
    return db.catalog.savepoint(() => {
      const rollBack = db.log.mark();
      this.#depth++;
      try {
        const result = work();
        if (this.#aborted && this.#depth === 1) this.#commitAborted(rollBack, this.#aborted);
        return result;
      } catch (error) {
        if (this.isInTry) rollBack();
        this.#isContained = this.isInTry;
        throw error;
      } finally {
        this.#depth--;
      }
    });
  }

  /** Call before each statement or query. In an aborted transaction it fails, for the same cause. */
  send(): void {
    const aborted = this.#aborted;
    if (!aborted) return;
    const { rejection, site } = aborted;
    if (!this.isInTry) this.#aborted = undefined;
    this.db.log.reject({ ...rejection, note: `${ABORTS}, so the next statement fails. ${REMEDY}` }, site);
  }

  catching(exceptions: readonly string[], body: Span, work: () => void): string | undefined {
    const handlerOf = ({ by }: Rejection) =>
      exceptions.find((name) => CATCHES_ANYTHING.test(name) || (by === "server" && CATCHES_SERVER_ERRORS.test(name)));
    const tries = this.#tries;
    if (exceptions.length) this.#tries++;
    let fault;
    try {
      fault = this.db.log.catching((rejection) => handlerOf(rejection) !== undefined, work);
    } finally {
      this.#tries = tries;
    }
    const isContained = this.#isContained;
    this.#isContained = false;
    if (!fault) return undefined;
    if (fault.uncertainty) {
      // The statement may not fail after all, and then the rest of the `try` runs.
      const words = body.file.text.slice(body.start, body.end).match(/\w+/g) ?? [];
      this.db.log.markUncertain(this.db.catalog.tablesNamed(words), fault.uncertainty);
    } else if (this.#canAbort && this.#depth && fault.rejection.by === "server" && !isContained)
      this.#aborted ??= fault;
    return handlerOf(fault.rejection);
  }

  /** PostgreSQL answers the `COMMIT` of an aborted transaction with a rollback, and no error. */
  #commitAborted(rollBack: () => void, { rejection, site }: { rejection: Rejection; site: Site }): void {
    const { log } = this.db;
    this.#aborted = undefined;
    rollBack();
    const { name = "", table } = "subject" in rejection ? rejection.subject : rejection.lookup;
    const sought: Subject = { kind: "index", name, table, columns: [], naming: { by: "author" }, site };
    const subject = "subject" in rejection ? rejection.subject : sought;
    const effect = `This statement fails. ${ABORTS}, so the whole migration is silently rolled back, and Laravel still records it as run.`;
    const remedy = "try { DB::transaction(fn () => …); } catch …";
    log.record({ type: "ignored-option", option: "catch", subject, effect, remedy }, site);
  }
}
