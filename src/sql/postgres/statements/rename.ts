import type { RenameStmt } from "libpg-query";
import { familyOf, isInheritable } from "../../../database/dialects/postgresql/inheritance.js";
import { INDEX_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import { isBuiltInType } from "../../../database/dialects/postgresql/known-types.js";
import { isObject, type SchemaObject } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import { renameAttachment } from "./attachments.js";
import type { Execution } from "../execution.js";
import { as, itemsOf, nameOf, qualified, strings } from "../parse/nodes.js";
import { findRoutine, renameRoutine } from "./routines.js";
import { renameSchema } from "./schemas.js";
import { followRename, renameDomainConstraint, renameType } from "./types.js";

export function rename(run: Execution, node: RenameStmt): void {
  const { db, statement } = run;
  const { subname: oldName = "", newname = "" } = node;
  const name = run.written(newname, () => statement.tokens.at(-1));
  switch (node.renameType) {
    case "OBJECT_TABCONSTRAINT":
      run.onTable(node.relation, node.missing_ok, (table) => {
        const oldToken = () => statement.tokens.at(-3);
        const site = run.siteOf(statement, () => ({ name: oldToken(), removal: "statement" }));
        const constraint = run.constraint(table, run.written(oldName, oldToken), site);
        if (constraint) renameConstraint(run, constraint, name);
      });
      break;
    case "OBJECT_COLUMN":
      run.onTable(node.relation, node.missing_ok, (table) => {
        run.needsColumns(table, [oldName]);
        if (db.findColumn(table, name)) run.session.raise("duplicate_column", table.uncertainty);
        db.renameColumn(table, oldName, name, ownerSite(run));
      });
      break;
    case "OBJECT_TABLE":
    case "OBJECT_FOREIGN_TABLE":
    case "OBJECT_VIEW":
    case "OBJECT_MATVIEW":
    case "OBJECT_INDEX":
    case "OBJECT_SEQUENCE":
      renameRelation(run, node, name);
      break;
    case "OBJECT_TRIGGER":
    case "OBJECT_POLICY":
      renameAttachment(run, node.renameType === "OBJECT_TRIGGER" ? "trigger" : "policy", node, name);
      break;
    case "OBJECT_SCHEMA":
      renameSchema(run, oldName, newname);
      break;
    case "OBJECT_TYPE":
    case "OBJECT_DOMAIN":
      renameType(run, qualified(strings(itemsOf(node.object))), name);
      break;
    case "OBJECT_DOMCONSTRAINT":
      renameDomainConstraint(run, qualified(strings(itemsOf(node.object))), oldName, newname);
      break;
    default: {
      const routine = findRoutine(run, as(node.object, "ObjectWithArgs") ?? {});
      if (routine) renameRoutine(run, routine, newname);
    }
  }
}

/** `ALTER TABLE` and `ALTER INDEX` both rename a relation of any kind. */
function renameRelation(run: Execution, node: RenameStmt, name: string): void {
  const { statement } = run;
  const wanted = nameOf(node.relation);
  const found = run.session.findRelation(wanted);
  const isSequence = node.renameType === "OBJECT_SEQUENCE" || found?.kind === "sequence";
  if (isSequence || (found ? isObject(found) : node.renameType === "OBJECT_INDEX")) {
    const site = run.siteOf(statement, () => ({ name: statement.tokens.at(-4), removal: "statement" }));
    const object = run.object(wanted, isSequence ? ["sequence"] : INDEX_KINDS, site, node.missing_ok);
    if (object) run.db.rename(object, name, newNameSite(run));
  } else {
    run.onTable(node.relation, node.missing_ok, (table) => {
      if (!isBuiltInType(table.name)) followRename(run, table.name, run.db.stored(name));
      run.db.renameTable(table, name, ownerSite(run));
    });
  }
}

/** An inherited constraint is renamed in every child too, where the server looks for it by its name. */
function renameConstraint(run: Execution, constraint: SchemaObject, name: string): void {
  const children = isInheritable(constraint) && !constraint.only ? familyOf(constraint.table).slice(1) : [];
  const copies = children.flatMap((child) => run.constraint(child, constraint.name, run.site) ?? []);
  run.db.rename(constraint, name, newNameSite(run));
  for (const copy of copies) run.db.rename(copy, run.db.stored(name), run.site, { naming: { by: "server" } });
}

const newNameSite = (run: Execution): Site =>
  run.siteOf(run.statement, () => ({ name: run.statement.tokens.at(-1), removal: "statement" }));

/** A table or column rename names no index, so its only edit is to insert a statement before it. */
const ownerSite = (run: Execution): Site => run.siteOf(run.statement, () => ({}));
