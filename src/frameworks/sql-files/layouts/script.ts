import type { Database } from "../../../database/database.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { SqlRunner, SqlSource } from "../../../sql/sql-source.js";
import { sectionsOf, type Sections } from "./sections.js";

export type RunScript = (db: Database) => void;

/** One file's `up` and `down`. */
export interface Script {
  up: RunScript;
  down?: RunScript | undefined;
}

// A runner parses a source object once, so the base and the head must be given the same ones.
const prepared = new WeakMap<SourceFile, Sections & { key: string }>();

export function sqlScripts(
  run: SqlRunner,
  keepsSession: boolean,
  placeholders: ReadonlyMap<string, string> = new Map(),
): (file: SourceFile) => Script {
  const key = JSON.stringify([keepsSession, ...placeholders]);
  const prepare = (source: SqlSource) => ({ ...fillPlaceholders(source, placeholders), keepsSession });
  const stepOf = (sources: SqlSource[]) => (db: Database) => {
    for (const source of sources) run(db, source);
  };
  return (file) => {
    let sections = prepared.get(file);
    if (sections?.key !== key) {
      const { up, down } = sectionsOf(file);
      sections = { key, up: up.map(prepare), down: down?.map(prepare) };
      prepared.set(file, sections);
    }
    return { up: stepOf(sections.up), down: sections.down && stepOf(sections.down) };
  };
}

/** Fills in each `${name}` that has a value. The SQL readers judge the others, statement by statement. */
function fillPlaceholders(source: SqlSource, values: ReadonlyMap<string, string>): SqlSource {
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
