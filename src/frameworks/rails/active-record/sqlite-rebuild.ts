import { exceeds } from "../../../database/length.js";
import type { Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import type { Connection } from "./connection.js";
import { constraintName } from "./naming.js";

/**
 * Rails alters a SQLite table by copying it. Indexes keep their names, and so do checks with a plain ASCII one.
 * Foreign keys are read back without theirs and get the default for the table and columns as they are now. Other
 * constraints are lost, and so are triggers.
 */
export function rebuildOnSqlite(connection: Connection, table: Table, tableName: string, site: Site): void {
  if (!connection.is("sqlite")) return;
  const { db } = connection;
  // The copy's name is one letter longer, and Rails validates it under every migration version.
  const limit = { length: connection.adapter.nameLimit - 1, unit: "characters" } as const;
  if (connection.release.validatesTableNames && exceeds(tableName, limit)) {
    db.log.reject({ reason: "too-long", by: "framework", subject: db.log.describe(table), limit }, site);
  }
  for (const trigger of table.attachments ?? []) db.drop(trigger, site);
  for (const object of table.objects) {
    if (object.kind === "foreign_key") {
      const { name, naming } = constraintName("foreign_key", undefined, tableName, object.columns);
      if (name !== object.name) db.rename(object, name, site, { naming });
    } else if (object.kind === "primary_key") {
      if (object.name) db.catalog.rename(object, "");
    } else if (object.kind !== "index" && !(object.kind === "check" && isReadBack(object.name))) {
      db.drop(object, site);
    }
  }
  // The copy declares the keys in the order that SQLite lists them, which is backwards.
  const keys = table.objects.filter((object) => object.kind === "foreign_key");
  if (keys.length < 2) return;
  db.catalog.update(table, {
    objects: [...table.objects.filter((object) => !keys.includes(object)), ...keys.reverse()],
  });
}

/** Rails finds a SQLite table's checks with a pattern that matches only ASCII word characters. */
export const isReadBack = (checkName: string): boolean => /^\w+$/.test(checkName);
