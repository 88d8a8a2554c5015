import { groupBy, type Group } from "../support/collections.js";
import { plural } from "../support/prose.js";
import type { Links } from "./links.js";
import { consequence, formatInFull, ICONS, placeLink, ruleLink } from "./markdown-finding.js";
import { blocks, bullets, code, folded, prose, table } from "./markdown-text.js";
import type { CheckReport, Finding, ImpactSide, Name, Unanalyzed, VersionImpact } from "../findings/report.js";

export interface Layout {
  links: Links;
  /** The maximum number of entries in a section. */
  limit: number;
  /** Longer sections are folded. */
  foldOver: number;
}

export function findingsTable(findings: Finding[], { links, limit }: Layout): string {
  return capped(findings, limit, (shown) =>
    table(
      ["", "Finding", "Where"],
      shown.map((finding) => [
        ICONS[finding.severity],
        consequence(finding),
        `${placeLink(finding, links, true)}<br><sub>${ruleLink(finding, links)}</sub>`,
      ]),
    ),
  );
}

export function findingsInFull(findings: Finding[], { links, limit }: Layout): string {
  return capped(findings, limit, (shown) => {
    const groups = grouped(shown, ({ file, line, endLine }) => [file, line, endLine]);
    return groups.map((group) => formatInFull(group, links)).join("\n\n---\n\n");
  });
}

/** One row for a name, with every dialect that has it. */
export function namesSection(title: string, names: Name[], layout: Layout): string {
  const dialects = new Set(names.map(({ dialect }) => dialect));
  const rows = grouped(names, ({ file, line, table, kind, name }) => [file, line, table, kind, name]);
  const fileOrder = new Map([...new Set(names.map(({ file }) => file))].map((file, at) => [file, at]));
  const position = ([{ file }]: Group<Name>): number => fileOrder.get(file) ?? 0;
  rows.sort((a, b) => position(a) - position(b) || a[0].line - b[0].line);
  const dialectsOf = (row: Name[]): string =>
    dialects.size > 1 && row.length === dialects.size ? "all" : dialectList(row.map(({ dialect }) => dialect));
  return section(title, rows, layout, (shown) =>
    table(
      ["Table", "Kind", "Name", "Dialects"],
      shown.map((row) => [
        optional(row[0].table),
        row[0].kind.replace("_", "&nbsp;"),
        code(row[0].name),
        dialectsOf(row),
      ]),
    ),
  );
}

/** Versioning impact is a list, because a table of such long names would scroll sideways. */
export function impactSection(impacts: VersionImpact[], layout: Layout): string {
  const side = ({ label, name, fails, outcome }: ImpactSide): string => {
    const result = outcome ? prose(outcome) : name === null ? "does not exist" : code(name);
    return `\n  - ${prose(label)}${fails ? " **fails**" : ""}: ${result}`;
  };
  const entry = (impact: VersionImpact): string =>
    [placeLink(impact, layout.links, true), optional(impact.table), dialectList(impact.dialects)]
      .filter(Boolean)
      .join(" · ") + impact.sides.map(side).join("");
  return section("Versioning impact", impacts, layout, (shown) => bullets(shown.map(entry)));
}

export const unanalyzedSection = (title: string, places: Unanalyzed[], layout: Layout): string =>
  section(title, places, layout, (shown) =>
    bullets(shown.map((place) => `${placeLink(place, layout.links, true)}: ${prose(place.reason)}`)),
  );

export const skippedSection = (files: string[], layout: Layout): string =>
  section("Skipped", files, layout, (shown) => bullets(shown.map(code)));

export const ignoredSection = (ignored: CheckReport["ignored"], layout: Layout): string =>
  section("Ignored", ignored, { ...layout, foldOver: 0 }, (shown) =>
    bullets(
      shown.map(
        (finding) =>
          `${placeLink(finding, layout.links, true)} ${ruleLink(finding, layout.links)}: ${prose(finding.reason) || "no reason given"}`,
      ),
    ),
  );

export const notesSection = (notes: string[], layout: Layout): string =>
  section("Notes", notes, layout, (shown) => bullets(shown.map((note) => prose(note))));

const dialectList = (dialects: string[]): string => dialects.map((dialect) => prose(dialect)).join(", ");

export function footer({ dialects, ignored, unanalyzed }: CheckReport): string {
  const facts = [
    dialects.length && `Simulated on ${dialectList(dialects)}`,
    ignored.length && `${plural(ignored.length, "finding")} ignored`,
    unanalyzed.length && `${plural(unanalyzed.length, "place")} not analyzed`,
  ];
  return `<sub>${["migration-namecheck", ...facts].filter(Boolean).join(" · ")}</sub>`;
}

const optional = (name: string | null): string => (name === null ? "" : code(name));

function section<T>(title: string, entries: T[], layout: Layout, render: (shown: T[]) => string): string {
  if (!entries.length) return "";
  const heading = `${title} (${entries.length})`;
  const body = capped(entries, layout.limit, render);
  return entries.length > layout.foldOver ? folded(heading, body) : blocks(`#### ${heading}`, body);
}

function capped<T>(entries: T[], limit: number, render: (shown: T[]) => string): string {
  const shown = entries.slice(0, limit);
  const hidden = entries.length - shown.length;
  return blocks(
    shown.length > 0 && render(shown),
    hidden > 0 && `… and ${hidden} more, in the run's log or report file.`,
  );
}

const grouped = <T>(items: T[], keyOf: (item: T) => unknown[]): Group<T>[] => [
  ...groupBy(items, (item) => JSON.stringify(keyOf(item))).values(),
];
