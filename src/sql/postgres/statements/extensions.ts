import type { CreateExtensionStmt } from "libpg-query";
import { EXTENSIONS } from "../../../database/dialects/postgresql/known-types.js";
import { registryOf } from "../../../database/dialects/postgresql/registry.js";
import { contentsOf } from "../../../database/model.js";
import type { Execution } from "../execution.js";
import { as, optionOf } from "../parse/nodes.js";
import { cascadeFromType } from "./types.js";

/** These add default operator classes to an index method, so an index does not show whether it uses them. */
const EXTENDED_METHODS: Partial<Record<string, string>> = { btree_gin: "gin", btree_gist: "gist", intarray: "gist" };

export function createExtension(run: Execution, { extname: name = "", options }: CreateExtensionStmt): void {
  const registry = registryOf(run.db.catalog);
  if (registry.extensions.some((each) => each.name === name)) return;
  const extension = run.session.placed({ schema: as(optionOf(options, "schema"), "String")?.sval, name });
  // The extension may define a type that a migration had dropped.
  run.db.catalog.update(registry, { extensions: [...registry.extensions, extension], formerTypes: [] });
}

export function dropExtension(run: Execution, name: string, cascade: boolean): void {
  const { db, site } = run;
  const registry = registryOf(db.catalog);
  db.catalog.update(registry, { extensions: registry.extensions.filter((each) => each.name !== name) });
  if (!cascade) return;
  const provided = EXTENSIONS.get(name);
  if (!provided) {
    run.unanalyzed(`the objects that depend on the extension \`${name}\` are not known`, "every table", "removes");
    return;
  }
  // A type that a migration created under the same name is not the extension's.
  for (const need of provided) cascadeFromType(run, need, run.session.findType({ name: need }) !== undefined);

  const why = `it may depend on the extension \`${name}\`, which was dropped`;
  const mayBeItsFunction = (need: string) =>
    need.endsWith("()") && (name === "plpgsql" || !registry.routines.some((each) => `${each.name}()` === need));
  for (const table of db.catalog.tables()) {
    const holders = [...table.columns, ...(table.query ? [table.query] : [])];
    if (holders.some(({ needs }) => needs?.some(mayBeItsFunction))) db.log.markUncertain(table, why, "removes");
    for (const object of contentsOf(table)) {
      const { using, needs } = object;
      if (using && provided.includes(using)) db.drop(object, site);
      else if ((using && using === EXTENDED_METHODS[name]) || needs?.some(mayBeItsFunction)) {
        db.catalog.update(object, { uncertainty: object.uncertainty ?? why });
      }
    }
  }
}
