import { atLeast, lastRelease } from "../../support/version.js";
import type { Dialect } from "../dialect.js";
import type { Subject } from "../events.js";
import { heldForeignKey, mysqlFamily } from "./mysql-family.js";

const ASSUMED_VERSION = "8.4";

export function mysql(version: string | undefined, label: string): Dialect {
  const since = (minimum: string) => atLeast(lastRelease(version ?? ASSUMED_VERSION), minimum);
  return {
    id: "mysql",
    label,
    title: "MySQL",
    version: version ?? ASSUMED_VERSION,
    ...mysqlFamily({
      server: version === undefined ? "unsure" : "mysql",
      strictness: { needsDeclaredColumns: since("8.0"), needsUniqueKey: since("8.4") },
      hasDataDictionary: since("8.0"),
      // MAX_FIELD_NAME in sql/sql_const.h, less room for the counter.
      stemBytes: 30,
      numbered: { foreign_key: "_ibfk_", check: "_chk_" },
      innodbNames: !since("8.0"),
      foreignKeyScope: "schema",
      checkScope: since("8.0.16") ? "schema" : undefined,
      indexNamesForeignKey: since("8.0") && !since("8.0.16"),
      columnReferences: since("9.0"),
      descendingIndexServesForeignKey: !since("8.0"),
      prepare(db, table, request) {
        if (request.kind === "foreign_key" && request.onColumn) db.catalog.update(table, { hasColumnReferences: true });
        return request;
      },
    }),
    conflicting: (db, named, name, found) => found ?? heldForeignKey(db, named, name),
    versionUncertainty(fault, table) {
      if (version !== undefined) return undefined;
      if (fault.reason === "collision" && differsOnlyFrom8(fault.subject, fault.existing))
        return "no MySQL version is configured, and MariaDB and MySQL 5.7 may accept the trigger";
      return fault.reason === "not-found" && table?.hasColumnReferences
        ? "no MySQL version is configured, and from 9.0 a column's `REFERENCES` creates a foreign key and an index"
        : undefined;
    },
  };
}

/** Whether two triggers collide only by the rules that MySQL 8.0 brought. */
const differsOnlyFrom8 = ({ kind, name, site }: Subject, existing: Subject): boolean =>
  kind === "trigger" &&
  (name !== existing.name || /\bif\s+not\s+exists\b/i.test(site.file.text.slice(site.start, site.end)));
