import { isUnique, type ObjectRequest, type SchemaObject } from "../../model.js";

/** A request for an object like this one, with no name and no parent. */
export function copyOf(object: SchemaObject): ObjectRequest {
  const { kind, columns, computed, uses, unique, where, using, modifiers, expression, references } = object;
  const { nameParts, keyNames, key, include, needs, traits } = object;
  const definition = { kind, columns, computed, uses, unique, where, using, modifiers, expression, references };
  return { ...definition, nameParts, keyNames, key, include, needs, traits };
}

/** A copy under the original's name. It counts as chosen by the server, whoever named the original. */
export const withSameName = (object: SchemaObject): ObjectRequest => ({
  ...copyOf(object),
  name: object.name,
  naming: { by: "server" },
});

const bare = (sql = "") => sql.replace(/[\s"()]/g, "").toLowerCase();

/** Whether the server would let a partition's own index stand for its parent's. Sort order does not count. */
export function isSameIndex(own: SchemaObject, parent: SchemaObject): boolean {
  const shape = (index: SchemaObject) =>
    JSON.stringify([
      index.computed ? index.columns.map((key) => bare(key)) : index.columns,
      index.include ?? [],
      isUnique(index),
      index.using,
      bare(index.where),
      index.traits ?? "",
    ]);
  if (own.kind === "exclusion" || parent.kind === "exclusion") {
    return own.kind === parent.kind && bare(own.expression) === bare(parent.expression);
  }
  return (parent.kind === "index" || own.kind !== "index") && shape(own) === shape(parent);
}

export function isSameForeignKey(own: SchemaObject, parent: SchemaObject): boolean {
  return (
    own.references?.table === parent.references?.table &&
    String(own.columns) === String(parent.columns) &&
    String(own.key?.columns) === String(parent.key?.columns) &&
    own.traits === parent.traits
  );
}
