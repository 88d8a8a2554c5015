/** Instances of classes and places in a file never change, so a copy shares them. */
function emptyLike(value: object): object | undefined {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  return Object.getPrototypeOf(value) === Object.prototype && !("start" in value) ? {} : undefined;
}

/**
 * An object that is reached twice has one copy. `structuredClone` would copy every file's text, and recurse along a
 * chain of thousands of foreign keys.
 */
export function deepCopy<Value>(root: Value): Value {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || !value) return value;
    const known = copies.get(value);
    const copy = known ?? emptyLike(value);
    if (copy && !known) copies.set(value, copy);
    return copy ?? value;
  };
  const result = copyOf(root) as Value;
  // Filling one copy adds the empty copies of its parts, which the loop then reaches.
  for (const [from, to] of copies) {
    if (from instanceof Map && to instanceof Map) for (const [key, item] of from) to.set(copyOf(key), copyOf(item));
    else if (from instanceof Set && to instanceof Set) for (const item of from) to.add(copyOf(item));
    else for (const [key, item] of Object.entries(from)) Reflect.set(to, key, copyOf(item));
  }
  return result;
}
