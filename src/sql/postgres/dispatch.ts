import type { CreateSchemaStmt, Node } from "libpg-query";
import { PLATFORM_SCHEMAS } from "../../database/dialects/postgresql/known-types.js";
import { questionUnreadViews } from "../../database/uncertainty.js";
import { alterTable } from "./statements/alter-table.js";
import { alterPolicy, createPolicy, createTrigger } from "./statements/attachments.js";
import { runBlock } from "./procedural/run-block.js";
import { createTable } from "./statements/create-table.js";
import { runData, selectsInto } from "./statements/data.js";
import { drop } from "./statements/drop.js";
import { Execution } from "./execution.js";
import { createExtension } from "./statements/extensions.js";
import { createIndex } from "./statements/indexes.js";
import { cluster, comment, reindex, setConstraints } from "./statements/mentions.js";
import { all, qualified, strings, type NodeOf, type Tag } from "./parse/nodes.js";
import { rename } from "./statements/rename.js";
import { createRoutine } from "./statements/routines.js";
import { addSchema, setSchema } from "./statements/schemas.js";
import { alterSequence, createSequence } from "./statements/sequences.js";
import type { Session } from "./session.js";
import { controlTransaction, setDatabaseDefault, setVariable } from "./statements/connection.js";
import type { Statement } from "./parse/statement.js";
import { dottedName, is, isName, PLACEHOLDER } from "./parse/tokens.js";
import { isData, isIrrelevant } from "./parse/triage.js";
import {
  alterDomain,
  createCompositeType,
  createDomain,
  createRange,
  createType,
  lookUpType,
} from "./statements/types.js";
import { createFromQuery, createView, leftmost } from "./statements/views.js";

/** A statement of any other type touches no name. */
const HANDLERS: { [T in Tag]?: (run: Execution, node: NodeOf<T>) => void } = {
  CreateStmt: createTable,
  CreateForeignTableStmt: (run, { base = {} }) => createTable(run, base),
  CreateTableAsStmt: (run, { into = {}, query, objtype, if_not_exists: ifNotExists = false }) =>
    createFromQuery(run, into, query, {
      kind: objtype === "OBJECT_MATVIEW" ? "materialized_view" : "table",
      ifNotExists,
    }),
  SelectStmt(run, select) {
    const into = leftmost(select)?.intoClause;
    if (into) createFromQuery(run, into, { SelectStmt: select }, { kind: "table", ifNotExists: false });
  },
  ViewStmt: createView,
  IndexStmt: createIndex,
  CreateSeqStmt: createSequence,
  AlterSeqStmt: alterSequence,
  AlterTableStmt: alterTable,
  RenameStmt: rename,
  DropStmt: drop,
  DropOwnedStmt: (run) => run.unanalyzed("what a role owns is not known", "every table", "removes"),
  CreateSchemaStmt: createSchema,
  AlterObjectSchemaStmt: setSchema,
  ImportForeignSchemaStmt: (run) => run.unanalyzed("the imported tables are not known", []),
  CompositeTypeStmt: createCompositeType,
  CreateEnumStmt: (run, { typeName }) => void createType(run, "enum", typeName),
  CreateRangeStmt: createRange,
  AlterEnumStmt: (run, { typeName }) => void lookUpType(run, qualified(strings(typeName))),
  DefineStmt(run, { kind }) {
    if (kind === "OBJECT_TYPE") run.db.catalog.mayLack("types", "a migration defines a base type");
  },
  CreateExtensionStmt: createExtension,
  CreateDomainStmt: createDomain,
  AlterDomainStmt: alterDomain,
  CreateFunctionStmt: createRoutine,
  CreateTrigStmt: createTrigger,
  CreatePolicyStmt: createPolicy,
  AlterPolicyStmt: alterPolicy,
  CommentStmt: comment,
  ReindexStmt: reindex,
  ClusterStmt: cluster,
  ConstraintsSetStmt: setConstraints,
  VariableSetStmt: setVariable,
  AlterDatabaseSetStmt: setDatabaseDefault,
  TransactionStmt: controlTransaction,
  DoStmt: (run, node) => runBlock(run, node, execute),
};

