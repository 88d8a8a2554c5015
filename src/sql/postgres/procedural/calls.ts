import { registryOf } from "../../../database/dialects/postgresql/registry.js";
import { applyEffects, type Effect } from "../../unread/effects.js";
import type { Execution } from "../execution.js";
import { is, isName, tokenize, type Token } from "../parse/tokens.js";
import { effectsOfBody } from "./outlines.js";

/** Functions of well-known extensions that make indexes or constraints on the table that they are given. */
const EXTENSION_DDL = new Set([
  "addgeometrycolumn",
  "create_hypertable",
  "create_parent",
  "dropgeometrycolumn",
  "dropgeometrytable",
  "create_time_partitions",
]);
const CALL = /(?<![\w$\u0080-\uffff])([\w$\u0080-\uffff]{1,63})"?\s{0,9}\(/g;
/** A statement that only calls one function, with a string as its first argument. */
const BARE_CALL = /^(?:select|perform|call)\s+(?:\S+\.)?(?!setval|set_config)\w+\s*\(\s*(?:\w+\s*(?:=>|:=)\s*)?'/i;

/** A function's body is not run, so a call to one that holds DDL is not analyzed. */
export function reportDdlCalls(run: Execution): void {
  const { statement, db } = run;
  const { routines } = registryOf(db.catalog);
  const isKnown = (name: string) =>
    EXTENSION_DDL.has(name) || routines.some((each) => each.name.toLowerCase() === name);
  const words = new Set(Array.from(statement.text.matchAll(CALL), ([, name = ""]) => name.toLowerCase()));
  const callsKnown = [...words].some(isKnown);
  if (!callsKnown && !BARE_CALL.test(statement.text)) return;

  const strings = statement.tokens.filter(({ kind, value }) => kind === "string" && value.length < 200);
  const given = run.tablesIn(strings.flatMap(({ value }) => tokenize(value)));
  if (!callsKnown) {
    // Extensions for auditing and versioning put triggers on the table that they are given.
    applyEffects(db, [{ tables: given, reach: "attachments" }], run.site);
    return;
  }
  for (const called of callsIn(statement.tokens)) {
    const reached = new Set([called]);
    const argument = soleArgument(statement.tokens, called);
    const effects: Effect[] = [];
    for (const name of reached) {
      if (EXTENSION_DDL.has(name)) {
        const tables = name === called ? given : "every table";
        effects.push({
          tables,
          reach: name.startsWith("drop") ? "removes" : "adds",
          creates: given.length ? undefined : "tables",
        });
      }
      for (const { body } of routines.filter((each) => each.name === name)) {
        const tokens = tokenize(body);
        effects.push(...effectsOfBody(db, body, tokens, name === called ? argument : undefined));
        for (const inner of callsIn(tokens)) reached.add(inner);
      }
    }
    // A helper that puts a trigger on the table that it is given is too common to list.
    const isHelper = effects.every(({ reach }) => reach === "attachments");
    if (!isHelper) db.log.unanalyzed(run.site, `\`${called}()\` changes the schema, and function bodies are not run`);
    const narrowed = (effect: Effect) => (effect.tables === "every table" ? { ...effect, tables: given } : effect);
    applyEffects(db, isHelper && given.length ? effects.map(narrowed) : effects, run.site);
  }
}

/** The string in a statement that ends with its only call of a function, and passes nothing else. */
function soleArgument(tokens: readonly Token[], called: string): string | undefined {
  const at = tokens.findIndex(({ value }) => value === called);
  const argument = tokens[at + 2];
  return argument?.kind === "string" && tokens.length === at + 4 ? argument.value : undefined;
}

function callsIn(tokens: readonly Token[]): Set<string> {
  const isCall = (token: Token, at: number) =>
    isName(token) &&
    is(tokens[at + 1], "(") &&
    !["into", "function", "procedure"].some((word) => is(tokens[at - 1], word));
  return new Set(tokens.filter(isCall).map(({ value }) => value));
}
