import { atLeast } from "../../../support/version.js";
import type { Limit } from "../../dialect.js";
import { TYPE_KINDS, type Kind, type ObjectKind } from "../../model.js";

/** From 18 on, `NOT NULL` is a constraint with a name. */
export const namesNotNull = (version: string): boolean => atLeast(version, "18");

export const LIMIT: Limit = { length: 63, unit: "bytes" };

/** The kinds that are backed by an index. The index and its constraint always share one name. */
export const INDEX_KINDS: readonly ObjectKind[] = ["index", "primary_key", "unique", "exclusion"];

/** What `pg_constraint` lists. */
export const CONSTRAINT_KINDS: readonly ObjectKind[] = [
  "primary_key",
  "unique",
  "exclusion",
  "foreign_key",
  "check",
  "not_null",
];

/** What `pg_type` lists: every table and view has a row type of its name. */
export const PG_TYPE_KINDS: readonly Kind[] = ["table", "view", "materialized_view", "type", ...TYPE_KINDS];

/** The `traits` of a `FOR EACH ROW` trigger, which a partitioned table copies to its partitions. */
export const ROW_TRIGGER = "row";

/** What `pg_class` lists. A `type` is a composite one: enums and domains are no relations. */
export const RELATION_KINDS: readonly Kind[] = [
  ...INDEX_KINDS,
  "sequence",
  "table",
  "view",
  "materialized_view",
  "type",
];
