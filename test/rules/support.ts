import { expect } from "vitest";
import { applySuggestions, checkFiles } from "../support/check-files.js";

const indented = (text, spaces) => text.replace(/^(?=.)/gm, " ".repeat(spaces));

/** Takes a whole class, its methods, or the body of `change`. */
export function railsMigration(source, { tag = "8.0", name = "Example" } = {}) {
  if (/^class /m.test(source)) return `${source}\n`;
  const methods = /^def /m.test(source) ? source : `def change\n${indented(source, 2)}\nend`;
  return `class ${name} < ActiveRecord::Migration[${tag}]\n${indented(methods, 2)}\nend\n`;
}

export const gemfileLock = (version) =>
  `GEM\n  specs:\n    activerecord (${version})\n\nDEPENDENCIES\n  activerecord\n`;

const text = (source) => [source].flat().join("\n");

/** A change that adds the `added` migration to the `merged` one. A migration is a string or a list of lines. */
export function rails({ merged, added, tag, gem = "8.0.5", dialects = ["postgresql"], config, ...rest }) {
  return {
    base: {
      "Gemfile.lock": gemfileLock(gem),
      ...(config && { ".github/namecheck.yml": config }),
      ...(merged && { "db/migrate/1_merged.rb": railsMigration(text(merged), { tag, name: "Merged" }) }),
    },
    head: { "db/migrate/2_added.rb": railsMigration(text(added), { tag, name: "Added" }) },
    dialects,
    ...rest,
  };
}

/** The same for SQL files, with an optional rollback. */
export function sql({ merged, added, down, dialects = ["postgresql"], config, ...rest }) {
  return {
    base: {
      ...(config && { ".github/namecheck.yml": config }),
      ...(merged && { "migrations/1_merged.up.sql": `${text(merged)}\n` }),
    },
    head: {
      "migrations/2_added.up.sql": `${text(added)}\n`,
      ...(down && { "migrations/2_added.down.sql": `${text(down)}\n` }),
    },
    dialects,
    ...rest,
  };
}

/** The findings of a change as their reader sees them. Silence proves nothing about code that was not analyzed. */
export async function rendered(change, { unanalyzed = 0 } = {}) {
  const { findings, ...report } = await checkFiles(change);
  expect(report.unanalyzed).toHaveLength(unanalyzed);
  return findings
    .map(({ severity, rule, file, line, message, suggestion, companions = [] }) => {
      const edits = [suggestion ?? [], companions].flat().map((edit) => {
        return `${edit.file}:${edit.line}-${edit.endLine} => ${edit.replacement.trim() || "(deleted)"}`;
      });
      return [`${severity} ${rule} ${file}:${line}`, message, ...edits].join("\n");
    })
    .join("\n\n");
}

/** Applies the suggestions, demands that no error, warning or suggestion is left, and gives the changed files' text. */
export async function fixed(change) {
  const report = await checkFiles(change);
  expect(report.findings.filter(({ suggestion }) => suggestion)).not.toEqual([]);
  const head = applySuggestions(change.head, report);
  const again = await checkFiles({ ...change, head });
  expect(again.findings.filter(({ severity, suggestion }) => severity !== "notice" || suggestion)).toEqual([]);
  expect(again.unanalyzed).toEqual([]);
  return Object.values(head).join("");
}
