import { addTo } from "../support/collections.js";

interface Pairing<Item> {
  pairs: [Item, Item][];
  leftOnly: Item[];
  rightOnly: Item[];
}

/** Pairs items with equal keys, one kind of key after the other. An item without a key waits for the next kind. */
export function pairUp<Item>(
  left: readonly Item[],
  right: readonly Item[],
  keys: readonly ((item: Item) => string | undefined)[],
): Pairing<Item> {
  const pairs: [Item, Item][] = [];
  const leftOnly = new Set(left);
  const rightOnly = new Set(right);
  for (const keyOf of keys) {
    if (!leftOnly.size || !rightOnly.size) break;
    const waiting = new Map<string | undefined, Item[]>();
    for (const item of rightOnly) {
      const key = keyOf(item);
      if (key !== undefined) addTo(waiting, key, item);
    }
    for (const item of leftOnly) {
      const partner = waiting.get(keyOf(item))?.shift();
      if (partner === undefined) continue;
      pairs.push([item, partner]);
      leftOnly.delete(item);
      rightOnly.delete(partner);
    }
  }
  return { pairs, leftOnly: [...leftOnly], rightOnly: [...rightOnly] };
}
