import { expect, test } from "vitest";
import { checkFiles } from "../support/check-files.js";
import { rails, sql } from "../rules/support.js";

const IGNORE = "namecheck:ignore name-collision";
const inRuby = (added) => rails({ merged: "create_table(:a) { |t| t.text :b, :c, index: true }", added });
const inSql = (added, dialect) =>
  sql({ merged: "CREATE TABLE a (b int, c varchar(9)); CREATE INDEX i ON a (b);", added, dialects: [dialect] });
const INDEX = "CREATE INDEX index_a_on_b ON a (c)";

test.each([
  inRuby(`add_index :a, :b, comment: "see # ${IGNORE}"`),
  inRuby(`add_index :a, :b, comment: 'it\\'s -- ${IGNORE}'`),
  inRuby(`add_index :a, :b, comment: %q(see # ${IGNORE})`),
  inRuby(`add_index :a, :b, comment: "first\n# ${IGNORE}\nlast"`),
  inRuby(`execute "${INDEX} WHERE c <> '-- ${IGNORE}'"`),
  inRuby(`say "first\n# ${IGNORE}"\nadd_index :a, :b`),
  inRuby(`say <<~TEXT\n  # ${IGNORE}\nTEXT\nadd_index :a, :b`),
  inSql(`INSERT INTO a (c) VALUES ('first\n-- ${IGNORE}');\nCREATE INDEX i ON a (c);`, "postgresql"),
  inSql(`CREATE INDEX i ON a (c) COMMENT 'it''s -- ${IGNORE}';`, "mysql"),
  inSql(`CREATE INDEX i ON a (c) WHERE c <> $$ -- ${IGNORE} $$;`, "postgresql"),
])("text in a string is no comment: %#", async (change) => {
  const { findings, ignored } = await checkFiles(change);
  expect([findings.map(({ rule }) => rule), ignored]).toEqual([["name-collision"], []]);
});

test.each([
  inRuby(`add_index :a, :b, comment: "it's #1" # ${IGNORE} it's "fine"`),
  inRuby(`# don't worry\n# ${IGNORE} it's fine\nadd_index :a, :b`),
  inRuby(`say <<~TEXT\n  a stray ' quote\nTEXT\n# ${IGNORE} it's 'fine'\nadd_index :a, :b`),
  inRuby(`execute "\n  -- ${IGNORE} it is 'fine'\n  ${INDEX}"`),
  inRuby(`execute "${INDEX} -- ${IGNORE}"`),
  inRuby(`execute %q(${INDEX} /* ${IGNORE} */)`),
  inRuby(`execute <<~SQL\n  -- ${IGNORE}\n  ${INDEX}\nSQL`),
  inRuby(`execute "SELECT 1;\n  ${INDEX}" # ${IGNORE} "why"`),
  inRuby(`table = :a\nexecute "CREATE INDEX index_a_on_b ON #{table} (c) -- ${IGNORE}"`),
  inSql(`CREATE INDEX i ON a (c) WHERE c <> '\\'; -- ${IGNORE} it's fine`, "postgresql"),
  inSql(`DO $$ BEGIN CREATE INDEX i ON a (c); /* ${IGNORE} */ END $$;`, "postgresql"),
  inSql(`CREATE INDEX i ON a (c); # ${IGNORE}`, "mysql"),
  inSql(`/* first */ CREATE INDEX i ON a (c); /* ${IGNORE} */`, "sqlite"),
])("a comment next to or inside embedded SQL counts: %#", async (change) => {
  const { findings, ignored } = await checkFiles(change);
  expect([findings, ignored.map(({ rule }) => rule)]).toEqual([[], ["name-collision"]]);
});
