import { migration as laravelMigration, lockOf } from "../laravel/support.js";
import { migration as railsMigration } from "../rails/support.js";

/** How each framework spells the situations of the contract. A new framework adds itself here. */
export const MEMBERS = {
  Rails: {
    dialect: "mysql",
    beside: { "Gemfile.lock": "GEM\n  specs:\n    activerecord (8.1.3)\n" },
    file: (at, body) => [`db/migrate/${at}_step${at}.rb`, railsMigration(body, { name: `Step${at}`, method: "up" })],
    sql: (text) => `execute "${text}"`,
    partlyKnownSql: (before, after) => `execute "${before}#{Setting.first.value}${after}"`,
    ifUnknown: (then, otherwise = "") => `if Setting.any?\n${then}\nelse\n${otherwise}\nend`,
    ifColumn: (table, column, then) => `if column_exists?(:${table}, :${column})\n${then}\nend`,
    caught: (body) => `begin\n${body}\nrescue StandardError\nend`,
    unknownCall: (table) => `rework_indexes :${table}`,
    forever: (body) => `while true\n${body}\nend`,
    raise: 'raise "no"',
    broken: "if (",
  },
  Laravel: {
    dialect: "mysql",
    beside: { "composer.lock": lockOf("12.67.0") },
    file: (at, body) => [`database/migrations/2024_01_0${at}_000000_step.php`, laravelMigration(body)],
    sql: (text) => `DB::statement("${text}");`,
    partlyKnownSql: (before, after) => `DB::statement("${before}" . Setting::first()->value . "${after}");`,
    ifUnknown: (then, otherwise = "") => `if (Setting::exists()) {\n${then}\n} else {\n${otherwise}\n}`,
    ifColumn: (table, column, then) => `if (Schema::hasColumn('${table}', '${column}')) {\n${then}\n}`,
    caught: (body) => `try {\n${body}\n} catch (Exception $e) {\n}`,
    unknownCall: (table) => `Schema::reworkIndexes('${table}');`,
    forever: (body) => `while (true) {\n${body}\n}`,
    raise: "throw new Exception('no');",
    broken: "if (",
  },
  "SQL files": {
    dialect: "sqlserver",
    beside: {},
    file: (at, body) => [`migrations/${at}_step.up.sql`, `${body}\n`],
    sql: (text) => `${text.replace("ADD COLUMN", "ADD")};`,
    partlyKnownSql: (before, after) => `EXEC('${before.replace("ADD COLUMN", "ADD")}' + @value + '${after}');`,
    ifUnknown: (then, otherwise = "PRINT 1;") => `IF @any = 1 BEGIN\n${then}\nEND ELSE BEGIN\n${otherwise}\nEND`,
    ifColumn: (table, column, then) => `IF COL_LENGTH('${table}', '${column}') IS NOT NULL BEGIN\n${then}\nEND`,
    caught: (body) => `BEGIN TRY\n${body}\nEND TRY BEGIN CATCH PRINT 1; END CATCH`,
    unknownCall: (table) => `EXEC rework_indexes '${table}';`,
    forever: (body) => `WHILE 1 = 1 BEGIN\n${body}\nEND`,
    broken: "SELECT 'open",
  },
};

/** A repository whose migrations have these bodies. */
export const historyOf = (member, bodies) => ({
  ...member.beside,
  ...Object.fromEntries(bodies.map((body, at) => member.file(at + 1, body))),
});
