import type { Dialect } from "../../../database/dialect.js";
import type { SqlSource } from "../../sql-source.js";
import type { Statement } from "../statements.js";
import { attempt } from "./conditions.js";
import { parseScript, scan } from "./script.js";
import type { Token } from "./tokenizer.js";
import { Variables, type Value } from "./variables.js";

const CHARACTERISTICS = "LANGUAGE SQL NOT DETERMINISTIC CONTAINS NO READS MODIFIES DATA SECURITY DEFINER INVOKER".split(
  " ",
);

/**
 * The statements that one call of a MySQL procedure runs, all located at the call. Undefined unless every one of
 * them is known.
 */
export function parseCall(
  definition: string,
  values: readonly (Token | undefined)[],
  dialect: Dialect,
  locate: SqlSource["locate"],
): { source: SqlSource; body: Statement[] } | undefined {
  const head = scan(definition, dialect);
  const parameters = attempt(() => {
    head.until("PROCEDURE");
    head.expect("PROCEDURE");
    head.until("(");
    return head.group().split();
  });
  if (parameters?.length !== values.length) return undefined;
  while (head.acceptOne(...CHARACTERISTICS) || head.is("COMMENT")) if (head.accept("COMMENT")) head.skip();
  const variables = parameters.flatMap((parameter, at): [string, Value][] => {
    const token = values[at];
    parameter.acceptOne("IN", "INOUT");
    return token ? [[parameter.variable(), { type: "string", token }]] : [];
  });
  const source = {
    text: `BEGIN NOT ATOMIC ${definition.slice(head.range.start)}\n; END`,
    locate,
    editable: () => false,
  };
  const body = parseScript(source, dialect, 0, new Variables(variables));
  return isKnown(body) ? { source, body } : undefined;
}

const isKnown = (statements: readonly Statement[]): boolean =>
  statements.every((step) => {
    if (step.type === "if") return isKnown(step.then) && isKnown(step.otherwise);
    if (step.type === "routine") return true;
    return "body" in step ? isKnown(step.body) : !["dynamic", "call", "unreadable"].includes(step.type);
  });
