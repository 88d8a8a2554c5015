import { describe, expect, it } from "vitest";
import { formatJson } from "../../src/report/json.js";
import { emptyReport } from "../../src/findings/report.js";
import { formatText } from "../../src/report/text.js";
import { verdictOf } from "../../src/findings/verdict.js";
import { SourceFile } from "../../src/source/source-file.js";

const finding = {
  rule: "name-collision",
  severity: "error",
  file: "2_b.rb",
  line: 2,
  endLine: 3,
  dialects: ["postgresql"],
  message: "This migration fails: `by_a` is taken.\nChoose another name.",
  related: [{ file: "1_a.rb", line: 7, label: "First made here" }],
  suggestion: { file: "2_b.rb", line: 2, endLine: 3, replacement: "  add_index :users, :b,\n    name: :by_b" },
  fingerprint: "f",
};

function render(parts: object, source: SourceFile) {
  const report = { ...emptyReport(), migrations: [source.path], ...parts };
  const sources = new Map([[source.path, source]]);
  return formatText({ ...report, verdict: verdictOf(report, "error") }, { color: false, sources });
}

describe("formatText", () => {
  it("shows the finding in its code, then the names, what was not analyzed and the verdict", () => {
    const name = (dialect: string, text: string) => ({
      dialect,
      table: "users",
      kind: "index",
      name: text,
      file: "2_b.rb",
      line: 2,
    });
    const parts = {
      findings: [finding],
      names: [name("postgresql", "by_c"), name("mysql", "by_c"), name("mysql", "fk_users")],
      unanalyzed: [{ file: "2_b.rb", line: 9, reason: "`magic` is unknown" }],
      notes: ["Assumed Rails 8.1."],
    };
    const source = new SourceFile("2_b.rb", "def change\n  add_index :users, :b,\n    name: :by_a\nend\n");
    expect(render(parts, source)).toMatchInlineSnapshot(`
      "2_b.rb:2: error [name-collision]
        This migration fails: \`by_a\` is taken.
          1 | def change
        > 2 |   add_index :users, :b,
        > 3 |     name: :by_a
          4 | end
        Choose another name.
        First made here: 1_a.rb:7
        Fix:
        -     name: :by_a
        +     name: :by_b

      New names
        users
          by_c      index
          fk_users  index (mysql)

      Not analyzed
        2_b.rb:9  \`magic\` is unknown

      Assumed Rails 8.1.

      Failed: 1 error in 1 migration. 1 place was not analyzed.
      1 finding can be fixed with --fix.
      "
    `);
  });

  it("lets nothing from the repository steer the terminal or the Actions runner", () => {
    const hostile = "\x1b[2J\x9b\u202e\r##[error]x";
    const file = `::error::${hostile}\n.rb`;
    const parts = {
      findings: [{ ...finding, file, line: 1, endLine: 1, message: `${hostile}\n::warning::y`, suggestion: undefined }],
      names: [{ dialect: "sqlite", table: hostile, kind: "index", name: hostile, file, line: 1 }],
      unanalyzed: [{ file, line: 1, reason: hostile }],
      notes: [hostile],
    };
    for (const output of [render(parts, new SourceFile(file, hostile)), formatJson(parts)]) {
      expect(output).not.toMatch(/(?!\n)[\p{Cc}\u202e]|##\[|^\s*::/mu);
    }
    expect(JSON.parse(formatJson(parts))).toEqual(parts);
  });

  it("shortens a statement of many or very long lines", () => {
    const source = new SourceFile("2_b.rb", `${"x".repeat(5000)}\n`.repeat(50));
    const output = render({ findings: [{ ...finding, line: 1, endLine: 50, suggestion: undefined }] }, source);
    expect(output).toContain("… 42 more lines");
    expect(output.length).toBeLessThan(2500);
  });
});
