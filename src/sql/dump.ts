import type { DialectId } from "../database/dialect.js";
import type { SourceFile } from "../source/source-file.js";
import type { Dump } from "../migrations/history.js";
import { dialectOfSql } from "./dialect-signs.js";
import { withoutLeadingZeros } from "../support/version.js";
import { sqlInFile, type SqlRunner, type SqlSource } from "./sql-source.js";

const contents = new WeakMap<
  SourceFile,
  { source: SqlSource; versions: Set<string>; dialect: DialectId | undefined }
>();

/** Rails' structure.sql, dbmate's schema.sql, or any other output of a server's own dump tool. */
export function readSqlDump(file: SourceFile, run: SqlRunner): Dump {
  const content = contents.get(file) ?? {
    source: sqlInFile(file),
    versions: versionsIn(file.text),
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

/** The values of an `INSERT` into `schema_migrations`, or the rows of a `COPY`. */
function versionsIn(text: string): Set<string> {
  const rows = /^(?:INSERT INTO \S*schema_migrations\b([^;]*)|COPY \S*schema_migrations\b.*([^\\]*))/gim;
  const values = Array.from(text.matchAll(rows), ([, inserted, copied]) => inserted ?? copied).join("\n");
  return new Set(values.match(/(?<=\(\s?'?|^)\d+/gm)?.map(withoutLeadingZeros));
}

function dumpedFrom(text: string): DialectId | undefined {
  if (/^(-- MariaDB dump|\/\*M!\d+)/m.test(text)) return "mariadb";
  if (/^\/\*!\d{5} SET /m.test(text)) return "mysql";
  if (/^SET (statement_timeout|standard_conforming_strings) = /m.test(text)) return "postgresql";
  const dialect = dialectOfSql(text);
  return dialect === "clickhouse" ? undefined : dialect;
}
