import { expect, test } from "vitest";
import { checkFiles } from "../../support/check-files.js";
import { rails } from "../support.js";

const COLUMNS = "create_table(:enrollments) { |t| t.integer :student_id, :institution_id, :course_section_id, :a }";
const INDEX = "add_index :enrollments, %i[student_id institution_id course_section_id]";
const STATEMENTS = [
  INDEX,
  `${INDEX}, uniq: true`,
  "add_reference :enrollments, :originating_business_process_step_definition, polymorphic: true",
  "add_reference :enrollments, :originating_business_process, polymorphic: true",
];
const VERSIONS = [
  ["6.1.7", "6.0"],
  ["7.0.10", "7.0"],
  ["8.0.5", "6.0"],
  ["8.0.5", "7.0"],
  ["8.0.5", "8.0"],
];

test("every claim about another migration version holds when that version runs", async () => {
  const claims = { passes: 0, fails: 0 };
  for (const added of STATEMENTS) {
    for (const [gem, tag] of VERSIONS) {
      const { findings } = await checkFiles(rails({ merged: COLUMNS, added, gem, tag }));
      const message = findings.map((finding) => finding.message).join("\n");
      const passes = /nder `Migration\[(.+?)\]` it would pass, with the name `(.+?)`/.exec(message);
      const claimed = (passes ?? /it fails under `Migration\[(.+?)\]` too/.exec(message))?.[1];
      if (!claimed) continue;
      claims[passes ? "passes" : "fails"]++;
      const upgraded = claimed > gem.slice(0, 3) ? `${claimed}.0` : gem;
      const other = await checkFiles(rails({ merged: COLUMNS, added, gem: upgraded, tag: claimed }));
      expect(other.verdict.passed, message).toBe(passes !== null);
      if (passes) expect(other.names.map(({ name }) => name)).toContain(passes[2]);
    }
  }
  expect(Math.min(claims.passes, claims.fails)).toBeGreaterThan(2);
});
