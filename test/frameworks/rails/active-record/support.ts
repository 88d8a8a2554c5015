import { applySuggestions, checkFiles } from "../../../support/check-files.js";
import { migration, PATH, verdictsOf } from "../support.js";

/** Reviews `change` as a new migration on top of one that ran `before`. Line 3 is the first line of `change`. */
export async function review(
  before,
  change,
  {
    dialect = "postgresql@15",
    rails = "8.1.3",
    version = rails.slice(0, 3),
    method = "change",
    gems = [],
    files = {},
  } = {},
) {
  const base = `ActiveRecord::Migration[${version}]`;
  const specs = [`activerecord (${rails})`, ...gems].map((spec) => `    ${spec}\n`).join("");
  const head = { [PATH]: migration(change, { base, method }) };
  const report = await checkFiles({
    base: {
      "Gemfile.lock": `GEM\n  specs:\n${specs}`,
      "db/migrate/20240101000000_start.rb": migration(before, { base, name: "Start" }),
      ...files,
    },
    head,
    dialects: dialect,
  });
  const fixed = applySuggestions(head, report)[PATH].split("\n").slice(2, -3);
  return {
    verdicts: verdictsOf(report),
    message: report.findings.map(({ message }) => message).join("\n"),
    names: report.names.map(({ name }) => name),
    unanalyzed: report.unanalyzed.map(({ line }) => line),
    fixed: fixed.map((line) => line.slice(4)).join("\n"),
  };
}
