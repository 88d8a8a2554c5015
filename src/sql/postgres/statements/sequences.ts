import type { AlterSeqStmt, CreateSeqStmt, Node } from "libpg-query";
import type { SchemaObject } from "../../../database/model.js";
import type { Range } from "../../sql-site.js";
import type { Execution } from "../execution.js";
import { itemsOf, nameOf, optionOf, qualified, strings } from "../parse/nodes.js";
import { namesInString } from "../session.js";
import { is } from "../parse/tokens.js";

const SEQUENCE_FUNCTION = /\b(?:next|curr|set)val\b/i;

export function createSequence(run: Execution, node: CreateSeqStmt): void {
  const { db } = run;
  const { schema, name } = run.newName(node.sequence);
  const site = run.siteOf(run.statement, () => ({ name: run.mentions(name)[0], removal: "statement" }));
  const request = { kind: "sequence", columns: [], name, ifNotExists: node.if_not_exists } as const;
  const sequence = db.create(db.catalog.holder(schema, run.site), request, site);
  if (sequence) setOwner(run, sequence, node.options);
}

export function alterSequence(run: Execution, node: AlterSeqStmt): void {
  const wanted = nameOf(node.sequence);
  const site = run.siteOf(run.statement, () => ({ name: run.mentions(wanted.name)[0] }));
  const sequence = run.object(wanted, ["sequence"], site, node.missing_ok);
  if (sequence) setOwner(run, sequence, node.options);
}

/** The server looks up the name in `nextval('…')` as soon as it reads the statement, even if no row needs it. */
export function lookUpSequences(run: Execution, { start, end }: Range): void {
  const { statement } = run;
  if (!SEQUENCE_FUNCTION.test(statement.source.text.slice(start, end))) return;
  const { tokens } = statement;
  const seen = new Set<string>();
  for (let at = statement.indexFrom(start), last = statement.indexFrom(end); at < last; at++) {
    const [call, open, literal, next] = tokens.slice(at, at + 4);
    if (call?.kind !== "word" || !SEQUENCE_FUNCTION.test(call.value) || !is(open, "(")) continue;
    const isName = is(next, ")") || is(next, ",") || (is(next, ":") && is(tokens[at + 5], "regclass"));
    if (literal?.kind !== "string" || !isName || seen.has(literal.value) || /[{}]|^\d+$/.test(literal.value)) continue;
    seen.add(literal.value);
    const wanted = qualified(namesInString(literal.value));
    // Only a plain name can be replaced without a second kind of quote inside the string.
    const isPlain = /^[a-z\d_.]+$/.test(literal.value) && statement.source.text[literal.start] === "'";
    const name = isPlain ? { start: literal.end - 1 - wanted.name.length, end: literal.end - 1 } : undefined;
    run.object(
      wanted,
      ["sequence"],
      run.siteOf(literal, () => ({ name })),
    );
  }
}

function setOwner(run: Execution, sequence: SchemaObject, options: Node[] | undefined): void {
  const { catalog } = run.db;
  const owner = strings(itemsOf(optionOf(options, "owned_by")));
  if (!owner.length) return;
  const isNone = owner.length === 1;
  catalog.move(
    sequence,
    isNone ? catalog.holder(sequence.table.schema, run.site) : run.table(qualified(owner.slice(0, -1))),
  );
  catalog.update(sequence, { columns: isNone ? [] : owner.slice(-1) });
}
