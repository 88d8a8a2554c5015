import { describe, expect, test } from "vitest";
import { withVerdict } from "../../src/findings/verdict.js";
import { formatAnnotations } from "../../src/report/annotations.js";
import { formatJson } from "../../src/report/json.js";
import { formatMarkdown } from "../../src/report/markdown.js";
import { formatSarif } from "../../src/report/sarif.js";
import { formatText } from "../../src/report/text.js";
import { FILE, finding, sampleReport } from "./sample-report.js";

const FORMATS = {
  text: (report) => formatText(report, { color: false, sources: new Map() }),
  markdown: (report) => formatMarkdown(report, { failOn: "error" }),
  json: formatJson,
  sarif: formatSarif,
  annotations: formatAnnotations,
};

const print = (format: string, fields) => FORMATS[format](withVerdict(sampleReport(fields), "error"));

describe.each(Object.keys(FORMATS))("the %s format", (format) => {
  test("has the notes, the skipped files, what was not analyzed, and a finding's links", () => {
    const links = [{ label: "the other branch", url: "https://example.com/other" }];
    const output = print(format, { skipped: ["legacy/1.sql"], findings: [finding({ links })] });
    for (const text of ["Rails 7.1.6", "legacy/1.sql", "tune_table", links[0].url]) expect(output).toContain(text);
  });
});

test.each(["text", "markdown"])("in %s, versioning impact shows an outcome in place of a name", (format) => {
  const sides = [
    { label: "fresh", name: "by_date" },
    { label: "deployed", name: null, outcome: "never runs this migration" },
  ];
  const versionImpact = [{ file: FILE, line: 1, dialects: ["postgresql"], table: null, sides }];
  expect(print(format, { versionImpact })).toMatch(
    /Versioning impact.*by_date.*deployed:? +never runs this migration/s,
  );
});
