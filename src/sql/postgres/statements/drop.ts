import type { DropStmt, Node } from "libpg-query";
import { as, itemsOf, lastString, qualified, strings } from "../parse/nodes.js";
import { dropAttachment } from "./attachments.js";
import { dropWhatNeeds } from "./cascade.js";
import { listItemRemoval } from "./constraints.js";
import type { Execution } from "../execution.js";
import { dropExtension } from "./extensions.js";
import { dropRoutine, findRoutine } from "./routines.js";
import { emptySchema } from "./schemas.js";
import { cascadeFromType, dropType, dropWithRowTypes } from "./types.js";
import { registryOf } from "../../../database/dialects/postgresql/registry.js";

export function drop(run: Execution, node: DropStmt): void {
  const { objects = [], missing_ok: ifExists } = node;
  const cascade = node.behavior === "DROP_CASCADE";
  switch (node.removeType) {
    case "OBJECT_INDEX":
    case "OBJECT_SEQUENCE":
      dropObjects(run, objects, node.removeType === "OBJECT_INDEX" ? "index" : "sequence", ifExists);
      break;
    case "OBJECT_TABLE":
    case "OBJECT_FOREIGN_TABLE":
    case "OBJECT_VIEW":
    case "OBJECT_MATVIEW":
      dropTables(run, objects, ifExists, cascade);
      break;
    case "OBJECT_TYPE":
    case "OBJECT_DOMAIN":
      dropTypes(run, objects, cascade, ifExists);
      break;
    case "OBJECT_TRIGGER":
    case "OBJECT_POLICY":
      dropAttachment(run, node.removeType === "OBJECT_TRIGGER" ? "trigger" : "policy", objects[0], ifExists);
      break;
    case "OBJECT_EXTENSION":
      for (const name of strings(objects)) dropExtension(run, name, cascade);
      break;
    case "OBJECT_FUNCTION":
    case "OBJECT_PROCEDURE":
    case "OBJECT_ROUTINE":
    case "OBJECT_AGGREGATE":
      for (const object of objects) {
        const wanted = as(object, "ObjectWithArgs") ?? {};
        const routine = findRoutine(run, wanted);
        if (routine) dropRoutine(run, routine, cascade);
        else if (cascade) dropWhatNeeds(run, `${lastString(wanted.objname)}()`, true);
      }
      break;
    case "OBJECT_SCHEMA": {
      const registry = registryOf(run.db.catalog);
      if (cascade) for (const schema of strings(objects)) emptySchema(run, schema);
      run.db.catalog.update(registry, {
        schemas: registry.schemas.filter((schema) => !strings(objects).includes(schema)),
      });
      break;
    }
    default:
      if (cascade) run.unanalyzed("the objects that this `CASCADE` drops are not known", "every table", "removes");
  }
}

/** Every name is looked up before the first is dropped. */
function dropObjects(run: Execution, names: Node[], kind: "index" | "sequence", ifExists: boolean | undefined): void {
  const { statement } = run;
  const found = names.map((parts, at) => {
    const wanted = qualified(strings(itemsOf(parts)));
    const site = run.siteOf(statement, () => {
      const [from = 0, to = 0] = statement.list(0)[at] ?? [];
      const name = run.mentions(wanted.name, statement.rangeOf(from, to)).at(-1);
      const last = statement.indexFrom(name?.start ?? 0);
      const first = last - (wanted.schema === undefined ? 0 : 2);
      return { name, removal: names.length > 1 ? listItemRemoval(statement, first, last + 1) : "statement" };
    });
    return { site, object: run.object(wanted, [kind], site, ifExists) };
  });
  for (const { object, site } of found) if (object) run.db.drop(object, site);
}

/** One type's `CASCADE` may drop another that the statement names. */
function dropTypes(run: Execution, names: Node[], cascade: boolean, ifExists: boolean | undefined): void {
  const types = names.map((type) => qualified(strings(as(type, "TypeName")?.names)));
  const existed = types.map((type) => run.session.findType(type) !== undefined);
  types.forEach((type, at) => {
    if (!existed[at] || run.session.findType(type)) dropType(run, type, cascade, ifExists);
  });
}

function dropTables(run: Execution, names: Node[], ifExists: boolean | undefined, cascade: boolean): void {
  const tables = names.flatMap((parts) => {
    const wanted = qualified(strings(itemsOf(parts)));
    const table = run.findTable(wanted);
    if (!table && !ifExists) run.lacksTable(wanted);
    if (!table) run.db.missTable(wanted, run.site, ifExists);
    if (cascade && !table) cascadeFromType(run, wanted.name, true);
    return table ?? [];
  });
  for (const table of tables) {
    if (!run.db.catalog.has(table)) continue;
    if (cascade) dropWithRowTypes(run, table);
    else run.db.dropTable(table, run.site);
  }
}
