import { expect, test } from "vitest";
import { emptyReport } from "../../src/findings/report.js";
import { formatSarif } from "../../src/report/sarif.js";
import { RULE_NAMES } from "../../src/rules/index.js";
import { finding, sampleReport } from "./sample-report.js";
import { sarifErrors } from "./sarif-schema.js";

const logOf = (report) => JSON.parse(formatSarif(report, { rule: (rule) => `https://example.com/${rule}.md` }));

test("a full and an empty report fit the schema, which a wrong level does not", () => {
  expect(sarifErrors(logOf(emptyReport()))).toBeNull();
  const log = logOf(sampleReport());
  expect(sarifErrors(log)).toBeNull();
  log.runs[0].results[0].level = "notice";
  expect(sarifErrors(log)).not.toBeNull();
});

test("a result has its fingerprint and every edit, and an ignored finding is no result", () => {
  const [{ results, invocations }] = logOf(sampleReport()).runs;
  expect(results).toMatchObject([
    { ruleId: "name-collision", level: "error", partialFingerprints: { "namecheck/v1": "one" } },
  ]);
  expect(
    results[0].fixes[0].artifactChanges[0].replacements.map(({ deletedRegion }) => deletedRegion.startLine),
  ).toEqual([3, 7]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("tune_table");
});

test("every rule has the descriptions and the help that code scanning asks for", () => {
  const { rules } = logOf(emptyReport()).runs[0].tool.driver;
  expect(rules.map(({ id }) => id)).toEqual(RULE_NAMES);
  for (const { id, shortDescription, fullDescription, help } of rules) {
    for (const { text } of [shortDescription, fullDescription]) expect(text, id).toMatch(/^.{20,1024}\.$/);
    expect(help.text).toContain(`namecheck explain ${id}`);
    expect(help.markdown).toContain(`(https://example.com/${id}.md)`);
  }
});

test("a path becomes a URI, a deletion takes its line end along, and a name makes no link", () => {
  const file = "db/é #1.sql";
  const suggestion = { file, line: 3, endLine: 3, replacement: "" };
  const log = logOf(sampleReport({ findings: [finding({ file, suggestion, companions: [], message: "[a](b)" })] }));
  expect(sarifErrors(log)).toBeNull();
  const [{ locations, fixes, message }] = log.runs[0].results;
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe("db/%C3%A9%20%231.sql");
  expect(fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion: { startLine: 3, startColumn: 1, endLine: 4, endColumn: 1 } },
  ]);
  expect(message.text).toBe("\\[a\\](b)");
});
