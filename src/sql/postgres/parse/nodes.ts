import type { Node, RangeVar, TypeName } from "libpg-query";
import type { QualifiedName } from "../../../database/model.js";

type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** A node is an object with one key, which tells its type. */
export type Tag = KeysOf<Node>;
export type NodeOf<T extends Tag> = Extract<Node, Record<T, unknown>>[T];

export const as = <T extends Tag>(node: Node | undefined, tag: T): NodeOf<T> | undefined =>
  (node as Partial<Record<T, NodeOf<T>>> | undefined)?.[tag];

export function all<T extends Tag>(nodes: readonly Node[] | undefined, tag: T): NodeOf<T>[] {
  const found: NodeOf<T>[] = [];
  nodes?.forEach((node) => {
    const fields = as(node, tag);
    if (fields) found.push(fields);
  });
  return found;
}

export const itemsOf = (node: Node | undefined): Node[] => as(node, "List")?.items ?? (node ? [node] : []);

export const strings = (nodes: readonly Node[] | undefined): string[] =>
  all(nodes, "String").map(({ sval }) => sval ?? "");

export const lastString = (nodes: readonly Node[] | undefined): string => as(nodes?.at(-1), "String")?.sval ?? "";

export const optionOf = (options: readonly Node[] | undefined, name: string): Node | undefined =>
  all(options, "DefElem").find(({ defname }) => defname === name)?.arg;

export const qualified = (parts: readonly string[]): QualifiedName => ({
  schema: parts.at(-2),
  name: parts.at(-1) ?? "",
});

export const nameOf = (relation: RangeVar | undefined): QualifiedName => ({
  schema: relation?.schemaname,
  name: relation?.relname ?? "",
});

export const typeOf = (type: TypeName | undefined): string => lastString(type?.names);

export function constantOf(node: Node | undefined): string | number | boolean | null | undefined {
  const constant = as(node, "A_Const");
  if (constant?.sval) return constant.sval.sval ?? "";
  if (constant?.ival) return constant.ival.ival ?? 0;
  if (constant?.fval) return Number(constant.fval.fval);
  if (constant?.boolval) return constant.boolval.boolval ?? false;
  return constant?.isnull ? null : undefined;
}

/** Every node of this type under `root`, at any depth. The parser's limit on nesting keeps the recursion safe. */
export function descendants<T extends Tag>(root: unknown, tag: T, found: NodeOf<T>[] = []): NodeOf<T>[] {
  if (Array.isArray(root)) for (const item of root) descendants(item, tag, found);
  else if (typeof root === "object") {
    const fields = root as Record<string, unknown>;
    for (const key in fields) {
      const value = fields[key];
      if (key === tag) found.push(value as NodeOf<T>);
      if (typeof value === "object" && key !== "String" && key !== "A_Const") descendants(value, tag, found);
    }
  }
  return found;
}

/** Equal for two trees that differ only in their locations. */
export const fingerprint = (tree: unknown): string =>
  JSON.stringify(tree, (key, value: unknown) => (/location$|list_(?:start|end)$/.test(key) ? undefined : value));