export function execute(session: Session, statement: Statement): void {
  const { text, isBroken } = statement;
  session.db.catalog.budget?.spend(1);
  if (!isBroken && isIrrelevant(text)) return;
  const run = new Execution(session, statement);
  // In a block, `SELECT … INTO` fills variables.
  if (!isBroken && isData(text) && (session.blockDepth || !selectsInto(run))) {
    runData(run);
    return;
  }
  session.db.catalog.budget?.spend(text.length >> 3);
  const { parsed } = statement;
  if (/cascade\b(?<!\b(?:delete|update)\s+cascade)/i.test(text)) questionUnreadViews(run.db.catalog);
  if ("problem" in parsed) reportUnreadable(run, parsed.problem, parsed.at);
  else if (hasPlaceholderInName(statement)) {
    const reason = "a name contains a placeholder";
    run.db.log.conditionally(reason, () => dispatch(run, parsed.node));
    const isAttachment = /^\w+\s+(?:or\s+replace\s+)?(?:policy|trigger)\b/i.test(text);
    run.unanalyzed(reason, run.tablesIn(statement.tokens), isAttachment ? "attachments" : "anything");
  } else dispatch(run, parsed.node);
}

function dispatch(run: Execution, node: Node): void {
  for (const [tag, fields] of Object.entries(node)) {
    (HANDLERS[tag as Tag] as ((run: Execution, fields: unknown) => void) | undefined)?.(run, fields);
  }
}

/** The nested statements run with the new schema first in the search path, in dependency order. */
function createSchema(run: Execution, node: CreateSchemaStmt): void {
  const { schemaname, authrole, schemaElts: elements } = node;
  const { db } = run;
  const { searchPath } = db;
  const schema = schemaname ?? authrole?.rolename ?? "";
  if (!node.if_not_exists || !PLATFORM_SCHEMAS.includes(schema)) addSchema(run, schema);
  db.searchPath = [schema, ...searchPath];
  for (const node of all(elements, "CreateSeqStmt")) createSequence(run, node);
  for (const node of all(elements, "CreateStmt")) createTable(run, node);
  for (const node of all(elements, "ViewStmt")) createView(run, node);
  for (const node of all(elements, "IndexStmt")) createIndex(run, node);
  for (const node of all(elements, "CreateTrigStmt")) createTrigger(run, node);
  db.searchPath = searchPath;
}

/** A placeholder for a schema or a role does not count, because it changes no name. */
function hasPlaceholderInName(statement: Statement): boolean {
  if (!PLACEHOLDER.test(statement.text) || /^(?:set|create\s+(?:schema|extension)|do)\b/i.test(statement.text))
    return false;
  const { tokens } = statement;
  // After a trigger's or policy's table come only roles and expressions.
  const isAttachment = /^create\s+(?:or\s+replace\s+)?(?:policy|trigger)\b/i.test(statement.text);
  const on = statement.seek("on");
  return tokens
    .slice(0, isAttachment ? on + 2 * dottedName(tokens, on + 1).length : undefined)
    .some(
      (token, at) =>
        isName(token) && PLACEHOLDER.test(token.value) && !is(tokens[at + 1], ".") && !is(tokens[at - 2], "owner"),
    );
}

function reportUnreadable(run: Execution, problem: string, at: number | undefined): void {
  const { statement } = run;
  const start =
    statement.start +
    Array.from(statement.text.slice(0, 2 * (at ?? 0)))
      .slice(0, at)
      .join("").length;
  const site = run.siteOf({ start: Math.min(start, statement.end), end: statement.end });
  // After an unclosed quote or a psql command, nothing tells which tables the unread SQL touches.
  const affected = at === undefined ? "every table" : run.tablesIn(statement.tokens);
  run.unanalyzed(`the statement could not be read: ${problem}`, affected, "anything", site);
}
