import { PG_TYPE_KINDS, RELATION_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import type { Rejection } from "../../../database/events.js";
import type { Handler, BlockStatement } from "./parse-block.js";

/** The errors that the simulation raises where the server does, with their SQLSTATE codes. */
const SIMULATED = new Map([
  ["duplicate_table", "42P07"],
  ["duplicate_object", "42710"],
  ["duplicate_column", "42701"],
  ["undefined_table", "42P01"],
  ["undefined_object", "42704"],
  ["undefined_column", "42703"],
  ["invalid_table_definition", "42P16"],
  ["wrong_object_type", "42809"],
]);
const WHOLE_CLASS = ["syntax_error_or_access_rule_violation", "42000"];
const FULLY_SIMULATED = /^(?:create\s+(?:unique\s+)?|alter\s+|drop\s+)(?:table|index|sequence)\b/i;

/** These often fail for a missing role, function or privilege, which is not simulated. */
const SIMULATED_FOR_NAMES = /^(?:create|drop)\s+(?:or\s+replace\s+|constraint\s+)*(?:type|domain|trigger|policy)\b/i;
const NAMES_ROLE = /^create\s+policy\b[^(]*\bon\b[^(]*\bto\b/i;

export const handles = ({ conditions }: Handler, condition: string): boolean =>
  conditions.some(
    (each) =>
      each === "others" ||
      each === condition ||
      each === SIMULATED.get(condition) ||
      (WHOLE_CLASS.includes(each) && SIMULATED.has(condition)),
  );

/** The error that the server raises for a rejection. */
export function conditionOf(rejection: Rejection): string {
  if (rejection.reason === "collision") {
    const { subject, existing } = rejection;
    if (subject.kind === "column") return "duplicate_column";
    // `CREATE TYPE` looks for a type first.
    if (subject.kind === "type" && !rejection.renamed && PG_TYPE_KINDS.includes(existing.kind))
      return "duplicate_object";
    const areRelations = RELATION_KINDS.includes(subject.kind) && RELATION_KINDS.includes(existing.kind);
    return areRelations ? "duplicate_table" : "duplicate_object";
  }
  if (rejection.reason !== "not-found") return "invalid_name";
  const { table, kinds } = rejection.lookup;
  // `DROP INDEX` alone looks for an index as such. Other statements look for a relation.
  const isRelation =
    table === null && kinds.every((kind) => RELATION_KINDS.includes(kind)) && String(kinds) !== "index";
  return isRelation ? "undefined_table" : "undefined_object";
}

/** Whether the simulation can tell if a handler runs. It cannot for errors that depend on rows, roles or extensions. */
export function isPredictable(steps: readonly BlockStatement[], handlers: readonly Handler[]): boolean {
  const known = ["others", ...WHOLE_CLASS, ...SIMULATED.keys(), ...SIMULATED.values()];
  const conditions = handlers.flatMap((handler) => handler.conditions);
  const handlesAll = conditions.some((each) => each === "others" || WHOLE_CLASS.includes(each));
  const handlesMissingRole = handlers.some((handler) => handles(handler, "undefined_object"));
  const isSimulated = (step: BlockStatement): boolean => {
    if (step.type === "choice") return step.branches.every((branch) => branch.steps.every(isSimulated));
    if (step.type === "block") return [step, ...step.handlers].every((each) => each.steps.every(isSimulated));
    if (step.type !== "sql") return step.type === "return" || step.type === "assign";
    const { text } = step.statement;
    if (!SIMULATED_FOR_NAMES.test(text)) return FULLY_SIMULATED.test(text);
    return !handlesAll && !(handlesMissingRole && NAMES_ROLE.test(text));
  };
  return conditions.every((each) => known.includes(each)) && steps.every(isSimulated);
}
