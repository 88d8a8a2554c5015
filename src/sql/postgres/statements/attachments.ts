import type { AlterPolicyStmt, CreatePolicyStmt, CreateTrigStmt, Node, RenameStmt } from "libpg-query";
import { familyOf } from "../../../database/dialects/postgresql/inheritance.js";
import { ROW_TRIGGER } from "../../../database/dialects/postgresql/kinds.js";
import { registryOf } from "../../../database/dialects/postgresql/registry.js";
import type { AttachmentKind, ObjectRequest, SchemaObject, Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import { atLeast } from "../../../support/version.js";
import type { Execution } from "../execution.js";
import { columnsIn, needsOf } from "./expressions.js";
import { descendants, itemsOf, lastString, nameOf, qualified, strings } from "../parse/nodes.js";

// Triggers and policies. Each has a name of its own within its table.

export function createTrigger(run: Execution, node: CreateTrigStmt): void {
  const { catalog } = run.db;
  const { trigname = "", whenClause } = node;
  const registry = registryOf(catalog);
  // A constraint trigger can also be looked up as a constraint.
  if (node.isconstraint) catalog.update(registry, { constraintTriggers: [...registry.constraintTriggers, trigname] });
  const other = node.constrrel && run.findTable(nameOf(node.constrrel));
  create(run, run.table(nameOf(node.relation)), "trigger", trigname, {
    orReplace: node.replace,
    uses: [...strings(node.columns), ...columnsIn(whenClause)],
    needs: [`${lastString(node.funcname)}()`, ...needsOf(whenClause)],
    reads: other && [other],
    traits: node.row ? ROW_TRIGGER : undefined,
  });
}

export function createPolicy(run: Execution, node: CreatePolicyStmt): void {
  const table = run.table(nameOf(node.table));
  create(run, table, "policy", node.policy_name ?? "", policyDependencies(run, [node.qual, node.with_check]));
}

export function alterPolicy(run: Execution, node: AlterPolicyStmt): void {
  const policy = findAttachment(run, run.table(nameOf(node.table)), "policy", node.policy_name ?? "");
  if (!policy || !(node.qual ?? node.with_check)) return;
  const { expression = "" } = policy;
  // A clause that the statement leaves out keeps its dependencies, and it is not known which those are.
  const keepsClause = node.qual
    ? !node.with_check && /\bwith check\b/i.test(expression)
    : /\busing\b/i.test(expression);
  run.db.catalog.update(policy, {
    ...policyDependencies(run, [node.qual, node.with_check]),
    expression: `${expression}; ${definitionOf(run, "policy")}`,
    uncertainty: policy.uncertainty ?? (keepsClause ? "it was altered, so a `CASCADE` may have dropped it" : undefined),
  });
  listReader(run, policy);
}

export function dropAttachment(run: Execution, kind: AttachmentKind, path: Node | undefined, ifExists = false): void {
  const parts = strings(itemsOf(path));
  const name = parts.at(-1) ?? "";
  const wanted = qualified(parts.slice(0, -1));
  if (ifExists && !run.findTable(wanted)) return;
  const attachment = findAttachment(run, run.table(wanted), kind, name, ifExists);
  if (attachment) run.db.drop(attachment, siteOfFirst(run, name));
}

export function renameAttachment(run: Execution, kind: AttachmentKind, node: RenameStmt, name: string): void {
  const { db, site } = run;
  run.onTable(node.relation, node.missing_ok, (table) => {
    const attachment = findAttachment(run, table, kind, node.subname ?? "");
    if (!attachment || (kind === "trigger" && db.stored(name) === attachment.name)) return;
    const renamed = [attachment];
    // From 15 on, the copies on partitions are renamed too.
    for (const member of atLeast(db.dialect.version, "15") ? familyOf(table) : []) {
      renamed.push(...(member.attachments ?? []).filter(({ parent }) => parent && renamed.includes(parent)));
    }
    db.rename(attachment, name, site);
    for (const copy of renamed.slice(1)) db.rename(copy, db.stored(name), site, { naming: { by: "server" } });
  });
}

/** Looks a trigger or policy up on its table, and records a miss. */
export function findAttachment(
  run: Execution,
  table: Table,
  kind: AttachmentKind,
  name: string,
  ifExists = false,
): SchemaObject | undefined {
  const found = run.db.find(table, [kind], name);
  if (found) return found;
  const hasEventTrigger = registryOf(run.db.catalog).routines.some(
    ({ types, body }) => types.includes("event_trigger") && new RegExp(String.raw`\b${kind}\b`, "i").test(body),
  );
  const uncertainty = hasEventTrigger ? `an event trigger may have created the ${kind}` : undefined;
  run.miss(table, { kinds: [kind], name: run.written(name) }, siteOfFirst(run, name), ifExists, uncertainty);
  return undefined;
}

/** No edit renames one: triggers fire in the order of their names, and a policy's name is prose. */
function create(run: Execution, table: Table, kind: AttachmentKind, name: string, rest: Partial<ObjectRequest>): void {
  const expression = definitionOf(run, kind);
  const site = run.siteOf(run.statement, () => ({ removal: "statement" }));
  listReader(run, run.db.create(table, { kind, name: run.written(name), columns: [], expression, ...rest }, site));
}

function listReader({ db: { catalog } }: Execution, attachment: SchemaObject | undefined): void {
  const registry = registryOf(catalog);
  if (attachment?.reads?.length) catalog.update(registry, { readers: [...registry.readers, attachment] });
}

/** All that follows the name. */
const definitionOf = ({ statement }: Execution, kind: AttachmentKind): string =>
  statement.textOf(statement.seek(kind) + 2, statement.tokens.length);

function policyDependencies(run: Execution, clauses: (Node | undefined)[]): Partial<ObjectRequest> {
  const subqueries = descendants(clauses, "SubLink").map(({ subselect }) => subselect);
  const inner = columnsIn(subqueries);
  return {
    uses: columnsIn(clauses).filter((column) => !inner.includes(column)),
    needs: needsOf(clauses),
    reads: subqueries.length
      ? descendants(subqueries, "RangeVar").flatMap((relation) => run.findTable(nameOf(relation)) ?? [])
      : undefined,
  };
}

/** The name comes before its table, which may have the same one. */
function siteOfFirst(run: Execution, name: string): Site {
  const isOnTable = /^alter\s+table\b/i.test(run.statement.text);
  return run.siteOf(run.statement, () => ({ name: run.mentions(name).at(isOnTable ? -1 : 0) }));
}
