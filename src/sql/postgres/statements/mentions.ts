import type { ClusterStmt, CommentStmt, ConstraintsSetStmt, ReindexStmt } from "libpg-query";
import { CONSTRAINT_KINDS, INDEX_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import { registryOf } from "../../../database/dialects/postgresql/registry.js";
import { isObject } from "../../../database/model.js";
import { findAttachment } from "./attachments.js";
import type { Execution } from "../execution.js";
import { all, as, itemsOf, nameOf, qualified, strings } from "../parse/nodes.js";
import { lookUpType } from "./types.js";

// Statements that change no name, and fail when the one that they mention does not exist.

export function comment(run: Execution, { objtype, object }: CommentStmt): void {
  const parts = strings(itemsOf(object));
  const wanted = qualified(parts);
  if (objtype === "OBJECT_INDEX" || objtype === "OBJECT_SEQUENCE") {
    run.object(wanted, objtype === "OBJECT_INDEX" ? INDEX_KINDS : ["sequence"], run.siteOfName(wanted.name));
  } else if (objtype === "OBJECT_TYPE" || objtype === "OBJECT_DOMAIN") {
    lookUpType(run, qualified(strings(as(object, "TypeName")?.names)));
  } else if (objtype === "OBJECT_TRIGGER" || objtype === "OBJECT_POLICY") {
    const kind = objtype === "OBJECT_TRIGGER" ? "trigger" : "policy";
    findAttachment(run, run.table(qualified(parts.slice(0, -1))), kind, wanted.name);
  } else if (objtype === "OBJECT_TABCONSTRAINT") {
    const table = run.table(qualified(parts.slice(0, -1)));
    if (registryOf(run.db.catalog).constraintTriggers.includes(wanted.name)) return;
    const site = run.siteOf(run.statement, () => ({ name: run.statement.tokens[3] }));
    run.constraint(table, run.written(wanted.name), site);
  }
}

export function reindex(run: Execution, { kind, relation }: ReindexStmt): void {
  const wanted = nameOf(relation);
  if (kind === "REINDEX_OBJECT_INDEX") run.object(wanted, INDEX_KINDS, run.siteOfName(wanted.name));
}

export function cluster(run: Execution, { relation, indexname }: ClusterStmt): void {
  if (indexname) run.indexOn(run.table(nameOf(relation)), indexname, run.statement);
}

export function setConstraints(run: Execution, { constraints }: ConstraintsSetStmt): void {
  const { db } = run;
  for (const { name } of all(constraints, "RangeVar").map(nameOf)) {
    const exists = [...db.catalog.named(name)].some(
      (each) => isObject(each) && CONSTRAINT_KINDS.includes(each.kind) && each.name === name,
    );
    if (exists || registryOf(db.catalog).constraintTriggers.includes(name)) continue;
    run.miss(undefined, { kinds: CONSTRAINT_KINDS, name: run.written(name) }, run.siteOfName(name));
  }
}
