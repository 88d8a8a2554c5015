import type { SqlSource } from "../../../sql/sql-source.js";

/** Fills in each `${name}` that has a value. The SQL readers judge the others, statement by statement. */
export function fillPlaceholders(source: SqlSource, values: ReadonlyMap<string, string>): SqlSource {
  if (!values.size) return source;
  const shifts: { from: number; by: number }[] = [];
  const text = source.text.replace(/\$\{([^{}\n]+)\}/g, (placeholder, name: string, at: number) => {
    const value = values.get(name.toLowerCase());
    if (value === undefined) return placeholder;
    const by = (shifts.at(-1)?.by ?? 0) + placeholder.length - value.length;
    shifts.push({ from: at + placeholder.length - by, by });
    return value;
  });
  if (!shifts.length) return source;
  const original = (offset: number) =>
    Math.min(source.text.length, offset + (shifts.findLast(({ from }) => from <= offset)?.by ?? 0));
  return {
    text,
    locate: (start, end) => source.locate(original(start), Math.max(original(start), original(end))),
    editable: () => false,
  };
}
