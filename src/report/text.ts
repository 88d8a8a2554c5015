import type { Colors } from "picocolors/types.js";
import picocolors from "picocolors";
import type { CheckResult } from "../findings/verdict.js";
import { plural } from "../support/prose.js";
import type { SourceFile } from "../source/source-file.js";
import { visible, withoutCommands } from "./printable.js";
import {
  editsOf,
  type Finding,
  type ImpactSide,
  type NamesReport,
  type Place,
  type VersionImpact,
  type Name,
} from "../findings/report.js";
import { codeFrame, editDiff, paintOf } from "./text-frame.js";

const MAX_NEW_NAMES = 20;
const MAX_SKIPPED_FILES = 10;

export interface TextOptions {
  color: boolean;
  /** The files that findings and suggestions refer to. */
  sources: ReadonlyMap<string, SourceFile>;
  /** What `--fix` has fixed. */
  fixed?: readonly Finding[] | undefined;
}

/** The verdict comes last, where a terminal leaves it in view. */
export function formatText(report: CheckResult, { color, sources, fixed = [] }: TextOptions): string {
  const colors = picocolors.createColors(color);
  const { findings, verdict } = report;
  const fixable = findings.filter((finding) => finding.suggestion).length;
  const paint = !verdict.passed
    ? colors.red
    : verdict.unread.length || report.skipped.length
      ? colors.yellow
      : colors.green;
  return paragraphs([
    section(
      "Fixed",
      fixed.map((finding) => describeFix(finding, colors)),
      colors,
    ),
    ...findings.map((finding) => describeFinding(finding, sources, colors)),
    section("New names", namesByTable(report.names, colors, MAX_NEW_NAMES), colors),
    section(
      "Versioning impact",
      report.versionImpact.flatMap((impact) => describeImpact(impact, colors)),
      colors,
    ),
    section(
      "Ignored",
      report.ignored.map((each) => `${place(each)}  ${each.rule}  ${visible(each.reason)}`),
      colors,
    ),
    section(colors.yellow("Skipped"), skippedFiles(report.skipped), colors),
    ...unanalyzedAndNotes(report, colors),
    [
      colors.bold(paint(verdict.text)),
      ...(fixable ? [`${plural(fixable, "finding")} can be fixed with --fix.`] : []),
      ...(fixed.length
        ? [`Fixed ${plural(fixed.length, "finding")}. If you commit a schema dump, regenerate it.`]
        : []),
    ],
  ]);
}

export function formatNamesText(report: NamesReport, color: boolean): string {
  const colors = picocolors.createColors(color);
  const names = report.names.length ? namesByTable(report.names, colors) : ["No names."];
  return paragraphs([names, ...unanalyzedAndNotes(report, colors)]);
}

function describeFinding(finding: Finding, sources: TextOptions["sources"], colors: Colors): string[] {
  const { severity, rule, related = [] } = finding;
  const [consequence = "", ...details] = finding.message.split("\n").map((line) => prose(line, colors));
  const file = sources.get(finding.file);
  const edits = editsOf(finding).flatMap((edit) => [
    edit.file === finding.file && edit.line === finding.line ? "Fix:" : `Fix, at ${place(edit)}:`,
    ...editDiff(sources.get(edit.file), edit, colors),
  ]);
  return [
    `${place(finding)}: ${colors.bold(paintOf(severity, colors)(severity))} ${colors.dim(`[${rule}]`)}`,
    ...indented([
      colors.bold(consequence),
      ...(file ? codeFrame(file, finding, colors) : []),
      ...details,
      ...related
        .filter((other) => !finding.message.includes(place(other)))
        .map((other) => `${prose(other.label, colors)}: ${place(other)}`),
      ...(finding.links ?? []).map(({ label, url }) => visible(`See ${label}: ${url}`)),
      ...edits,
    ]),
  ];
}

function describeFix(finding: Finding, colors: Colors): string {
  const name = finding.suggestion?.name;
  return `${place(finding)}  ${colors.dim(finding.rule)}${name ? `  ${visible(name)}` : ""}`;
}

function describeImpact(impact: VersionImpact, colors: Colors): string[] {
  const width = Math.max(...impact.sides.map(({ label }) => label.length));
  const side = ({ label, name, fails, outcome }: ImpactSide) =>
    `  ${visible(label.padEnd(width))}  ${visible(outcome ?? name ?? "(absent)")}${fails ? colors.red(" (fails)") : ""}`;
  return [`${place(impact)}  ${colors.dim(impact.dialects.join(", "))}`, ...impact.sides.map(side)];
}

function skippedFiles(files: string[]): string[] {
  const hidden = files.length - MAX_SKIPPED_FILES;
  return [...files.slice(0, MAX_SKIPPED_FILES).map(visible), ...(hidden > 0 ? [`… and ${hidden} more`] : [])];
}

function unanalyzedAndNotes({ unanalyzed, notes }: NamesReport, colors: Colors): string[][] {
  const places = (whole: boolean) =>
    unanalyzed.filter((each) => !!each.whole === whole).map((each) => `${place(each)}  ${prose(each.reason, colors)}`);
  return [
    section("Not analyzed", places(false), colors),
    section(colors.yellow("Could not be read"), places(true), colors),
    notes.map((note) => prose(note, colors)),
  ];
}

const place = ({ file, line }: Place) => `${visible(file)}:${line}`;
const prose = (line: string, colors: Colors) => visible(line).replace(/`[^`]+`/g, (code) => colors.cyan(code));
const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
const section = (title: string, lines: string[], colors: Colors) =>
  lines.length ? [colors.bold(title), ...indented(lines)] : [];

const paragraphs = (all: string[][]) =>
  `${all
    .filter((lines) => lines.length)
    .map((lines) => lines.map(withoutCommands).join("\n"))
    .join("\n\n")}\n`;

interface Row {
  name: Name;
  dialects: string[];
}

/** Names under their tables. A name shows its dialects only where it is not on all of them. */
function namesByTable(names: readonly Name[], colors: Colors, limit = Infinity): string[] {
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
