import type { Rejection } from "../../../database/events.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { atLeast } from "../../../support/version.js";
import type { MigrationRun } from "./migration-run.js";
import { exceptionNamed, isRescued, raise } from "../../../languages/ruby/exceptions.js";
import type { Value } from "../../../languages/ruby/values.js";

/** Active Record wraps every driver error, so `rescue PG::DuplicateTable` catches nothing. */
const RAISED_BY = { framework: "ArgumentError", server: "ActiveRecord::StatementInvalid" };

const MANAGES_TRANSACTIONS = /requires_new|joinable|savepoint|rollback|commit|reconnect/i;
const ABORTED =
  "The `rescue` does not help: PostgreSQL aborts the migration's transaction at the first error. " +
  "It would work around `transaction(requires_new: true) { … }`.";

/** Runs a schema call, and raises the exception of a refused statement in the Ruby code if that rescues it. */
export function raisingFaults<Result>(run: MigrationRun, work: () => Result): Result | Value {
  const { vm, db } = run;
  if (!vm.rescuers.length) return work();
  let result: Result | Value = null;
  const fault = db.log.catching(
    ({ by, note }) => note !== ABORTED && isRescued(vm, exceptionNamed(vm, RAISED_BY[by])),
    () => (result = work()),
  );
  if (!fault) return result;
  const { rejection, site, uncertainty } = fault;
  if (abortsMigration(run, rejection)) {
    db.log.conditionally(vm.uncertainty.reason, () =>
      db.log.reject({ ...rejection, note: ABORTED }, site, uncertainty),
    );
    return UNKNOWN;
  }
  const report = () => db.log.reject(rejection, site, uncertainty);
  const raiseIt = () => raise(vm, exceptionNamed(vm, RAISED_BY[rejection.by]), report);
  return uncertainty ? vm.uncertainty.branch(uncertainty, raiseIt) : raiseIt();
}

function abortsMigration({ connection, vm, file, gem }: MigrationRun, { by }: Rejection): boolean {
  if (by !== "server" || !connection.is("postgresql") || !connection.inTransaction) return false;
  // Before 6.1, Active Record looked for a taken index name itself, and raised without sending the statement.
  if (!atLeast(gem, "6.1")) return false;
  const files = [file, ...vm.stack.map((call) => call.file.source)];
  return !files.some(({ text }) => MANAGES_TRANSACTIONS.test(text));
}
