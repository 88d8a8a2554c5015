import { applySuggestions, checkFiles, namesOf } from "../../support/check-files.js";

export const PATH = "db/migrate/20240102000000_change.rb";
export const LONG = "x".repeat(70);

export const migration = (body, { name = "Change", base = "ActiveRecord::Migration[7.0]", method = "change" } = {}) =>
  `class ${name} < ${base}\n  def ${method}\n${body.replace(/^(?=.)/gm, "    ")}\n  end\nend\n`;

/** An application on Rails 8.1 with `posts (title, slug, user_id)`, indexed on `slug`, and `users`. */
export const APPLICATION = {
  "Gemfile.lock": "GEM\n  specs:\n    activerecord (8.1.3)\n",
  "db/migrate/20240101000000_start.rb": migration(
    "create_table :users\ncreate_table(:posts) { |t| t.string :title, :slug; t.bigint :user_id; t.index :slug }",
    { name: "Start" },
  ),
};

export const check = (text, { base = {}, dialects = ["postgresql"] } = {}) =>
  checkFiles({ base: { ...APPLICATION, ...base }, head: { [PATH]: text }, dialects });

export const verdictsOf = ({ findings }) =>
  findings
    .filter(({ severity }) => severity !== "notice")
    .map(({ severity, rule, line }) => `${severity} ${rule} ${line}`);

export const madeBy = ({ names }) => names.map(({ name }) => name).sort();

export async function allNames(files, dialects = ["postgresql"]) {
  return madeBy(await namesOf(files, { dialects }));
}

export async function fixed(text, options) {
  return applySuggestions({ [PATH]: text }, await check(text, options))[PATH];
}
