/** Copies a value. An object that is reached twice, in one call or in several, has one copy. */
export type Copy = <Value>(value: Value) => Value;

/** Instances of classes and places in a file never change, so a copy shares them. */
function emptyLike(value: object): object | undefined {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  return Object.getPrototypeOf(value) === Object.prototype && !("start" in value) ? {} : undefined;
}

/** `structuredClone` would copy every file's text, and recurse along a chain of thousands of foreign keys. */
export function copier(): Copy {
  const copies = new Map<object, object>();
  const unfilled = copies.entries();
  let count = 0;
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || !value) return value;
    const known = copies.get(value);
    const copy = known ?? emptyLike(value);
    if (copy && !known) copies.set(value, copy);
    return copy ?? value;
  };
  return <Value>(value: Value) => {
    const result = copyOf(value) as Value;
    for (; count < copies.size; count++) {
      const [from, to] = unfilled.next().value as [object, Record<string, unknown>];
      if (from instanceof Map && to instanceof Map) for (const [key, item] of from) to.set(copyOf(key), copyOf(item));
      else if (from instanceof Set && to instanceof Set) for (const item of from) to.add(copyOf(item));
      else for (const [key, item] of Object.entries(from)) to[key] = copyOf(item);
    }
    return result;
  };
}
