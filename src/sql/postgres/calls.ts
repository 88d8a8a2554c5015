import { registryOf } from "../../database/dialects/postgresql/registry.js";
import { tablesOfDynamicSql } from "./dynamic-sql.js";
import type { Execution } from "./execution.js";
import { is, isName, tokenize, type Token } from "./tokens.js";

/** Functions of well-known extensions that make indexes or constraints on the table that they are given. */
const EXTENSION_DDL = new Set([
  "addgeometrycolumn",
  "create_hypertable",
  "create_parent",
  "dropgeometrycolumn",
  "dropgeometrytable",
  "create_time_partitions",
]);
const CALL = /([\w$\u0080-\uffff]{1,63})"?\s{0,9}\(/g;
const DDL =
  /\b(?:create|alter|drop) (?:unique |unlogged |materialized |or replace )?(?:table|index|sequence|view|schema)\b/;

/** A function's body is not run, so a call to one that holds DDL is not analyzed. */
export function reportDdlCalls(run: Execution): void {
  const { routines } = registryOf(run.db.catalog);
  const isKnown = (name: string) =>
    EXTENSION_DDL.has(name) || routines.some((each) => each.name.toLowerCase() === name);
  const words = new Set(Array.from(run.statement.text.matchAll(CALL), ([, name = ""]) => name.toLowerCase()));
  if (![...words].some(isKnown)) return;

  const { tokens } = run.statement;
  const given = tokens.flatMap(({ kind, value }) => (kind === "string" && value.length < 200 ? tokenize(value) : []));
  for (const called of callsIn(tokens)) {
    const reached = new Set([called]);
    const bodies: Token[][] = [];
    for (const name of reached) {
      for (const routine of routines.filter((each) => each.name === name)) {
        const body = tokenize(routine.body);
        bodies.push(body);
        for (const inner of callsIn(body)) reached.add(inner);
      }
    }
    const dynamic = bodies
      .flatMap((body) => body.map((token, at) => is(token, "execute") && tablesOfDynamicSql(run, body, at)))
      .filter((tables) => tables !== false && tables !== "none");
    const holdsDdl = bodies.some((body) =>
      DDL.test(body.map(({ kind, value }) => (kind === "word" ? value : "?")).join(" ")),
    );
    if (!dynamic.length && !holdsDdl && ![...reached].some((name) => EXTENSION_DDL.has(name))) continue;
    const affected = dynamic.every((tables) => tables !== "every table")
      ? [...dynamic.flat(), ...run.tablesIn([...bodies.flat(), ...given])]
      : "every table";
    run.unanalyzed(`\`${called}()\` changes the schema, and function bodies are not run`, affected);
  }
}

function callsIn(tokens: readonly Token[]): Set<string> {
  const isCall = (token: Token, at: number) => isName(token) && is(tokens[at + 1], "(") && !is(tokens[at - 1], "into");
  return new Set(tokens.filter(isCall).map(({ value }) => value));
}
