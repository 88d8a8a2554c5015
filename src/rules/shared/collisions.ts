import type { Subject } from "../../database/events.js";
import { isTypeKind } from "../../database/model.js";
import type { Simulation } from "../../simulation/simulation.js";
import { sameColumns } from "../../suggest/sameness.js";
import { bareTable } from "../../suggest/words.js";
import { code, namerOf, nounOf } from "./wording.js";

const fullName = ({ name, written = name }: Subject): string => written.toLowerCase();

/** Whether two colliding names differ as written. A dump has only truncated names, so it cannot tell. */
export const isEqualOnlyTruncated = (subject: Subject, existing: Subject, { set }: Simulation): boolean =>
  fullName(subject) !== fullName(existing) && existing.site.file.path !== set.dump;

/** Explains a generated name that does not fit its object's table or columns any more. */
export function keptItsName(
  { kind, naming: { basis }, table, columns, computed }: Subject,
  adjective = "",
): string | undefined {
  if (!basis) return undefined;
  const isSameTable = bareTable(basis.table) === bareTable(table);
  // A name may be made from fewer words than the object has columns, as a polymorphic reference's is.
  const hasOtherColumns = !computed && basis.columns.length === columns.length && !sameColumns(basis.columns, columns);
  if (isSameTable && !hasOtherColumns) return undefined;
  const old = basis.columns.length ? `${basis.table} (${basis.columns.join(", ")})` : basis.table;
  return `The ${adjective}${nounOf(kind)} kept its name when ${code(old)} was renamed.`;
}

/** Explains a collision that the names alone do not make obvious. */
export function whyAlike(subject: Subject, existing: Subject, simulation: Simulation): string | undefined {
  const { title, limit } = simulation.dialect;
  if (limit && fullName(subject) !== fullName(existing)) {
    return `${title} truncates names to ${limit.length} ${limit.unit}, which makes both ${code(existing.name)}.`;
  }
  if (subject.name !== existing.name && subject.name.toLowerCase() === existing.name.toLowerCase()) {
    return `${title} treats ${code(subject.name)} and ${code(existing.name)} as the same name.`;
  }
  const kept =
    subject.naming.by !== "author" && existing.naming.form === "hashed" && keptItsName(existing, "existing ");
  if (kept) return kept;
  if (isTypeKind(subject.kind) !== isTypeKind(existing.kind)) {
    return `On ${title}, every table and view also defines a type with its name.`;
  }
  if (!subject.object !== !existing.object) return `On ${title}, indexes and tables share one namespace.`;
  if (subject.object && subject.table !== existing.table) return "The name must be unique across tables.";
  if (subject.naming.by === "framework" && existing.naming.by === "framework") {
    return `${namerOf(subject, simulation)} derives the default name from only the table and columns.`;
  }
  return undefined;
}
