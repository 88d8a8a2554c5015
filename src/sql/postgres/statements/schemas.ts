import type { AlterObjectSchemaStmt } from "libpg-query";
import { RELATION_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import { registryOf } from "../../../database/dialects/postgresql/registry.js";
import { isObject, isTypeKind, type Named } from "../../../database/model.js";
import type { Execution } from "../execution.js";
import { dropExtension } from "./extensions.js";
import { as, itemsOf, nameOf, qualified, strings } from "../parse/nodes.js";
import { dropRoutine, findRoutine } from "./routines.js";
import { dropType, dropWithRowTypes, lookUpType } from "./types.js";

export function addSchema({ db: { catalog } }: Execution, name: string): void {
  const registry = registryOf(catalog);
  if (!registry.schemas.includes(name)) catalog.update(registry, { schemas: [...registry.schemas, name] });
}

export function emptySchema(run: Execution, name: string): void {
  const { db, site } = run;
  const { extensions, routines } = registryOf(db.catalog);
  for (const table of db.catalog.tables()) {
    if (table.schema !== name || !db.catalog.has(table)) continue;
    if (table.kind === "holder") for (const sequence of table.objects) db.drop(sequence, site);
    else if (table.kind === "type" || isTypeKind(table.kind)) dropType(run, table, true);
    else dropWithRowTypes(run, table);
  }
  for (const extension of extensions) if (extension.schema === name) dropExtension(run, extension.name, true);
  for (const routine of routines) if (routine.schema === name) dropRoutine(run, routine, true);
}

export function renameSchema(run: Execution, from: string, schema: string): void {
  const { catalog } = run.db;
  const { extensions, routines } = registryOf(catalog);
  if (run.session.knowsSchema(from)) addSchema(run, schema);
  for (const table of catalog.tables()) {
    if (table.schema !== from) continue;
    if (table.kind === "holder")
      for (const sequence of table.objects) catalog.move(sequence, catalog.holder(schema, run.site));
    else catalog.update(table, { schema });
  }
  for (const entry of [...extensions, ...routines]) if (entry.schema === from) catalog.update(entry, { schema });
}

/** `ALTER … SET SCHEMA`. A table's indexes and sequences move with it, and each needs its name to be free there. */
export function setSchema(run: Execution, node: AlterObjectSchemaStmt): void {
  const { catalog } = run.db;
  const schema = node.newschema ?? "";
  const wanted = nameOf(node.relation);
  if (
    node.objectType === "OBJECT_SEQUENCE" ||
    (node.relation && run.session.findRelation(wanted)?.kind === "sequence")
  ) {
    const site = run.siteOf(run.statement, () => ({ name: run.mentions(wanted.name)[0] }));
    const sequence = run.object(wanted, ["sequence"], site, node.missing_ok);
    if (sequence && validateName(run, [sequence], schema)) catalog.move(sequence, catalog.holder(schema, run.site));
  } else if (node.relation) {
    run.onTable(node.relation, node.missing_ok, (table) => {
      validateName(run, [table, ...table.objects], schema);
      catalog.update(table, { schema });
      if (!run.db.log.condition) return;
      // The table may still be in its old schema.
      run.db.log.markUncertain(table, run.db.log.condition);
      catalog.mayLack("tables", run.db.log.condition);
    });
  } else if (node.objectType === "OBJECT_TYPE" || node.objectType === "OBJECT_DOMAIN") {
    const type = lookUpType(run, qualified(strings(itemsOf(node.object))));
    if (type && validateName(run, [type], schema)) catalog.update(type, { schema });
    const why = type ? run.db.log.condition : "a migration moves a type that none creates";
    if (why) catalog.mayLack("types", why);
    if (why && type) run.db.log.markUncertain(type, why);
  } else {
    const routine = findRoutine(run, as(node.object, "ObjectWithArgs") ?? {});
    if (routine) catalog.update(routine, { schema });
  }
}

function validateName({ db: { catalog, log }, site }: Execution, movers: readonly Named[], schema: string): boolean {
  for (const mover of movers) {
    const isInSchema = RELATION_KINDS.includes(mover.kind) || isTypeKind(mover.kind);
    const existing =
      isInSchema && catalog.findInNamespace(isObject(mover) ? "index" : mover.kind, mover.name, { schema }, mover);
    if (!existing) continue;
    const subject = { ...log.describe(mover), site };
    log.reject(
      { reason: "collision", by: "server", subject, existing: log.describe(existing) },
      site,
      existing.uncertainty ?? mover.uncertainty,
    );
    if (!isObject(mover)) return false;
  }
  return true;
}
