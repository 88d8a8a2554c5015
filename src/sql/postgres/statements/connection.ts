import type { AlterDatabaseSetStmt, TransactionStmt, VariableSetStmt } from "libpg-query";
import { registryOf } from "../../../database/dialects/postgresql/registry.js";
import type { Execution } from "../execution.js";
import { constantOf } from "../parse/nodes.js";
import { searchable } from "../session.js";

const schemasOf = ({ args = [] }: VariableSetStmt) => args.map((arg) => String(constantOf(arg)));

export function setVariable({ session, db }: Execution, node: VariableSetStmt): void {
  if (node.kind !== "VAR_RESET_ALL" && node.name?.toLowerCase() !== "search_path") return;
  if (node.kind === "VAR_SET_VALUE") session.setSearchPath(schemasOf(node), node.is_local);
  else if (node.kind !== "VAR_SET_CURRENT")
    session.setSearchPath(registryOf(db.catalog).nextSearchPath ?? [db.dialect.defaultSchema], node.is_local);
}

/** `ALTER DATABASE … SET` applies to later connections, so from the next migration on. */
export function setDatabaseDefault({ db }: Execution, { setstmt = {} }: AlterDatabaseSetStmt): void {
  if (setstmt.name?.toLowerCase() !== "search_path") return;
  const nextSearchPath = setstmt.kind === "VAR_SET_VALUE" ? searchable(schemasOf(setstmt)) : [db.dialect.defaultSchema];
  db.catalog.update(registryOf(db.catalog), { nextSearchPath });
}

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
