import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { explain } from "../../src/cli/explain.js";
import { RULES } from "../../src/rules/index.js";
import { checkFiles } from "../support/check-files.js";
import { gemfileLock, railsMigration } from "./support.js";

const read = (name) => readFileSync(new URL(`../../docs/rules/${name}.md`, import.meta.url), "utf8");

/** The format is described in CONTRIBUTING.md. */
function* examplesIn(page) {
  for (const section of page.split(/^## /m)) {
    const given = {};
    const other = {};
    let [before, added, edited, number] = [{}, {}, undefined, 0];
    const blocks = [...section.matchAll(/^```(\w+) (\w+)(.*)\n([^]*?)\n```$/gm)];
    for (const [position, [, language, role, words, source]] of blocks.entries()) {
      if (role === "message") continue;
      const options = Object.fromEntries([...words.matchAll(/(\w+)=(\S+)/g)].map((match) => match.slice(1)));
      const runs = role === "reported" || role === "clean";
      const at = (runs && edited) || ++number;
      const paths = { ruby: `db/migrate/${at}_step${at}.rb`, sql: `migrations/${at}_step.sql` };
      const path = options.file ?? paths[language] ?? ".github/namecheck.yml";
      const isMigration = language === "ruby" && path.includes("migrate/");
      const tag = options.tag ?? options.rails?.slice(0, 3);
      const file = { [path]: isMigration ? railsMigration(source, { tag, name: `Step${at}` }) : `${source}\n` };
      if (role === "given") Object.assign(given, file);
      else if (role === "other") Object.assign(other, file);
      else if (role === "before") [before, edited] = [{ ...before, ...file }, at];
      else if (role === "added") Object.assign(added, file);
      else {
        expect(runs, `the role ${role}`).toBe(true);
        const base = { "Gemfile.lock": gemfileLock(options.rails ?? "8.0.5"), ...given, ...before };
        const dialects = (options.dialect ?? "postgresql").split(",");
        const others = Object.keys(other).length ? { "the other branch": other } : undefined;
        const [, , nextRole, , message] = blocks[position + 1] ?? [];
        yield {
          role,
          heading: section.split("\n")[0],
          message: nextRole === "message" ? message : undefined,
          change: { base, head: { ...added, ...file }, dialects, ...(others && { others }) },
        };
        added = {};
      }
    }
  }
}

describe.each(RULES.map(({ name, level }) => [name, level]))("the page of %s", (rule, level) => {
  test("gives the rule's default level, and is in the table of rules", () => {
    expect(read(rule)).toMatch(new RegExp(`^# ${rule}\n\nDefault level: ${level}\\.`));
    expect(read("README")).toMatch(new RegExp(`\\(${rule}\\.md\\) +\\| ${level} `));
  });

  test("has examples that do what it says", async () => {
    const examples = [...examplesIn(read(rule))];
    expect(new Set(examples.map(({ role }) => role))).toEqual(new Set(["reported", "clean"]));
    for (const { role, heading, message, change } of examples) {
      const { findings, unanalyzed, migrations } = await checkFiles(change);
      expect(unanalyzed, heading).toEqual([]);
      if (role === "reported") {
        expect(
          findings.map((finding) => finding.rule),
          heading,
        ).toContain(rule);
        if (message) expect(findings.find((finding) => finding.rule === rule).message, heading).toBe(message);
      } else {
        expect(
          findings.filter((finding) => finding.rule === rule || finding.severity === "error"),
          heading,
        ).toEqual([]);
        if (!Object.keys(change.head).every((path) => path in change.base)) expect(migrations, heading).not.toEqual([]);
      }
    }
  });
});

describe("explain", () => {
  test("prints the page without the tests' markers", () => {
    expect(explain("Name-Too-Long")).toMatch(/^# name-too-long\n[^]*^```ruby\n/m);
    expect(explain("name-too-long")).not.toMatch(/```\w+ /);
  });

  test("names the nearest rule to a mistyped one", () => {
    expect(() => explain("name-to-long")).toThrow('There is no rule "name-to-long". Did you mean name-too-long?');
  });
});
