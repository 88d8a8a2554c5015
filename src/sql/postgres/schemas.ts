import type { AlterObjectSchemaStmt } from "libpg-query";
import { RELATION_KINDS } from "../../database/dialects/postgresql/kinds.js";
import { registryOf } from "../../database/dialects/postgresql/registry.js";
import { isObject, type Named } from "../../database/model.js";
import type { Execution } from "./execution.js";
import { as, itemsOf, nameOf, qualified, strings } from "./nodes.js";
import { dropRoutine, findRoutine } from "./routines.js";
import { dropType } from "./types.js";

export function addSchema({ db: { catalog } }: Execution, name: string): void {
  const registry = registryOf(catalog);
  if (!registry.schemas.includes(name)) catalog.update(registry, { schemas: [...registry.schemas, name] });
}

export function emptySchema(run: Execution, name: string): void {
  const { db, site } = run;
  const { types, domains, routines } = registryOf(db.catalog);
  for (const table of db.catalog.tables()) {
    if (table.schema !== name || !db.catalog.has(table)) continue;
    if (table.kind === "holder") for (const sequence of table.objects) db.drop(sequence, site);
    else if (table.kind === "type") dropType(run, table, true);
    else db.dropTable(table, site);
  }
  for (const type of [...types, ...domains]) if (type.schema === name) dropType(run, type, true);
  for (const routine of routines) if (routine.schema === name) dropRoutine(run, routine, true);
}

export function renameSchema(run: Execution, from: string, schema: string): void {
  const { catalog } = run.db;
  const { types, domains, routines } = registryOf(catalog);
  if (run.session.knowsSchema(from)) addSchema(run, schema);
  for (const table of catalog.tables()) {
    if (table.schema !== from) continue;
    if (table.kind === "holder")
      for (const sequence of table.objects) catalog.move(sequence, catalog.holder(schema, run.site));
    else catalog.update(table, { schema });
  }
  for (const entry of [...types, ...domains, ...routines]) if (entry.schema === from) catalog.update(entry, { schema });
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
    });
  } else if (node.objectType === "OBJECT_TYPE" || node.objectType === "OBJECT_DOMAIN") {
    const { types, domains } = registryOf(catalog);
    const name = qualified(strings(itemsOf(node.object)));
    const composite = run.findTable(name);
    const type =
      run.session.pick([...types, ...domains], name) ??
      (composite && validateName(run, [composite], schema) && composite);
    if (type) catalog.update(type, { schema });
  } else {
    const routine = findRoutine(run, as(node.object, "ObjectWithArgs") ?? {});
    if (routine) catalog.update(routine, { schema });
  }
}

function validateName({ db: { catalog, log }, site }: Execution, movers: readonly Named[], schema: string): boolean {
  for (const mover of movers) {
    const existing =
      RELATION_KINDS.includes(mover.kind) && catalog.findInNamespace("table", mover.name, { schema }, mover);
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
