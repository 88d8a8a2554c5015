import { checksumMismatch } from "./checksum-mismatch.js";
import { dumpMismatch } from "./dump-mismatch.js";
import { explicitNameRequired } from "./explicit-name-required.js";
import { ignoredOption } from "./ignored-option.js";
import { indexInUse } from "./index-in-use.js";
import { migrationVersion } from "./migration-version.js";
import { missedByGuard } from "./missed-by-guard.js";
import { nameAmbiguous } from "./name-ambiguous.js";
import { nameCollision } from "./name-collision.js";
import { nameNotFound } from "./name-not-found.js";
import { nameReserved } from "./name-reserved.js";
import { nameTooLong } from "./name-too-long.js";
import { nameTruncated } from "./name-truncated.js";
import { namesDiverge } from "./names-diverge.js";
import { namingConvention } from "./naming-convention.js";
import { opaqueName } from "./opaque-name.js";
import { outOfOrder } from "./out-of-order.js";
import { pendingConflict } from "./pending-conflict.js";
import { redundantIndex } from "./redundant-index.js";
import { rollbackFails } from "./rollback-fails.js";
import { skippedByGuard } from "./skipped-by-guard.js";
import { staleName } from "./stale-name.js";
import { versionImpact } from "./version-impact.js";
import type { Rule } from "./shared/rule.js";

/** Of two equally severe rules that object to one name, the earlier reports it. */
export const RULES: readonly Rule[] = [
  nameTooLong,
  nameCollision,
  nameNotFound,
  nameAmbiguous,
  nameReserved,
  indexInUse,
  migrationVersion,
  namesDiverge,
  outOfOrder,
  checksumMismatch,
  pendingConflict,
  skippedByGuard,
  nameTruncated,
  missedByGuard,
  ignoredOption,
  rollbackFails,
  dumpMismatch,
  namingConvention,
  explicitNameRequired,
  opaqueName,
  staleName,
  versionImpact,
  redundantIndex,
];

export const RULE_NAMES = RULES.map(({ name }) => name);
