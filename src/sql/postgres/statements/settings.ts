import type { AlterDatabaseSetStmt, VariableSetStmt } from "libpg-query";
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
