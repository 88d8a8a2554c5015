import type { TransactionStmt } from "libpg-query";
import type { Execution } from "../execution.js";

/** A script without such a statement needs no journal of its changes. */
export const ROLLS_BACK = /^(?:rollback|abort)\b/i;

export function controlTransaction(run: Execution, { kind, savepoint_name: name, chain }: TransactionStmt): void {
  const { db, session } = run;
  const { marks } = session;
  const mark = (savepoint?: string) => {
    if (session.canRollBack) marks.push({ name: savepoint, undo: db.log.mark() });
  };
  const at = marks.findLastIndex((each) => each.name === name);
  if (kind === "TRANS_STMT_ROLLBACK" || kind === "TRANS_STMT_ROLLBACK_TO") {
    const target = session.blockDepth ? undefined : marks[at];
    if (target) target.undo();
    else run.unanalyzed("the matching `BEGIN` or `SAVEPOINT` is not in the same SQL", "every table");
    marks.length = at + 1;
  }
  if (kind === "TRANS_STMT_COMMIT" || kind === "TRANS_STMT_ROLLBACK") session.endTransaction();
  if (kind === "TRANS_STMT_RELEASE" && at >= 0) marks.length = at;
  if (kind === "TRANS_STMT_SAVEPOINT") mark(name);
  if (chain || ((kind === "TRANS_STMT_BEGIN" || kind === "TRANS_STMT_START") && at < 0)) mark();
}
