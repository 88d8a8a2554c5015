import type { ColumnDef, Constraint } from "libpg-query";
import type { Column, ObjectRequest, Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import type { Execution } from "../execution.js";
import { columnsIn, needsOf } from "./expressions.js";
import { as, itemsOf, lastString, optionOf, typeOf } from "../parse/nodes.js";

export interface SequenceRequest extends ObjectRequest {
  site: Site;
}

/** Marks the sequence of an identity column, which `LIKE` copies and `DROP IDENTITY` drops. */
export const IDENTITY = "identity";

const SERIAL = /^(?:(?:small|big)?serial|serial[248])$/;

const constraintOf = ({ constraints }: ColumnDef, type: Constraint["contype"]) =>
  as(
    constraints?.find((node) => as(node, "Constraint")?.contype === type),
    "Constraint",
  );

/** Adds the column alone: the server creates its sequence and constraints in other passes. */
export function addColumn(run: Execution, table: Table, definition: ColumnDef): void {
  const { statement } = run;
  const { colname = "", typeName, location } = definition;
  const name = run.written(colname, () => statement.tokens[statement.indexAt(location)]);
  const column: Column = { name, type: typeOf(typeName) };
  const generated = constraintOf(definition, "CONSTR_GENERATED")?.raw_expr;
  const site = name === colname ? run.site : columnSite(run, definition);
  run.db.addColumn(
    table,
    generated ? { ...column, uses: columnsIn(generated), needs: needsOf(generated) } : column,
    site,
  );
}

export const columnSite = (run: Execution, { location }: ColumnDef): Site => run.siteOf(run.statement.itemAt(location));

/** The sequence of a serial or identity column. */
export function sequenceOf(run: Execution, definition: ColumnDef): SequenceRequest | undefined {
  const column = definition.colname ?? "";
  const identity = constraintOf(definition, "CONSTR_IDENTITY");
  if (identity) return identitySequence(run, column, identity, columnSite(run, definition));
  if (!SERIAL.test(typeOf(definition.typeName))) return undefined;
  return { kind: "sequence", columns: [column], site: columnSite(run, definition) };
}

export function identitySequence(
  run: Execution,
  column: string,
  { options, location }: Constraint,
  site: Site,
): SequenceRequest {
  const request = { kind: "sequence", columns: [column], traits: IDENTITY, site } as const;
  const name = lastString(itemsOf(optionOf(options, "sequence_name")));
  if (!name) return request;
  const range = run.statement.itemAt(location);
  return {
    ...request,
    name: run.written(name, () => run.mentions(name, range).at(-1)),
    site: run.siteOfName(name, range),
  };
}

/** The server chooses all the names before it creates a sequence, so two that are truncated alike collide. */
export function createSequences(run: Execution, table: Table, requests: readonly SequenceRequest[]): void {
  for (const draft of requests.map((request) => run.db.draft(table, request, request.site))) {
    const { kind, columns, traits, name, naming, site } = draft;
    run.db.create(table, { kind, columns, traits, name, naming }, site);
  }
}
