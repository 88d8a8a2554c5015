import type { CheckRun } from "../check/local.js";
import { editsOf, emptyReport, type Finding, type NamesReport } from "../findings/report.js";
import { formatNamesText, formatText } from "../report/text.js";
import type { SourceFile } from "../source/source-file.js";

export const FORMATS = ["text", "json", "markdown", "sarif", "github"] as const;

export interface Style {
  format: (typeof FORMATS)[number];
  color: boolean;
}

export async function renderCheck(run: CheckRun, { format, color }: Style, fixed?: Finding[]): Promise<string> {
  const { report, settings } = run;
  switch (format) {
    case "text":
      return formatText(report, { color, sources: await sourcesOf(run), fixed });
    case "json":
      return (await import("../report/json.js")).formatJson({ ...report, fixed });
    case "markdown":
      return (await import("../report/markdown.js")).formatMarkdown(report, { failOn: settings.failOn });
    case "sarif":
      return (await import("../report/sarif.js")).formatSarif(report);
    case "github":
      return `${(await import("../report/annotations.js")).formatAnnotations(report)}${report.verdict.text}\n`;
  }
}

/** SARIF and annotations have no place for names, so they carry what was not analyzed. */
export async function renderNames(report: NamesReport, { format, color }: Style): Promise<string> {
  const asCheck = { ...emptyReport(), ...report };
  switch (format) {
    case "text":
      return formatNamesText(report, color);
    case "json":
      return (await import("../report/json.js")).formatJson(report);
    case "markdown":
      return (await import("../report/markdown.js")).formatNamesMarkdown(report);
    case "sarif":
      return (await import("../report/sarif.js")).formatSarif(asCheck);
    case "github":
      return (
        (await import("../report/annotations.js")).formatAnnotations({ ...asCheck, notes: [] }) +
        formatNamesText(report, color)
      );
  }
}

async function sourcesOf({ report, tree }: CheckRun): Promise<Map<string, SourceFile>> {
  const places = report.findings.flatMap((finding) => [finding, ...editsOf(finding)]);
  const files = await tree.read(places.map(({ file }) => file));
  return new Map([...files.values()].flatMap((file) => ("text" in file ? [[file.path, file] as const] : [])));
}
