import { expect, test } from "vitest";
import { formatAnnotations } from "../../src/report/annotations.js";
import { finding, sampleReport } from "./sample-report.js";

test("an annotation carries the message, the other place and the fix", () => {
  expect(formatAnnotations(sampleReport())).toMatchInlineSnapshot(`
    "::error file=db/migrate/20240201000000_index_orders.rb,line=3,endLine=3,title=name-collision::This migration fails on PostgreSQL: \`by_date\` is taken.%0AIndex names are shared by all tables of a schema.%0ATaken here: db/schema.rb:40%0AReplace db/migrate/20240201000000_index_orders.rb:3 with:%0A    add_index :orders, :date, name: "orders_by_date"%0AReplace db/migrate/20240201000000_index_orders.rb:7 with:%0A    remove_index :orders, name: "orders_by_date"
    ::notice file=db/migrate/20240201000000_index_orders.rb,line=5,title=Not analyzed::\`tune_table\` is not defined in the repository
    Rails 7.1.6, from \`Gemfile.lock\`.
    "
  `);
});

test("paths and messages cannot end a command or start another", () => {
  const hostile = {
    file: "a,b::c\n.sql",
    message: "100%0A\r::error::x\n##[error]y",
    related: [],
    suggestion: undefined,
  };
  expect(formatAnnotations(sampleReport({ findings: [finding(hostile)], unanalyzed: [], notes: [] }))).toBe(
    "::error file=a%2Cb%3A%3Ac\\u000a.sql,line=3,endLine=3,title=name-collision::100%250A\\u000d::error::x%0A##\\[error]y\n",
  );
});
