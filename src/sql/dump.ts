import type { DialectId } from "../database/dialect.js";
import type { SourceFile } from "../source/source-file.js";
import type { Dump } from "../migrations/history.js";
import { dialectOfSql } from "./dialect-signs.js";
import { withoutLeadingZeros } from "../support/version.js";
import { sqlInFile, type SqlRunner, type SqlSource } from "./sql-source.js";

/** How a dump lists the migrations that have run. */
interface VersionTable {
  /** The table's name, without schema or quotes. */
  name: string;
  /** Matches each version in the values of an `INSERT` or the rows of a `COPY`. It needs the `g` flag. */
  version: RegExp;
}

const SCHEMA_MIGRATIONS: VersionTable = { name: "schema_migrations", version: /(?<=\(\s?'?|^)\d+/gm };

const contents = new WeakMap<
  SourceFile,
  { source: SqlSource; versions: Set<string>; dialect: DialectId | undefined }
>();

/** Rails' structure.sql, dbmate's schema.sql, or any other output of a server's own dump tool. */
export function readSqlDump(file: SourceFile, run: SqlRunner, versionTable = SCHEMA_MIGRATIONS): Dump {
  const content = contents.get(file) ?? {
    source: sqlInFile(file),
    versions: versionsIn(file.text, versionTable),
    dialect: dumpedFrom(file.text),
  };
  contents.set(file, content);
  const { source, versions, dialect } = content;
  return {
    file,
    isServerSql: true,
    dialect,
    // A dump that lists no versions is taken to be as new as the migrations committed with it.
    covers: ({ version }) => !versions.size || versions.has(withoutLeadingZeros(version)),

    holds: () => true,
    // pg_dump writes the name of a NOT NULL constraint only where it is not the default one.
    omitsName: ({ kind }) => kind === "not_null",
    load: (db) => db.keepingSearchPath(() => run(db, source)),
  };
}

function versionsIn(text: string, { name, version }: VersionTable): Set<string> {
  const table = String.raw`\S*${name.replace(/\W/g, "\\$&")}\b`;
  const rows = new RegExp(String.raw`^(?:INSERT INTO ${table}([^;]*)|COPY ${table}.*([^\\]*))`, "gim");
  const versions = new Set<string>();
  for (const [, inserted = "", copied = ""] of text.matchAll(rows)) {
    for (const [found] of `${inserted}\n${copied}`.matchAll(version)) {
      versions.add(withoutLeadingZeros(found));
    }
  }
  return versions;
}

function dumpedFrom(text: string): DialectId | undefined {
  if (/^(-- MariaDB dump|\/\*M!\d+)/m.test(text)) return "mariadb";
  if (/^\/\*!\d{5} SET /m.test(text)) return "mysql";
  if (/^SET (statement_timeout|standard_conforming_strings) = /m.test(text)) return "postgresql";
  const dialect = dialectOfSql(text);
  return dialect === "clickhouse" ? undefined : dialect;
}
