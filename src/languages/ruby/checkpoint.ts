import { Instance, RubyHash, RubyModule, toArray, type Value } from "./values.js";

/** Gives a function that puts back every constant, variable, array and hash that these values lead to. */
export function checkpoint(roots: readonly Value[]): () => void {
  const reached = new Set(roots);
  const restores: (() => void)[] = [];
  const keepMap = (map: Map<string, Value>) => {
    const entries = [...map];
    for (const [, value] of entries) reached.add(value);
    restores.push(() => {
      map.clear();
      for (const [name, value] of entries) map.set(name, value);
    });
  };
  for (const value of reached) {
    if (value instanceof RubyModule) keepMap(value.constants);
    if (value instanceof RubyModule || value instanceof Instance) keepMap(value.variables);
    const copy = Array.isArray(value) ? [...value] : value instanceof RubyHash ? value.merge() : [];
    for (const item of Array.isArray(copy) ? copy : copy.pairs().flat()) reached.add(item);
    if (value instanceof RubyHash) restores.push(() => value.replace(copy));
    else if (Array.isArray(value)) restores.push(() => Object.assign(value, copy, { length: toArray(copy).length }));
  }
  return () => restores.forEach((restore) => restore());
}
