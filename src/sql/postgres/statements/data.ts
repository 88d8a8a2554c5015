import { reportDdlCalls } from "../procedural/calls.js";
import type { Execution } from "../execution.js";
import { qualified } from "../parse/nodes.js";
import { lookUpSequences } from "./sequences.js";
import { namesInString } from "../session.js";
import { dottedName, is, isName } from "../parse/tokens.js";

/** A data statement can be huge, so it is searched for the few things that matter and never parsed. */
export function runData(run: Execution): void {
  const { text } = run.statement;
  if (/\bon\s+constraint\b/i.test(text)) lookUpConflictTargets(run);
  if (/\bset_config\b/i.test(text)) setSearchPath(run);
  lookUpSequences(run, run.statement);
  reportDdlCalls(run);
}

/** `SELECT … INTO` makes a table. */
export function selectsInto({ statement }: Execution): boolean {
  if (!/^(?:select|with)\b[^]*\binto\b/i.test(statement.text)) return false;
  const before = statement.tokens[statement.seek("into") - 1];
  return statement.seek("into") < statement.tokens.length && !is(before, "insert") && !is(before, "merge");
}

function lookUpConflictTargets(run: Execution): void {
  const { tokens } = run.statement;
  let target: string[] = [];
  tokens.forEach((token, at) => {
    if (is(token, "insert") && is(tokens[at + 1], "into"))
      target = dottedName(tokens, at + 2).map(({ value }) => value);
    const name = tokens[at + 3];
    if (!is(token, "conflict") || !is(tokens[at + 2], "constraint") || !isName(name) || !target.length) return;
    const table = run.table(qualified(target));
    const site = run.siteOf(run.statement.rangeOf(at - 1, at + 4), () => ({ name }));
    if (table.kind === "table") run.constraint(table, name.value, site);
  });
}

function setSearchPath(run: Execution): void {
  const { tokens } = run.statement;
  tokens.forEach((token, at) => {
    if (!is(token, "set_config") || tokens[at + 2]?.value.toLowerCase() !== "search_path") return;
    const path = tokens[at + 4];
    if (path?.kind === "string" && is(tokens[at + 5], ",")) {
      run.session.setSearchPath(namesInString(path.value), /^t/i.test(tokens[at + 6]?.value ?? ""));
    } else run.unanalyzed("the search path is computed", "every table");
  });
}
