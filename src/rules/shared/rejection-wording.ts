import type { Rejection } from "../../database/events.js";
import { lengthOf } from "../../database/length.js";
import { listOf } from "../../support/prose.js";
import { absence, nounFor } from "./missing.js";
import { code, describe, nounOf } from "./wording.js";

/** Any rejection as one clause, for rules that report it in a rollback or on a fresh database. */
export function rejectionClause(rejection: Rejection): string {
  switch (rejection.reason) {
    case "too-long": {
      const { subject, limit } = rejection;
      const length = `${lengthOf(subject.name, limit.unit)} ${limit.unit}`;
      return `the ${nounOf(subject.kind)} name ${code(subject.name)} is too long, at ${length}`;
    }
    case "collision":
      return `the name ${code(rejection.subject.name)} is already used by the ${describe(rejection.existing)}`;
    case "reserved":
      return `the name ${code(rejection.subject.name)} is reserved`;
    case "not-found":
      return absence(rejection.lookup);
    case "in-use": {
      const { subject, foreignKey, column } = rejection;
      const index = subject.name ? `the index ${code(subject.name)}` : `the ${describe(subject)}`;
      const needed = column === undefined ? index : `the column ${code(column)}`;
      return `${needed} cannot be dropped, because the foreign key ${code(foreignKey.name)} needs it`;
    }
    case "ambiguous": {
      const names = listOf(
        rejection.matches.map(({ name }) => code(name)),
        3,
      );
      return `more than one ${nounFor(rejection.lookup)} matches (${names})`;
    }
  }
}
