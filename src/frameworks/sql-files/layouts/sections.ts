import type { SourceFile } from "../../../source/source-file.js";
import { sqlInFile, type SqlSource } from "../../../sql/sql-source.js";

/** The parts of a file that run on `up` and on `down`. */
export interface Sections {
  up: SqlSource[];
  /** Absent when the file has no down section. */
  down: SqlSource[] | undefined;
}

// A down section must never run as `up`, so the markers of all known tools count in every layout.
const UP = String.raw`\+(?:goose|migrate|micrate)[ \t]+up\b.*|migrate:up\b.*|(?:-[ \t]*)?!ups`;
const DOWN = [
  String.raw`\+(?:goose|migrate|micrate)[ \t]+down\b.*|migrate:down\b.*|(?:-[ \t]*)?!downs`,
  String.raw`//[ \t]*@undo|-- create above / drop below ----`,
].join("|");
const MARKER = new RegExp(
  String.raw`^[ \t]*(?:# *)?--[ \t]*(?:(?<up>${UP})|(?<down>${DOWN})|(?<word>up|down)(?: migration)?)[ \t]*$`,
  "gim",
);
const STATEMENT_END = /--> statement-breakpoint|^--[ \t]*\+(?:goose|migrate)[ \t]+StatementEnd/gim;

export function sectionsOf(file: SourceFile): Sections {
  const { text } = file;
  const markers = [...text.matchAll(MARKER)];
  // A bare `-- Down` is a marker only in a file that has `-- Up` and no marker of a known tool.
  const wordsCount =
    markers.some(({ groups }) => groups?.word?.toLowerCase() === "up") && !markers.some(({ groups }) => groups?.up);
  const sections: Sections = { up: [], down: undefined };
  let current = sections.up;
  let from = 0;
  const close = (to: number) => {
    if (text.slice(from, to).trim()) current.push(withSemicolons(sqlInFile(file, from, to)));
  };
  for (const { 0: marker, index, groups = {} } of markers) {
    const word = groups.word?.toLowerCase();
    if (word && !wordsCount) continue;
    close(index);
    from = index + marker.length;
    current = groups.up || word === "up" ? sections.up : (sections.down ??= []);
  }
  close(text.length);
  return sections;
}

/** A tool's own end of statement needs no semicolon before it, and `-->` starts no comment on MySQL. */
export function withSemicolons(source: SqlSource): SqlSource {
  let isExact = true;
  const text = source.text.replace(STATEMENT_END, (marker, at: number) => {
    const isEnded = /^\s*$|;\s*$/.test(source.text.slice(Math.max(0, at - 80), at));
    // An edit must not take the marker for a semicolon.
    isExact &&= isEnded;
    return (isEnded ? "" : ";").padEnd(marker.length);
  });
  return { ...source, text, editable: () => isExact };
}
