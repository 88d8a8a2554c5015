import type { Colors } from "picocolors/types.js";
import { plural } from "../support/prose.js";
import { visible } from "./printable.js";
import type { Name } from "../findings/report.js";

interface Row {
  name: Name;
  dialects: string[];
}

/** Names under their tables. A name shows its dialects only where it is not on all of them. */
export function namesByTable(names: readonly Name[], colors: Colors, limit = Infinity): string[] {
  const tables = new Map<string, Map<string, Row>>();
  for (const name of names) {
    const table = name.table ?? "(no table)";
    const rows = tables.get(table) ?? new Map<string, Row>();
    const key = `${name.kind} ${name.name} ${name.file}`;
    const row = rows.get(key) ?? { name, dialects: [] };
    row.dialects.push(name.dialect);
    tables.set(table, rows.set(key, row));
  }
  const dialectCount = new Set(names.map(({ dialect }) => dialect)).size;
  const lines: string[] = [];
  let count = 0;
  for (const [table, keyed] of tables) {
    const rows = [...keyed.values()].slice(0, Math.max(0, limit - count));
    count += keyed.size;
    if (rows.length) lines.push(colors.bold(visible(table)));
    const width = rows.reduce((widest, { name }) => Math.max(widest, visible(name.name).length), 0);
    for (const { name, dialects } of rows) {
      const where = dialects.length < dialectCount ? ` (${dialects.join(", ")})` : "";
      lines.push(`  ${visible(name.name).padEnd(width)}  ${colors.dim(name.kind.replace("_", " ") + where)}`);
    }
  }
  return count > limit ? [...lines, colors.dim(`… and ${plural(count - limit, "more name")}`)] : lines;
}
