import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { expect, test } from "vitest";
import { formatNamesText, formatText } from "../src/report/text.js";
import { applySuggestions, checkFiles, namesOf } from "./support/check-files.js";
import { treeOf } from "./support/trees.js";

/** Small repositories with a model-labelled verdict. The patterns in `expect` are the least that a right answer has. */
const scenarios = JSON.parse(readFileSync(new URL("fixtures/scenarios.json", import.meta.url), "utf8"));

const text = { type: "string" } as const;
const FLAGS = {
  base: text,
  against: text,
  dialect: text,
  migrations: text,
  "rails-version": text,
  all: { type: "boolean" },
} as const;

const like = (pattern) => new RegExp(pattern, "i");

test.each(scenarios.map((each) => [each.id, each]))(
  "%s",
  async (_id, { base, other, change, args, expect: wanted }) => {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    const settings = { dialects: values.dialect, migrations: values.migrations, railsVersion: values["rails-version"] };
    const files = { ...base, ...change };
    if (positionals[0] === "names") {
      expect(formatNamesText(await namesOf(files, settings), false)).toMatch(like(wanted.says));
      return;
    }
    const others = values.against ? { [values.against]: other } : {};
    const report = await checkFiles({ base, head: change, others, all: values.all, ...settings });
    const found = report.findings.map(({ severity, rule }) => `${severity} ${rule}`).join("\n");
    const offered = report.findings.map(({ suggestion }) => suggestion?.replacement).join("\n");
    const sources = await treeOf(files).read(Object.keys(files));

    if (wanted.finds) expect(found).toMatch(new RegExp(wanted.finds, "im"));
    if (wanted.never) expect(found).not.toMatch(new RegExp(wanted.never, "im"));
    if (wanted.count !== undefined) expect(report.findings).toHaveLength(wanted.count);
    if (wanted.says) expect(formatText(report, { color: false, sources })).toMatch(like(wanted.says));
    if (wanted.neverSuggests) expect(offered).not.toMatch(like(wanted.neverSuggests));
    if (wanted.fixNeverLeaves) {
      const fixed = applySuggestions(files, report);
      for (const path of Object.keys(change)) expect(fixed[path]).not.toMatch(like(wanted.fixNeverLeaves));
    }
  },
);
