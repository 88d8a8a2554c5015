import fc from "fast-check";
import { expect, test } from "vitest";
import { formatComment } from "../../src/report/markdown-finding.js";
import { formatMarkdown, formatNamesMarkdown } from "../../src/report/markdown.js";
import { outsideCode, rendered, tagsOf } from "./rendered.js";
import { FILE, finding, sampleReport } from "./sample-report.js";

const failOn = "error";

test("the summary has the verdict, the findings, the names, the versioning impact and what was left out", () => {
  expect(formatMarkdown(sampleReport(), { failOn })).toMatchInlineSnapshot(`
    "### ❌ Failed: 1 error in 1 migration. 1 place was not analyzed.

    ❌ **This migration fails on PostgreSQL: \`by_date\` is taken.**  
    \`db/migrate/20240201000000_index_orders.rb:3\` · name-collision

    - Index names are shared by all tables of a schema.
    - Taken here: \`db/schema.rb:40\`

    To fix it, replace \`db/migrate/20240201000000_index_orders.rb:3\` with:

    \`\`\`ruby
        add_index :orders, :date, name: "orders_by_date"
    \`\`\`

    With that, also replace \`db/migrate/20240201000000_index_orders.rb:7\` with:

    \`\`\`ruby
        remove_index :orders, name: "orders_by_date"
    \`\`\`

    #### New names (2)

    | Table | Kind | Name | Dialects |
    | --- | --- | --- | --- |
    | \`orders\` | primary&nbsp;key | \`orders_pkey\` | postgresql |
    | \`orders\` | index | \`index_orders_on_user_id\` | all |

    #### Versioning impact (1)

    - \`db/migrate/20240201000000_index_orders.rb:4\` · \`orders\` · postgresql
      - Migration\\[7.0\\] **fails**: \`index_orders_on_a_and_b\`
      - Migration\\[7.1\\]: does not exist

    #### Not analyzed (1)

    - \`db/migrate/20240201000000_index_orders.rb:5\`: \`tune_table\` is not defined in the repository

    <details><summary>Ignored (1)</summary>

    - \`db/migrate/20240201000000_index_orders.rb:9\` opaque-name: kept for the replica

    </details>

    #### Notes (1)

    - Rails 7.1.6, from \`Gemfile.lock\`.

    <sub>migration-namecheck · Simulated on postgresql, sqlite · 1 finding ignored · 1 place not analyzed</sub>
    "
  `);
});

test("an inline comment has the consequence, the causes, the suggestion and what must go with it", () => {
  const links = { rule: (rule) => `/rules/${rule}.md`, place: ({ line }) => `/file#L${line}` };
  expect(formatComment([finding()], true, links)).toMatchInlineSnapshot(`
    "❌ **This migration fails on PostgreSQL: \`by_date\` is taken.**

    - Index names are shared by all tables of a schema.
    - Taken here: [\`schema.rb:40\`](/file#L40)

    \`\`\`suggestion
        add_index :orders, :date, name: "orders_by_date"
    \`\`\`

    With that, also replace [\`index_orders.rb:7\`](/file#L7) with:

    \`\`\`ruby
        remove_index :orders, name: "orders_by_date"
    \`\`\`

    <sub>error · [name-collision](/rules/name-collision.md)</sub>"
  `);
});

test("findings on the same lines share one suggestion", () => {
  const comment = formatComment([finding(), finding({ message: "Also this." })], true);
  expect(comment).toContain("**Also this.**");
  expect(comment.match(/```suggestion/g)).toHaveLength(1);
});

test("an empty suggestion deletes its lines, and is said in words where it cannot be applied", () => {
  const deletion = finding({ suggestion: { file: FILE, line: 3, endLine: 4, replacement: "" } });
  expect(formatComment([deletion], true)).toContain("```suggestion\n```");
  expect(formatComment([deletion], false)).toContain(`delete \`${FILE}:3\` to line 4.`);
});

test("a text that must be shortened loses names before it loses findings", () => {
  const [name] = sampleReport().names;
  const report = sampleReport({
    names: Array.from({ length: 2000 }, (_, at) => ({ ...name, name: `名前_${at}` })),
    findings: Array.from({ length: 20 }, (_, at) => finding({ line: at + 1, message: `Fault ${at}.` })),
  });
  const text = formatMarkdown(report, { failOn, maxBytes: 20_000 });
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(20_000);
  expect(text).toMatch(/Fault 19\..*New names \(2000\).*… and \d+ more/s);
});

test("a summary that is printed holds nothing that a terminal or the runner obeys", () => {
  const text = "\u001b[2J ##[error]x\n::error::y";
  const suggestion = { file: text, line: 3, endLine: 3, replacement: text };
  const summary = formatMarkdown(sampleReport({ findings: [finding({ message: `${text}\n${text}`, suggestion })] }), {
    failOn,
  });
  expect(summary).not.toMatch(/^\s*::|##\[/m);
  expect(summary).not.toContain("\u001b");
});

test("the list of names is a table", () => {
  expect(formatNamesMarkdown(sampleReport())).toContain("| `orders` | index | `index_orders_on_user_id` | all |");
});

test("no text from a pull request changes the markup around it, or mentions anyone", () => {
  const pieces =
    "` `` ``` \\ | * ** _ ~~ [ ] ( ) ! < > <b> </code> <!-- # - 1. = & &#64; @ @team #1 www.a.bc a://b :+1: $ a".split(
      " ",
    );
  const text = fc
    .array(fc.constantFrom(...pieces, " ", "\t", "\n", "\r", "\u00a0"), { maxLength: 8 })
    .map((parts) => parts.join(""));
  const markup = (it: string) => {
    const place = { file: it, line: 1 };
    const edit = { ...place, endLine: 1, replacement: `x${it}` };
    const line = it.replaceAll("\n", " ");
    const faulty = finding({
      ...place,
      message: `x${line}\n${line}x`,
      suggestion: edit,
      companions: [edit],
      related: [{ ...place, label: `${it}x` }],
    });
    const names = [{ ...place, dialect: "sqlite", table: it, kind: "index", name: it }];
    const report = sampleReport({
      findings: [faulty, { ...faulty }],
      names,
      notes: [`${it}x`],
      unanalyzed: [{ ...place, reason: it }],
    });
    const links = { place: () => "/place" };
    return rendered(
      `${formatMarkdown(report, { failOn, links, commented: new Set([faulty]) })}\n${formatComment([faulty], true, links)}`,
    );
  };
  const skeleton = (html: string) => html.match(/<(?!\/?code)[^>]*>/g).join("");
  const plain = markup("a");
  expect(tagsOf(plain)).toContain("table");
  fc.assert(
    fc.property(text, (it) => {
      const html = markup(it);
      expect(skeleton(html)).toBe(skeleton(plain));
      expect(outsideCode(html)).not.toMatch(/@|#\d|:\+1:|www\./);
    }),
    { seed: 1, numRuns: 150 },
  );
});
