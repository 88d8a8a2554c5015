import { familyOf } from "../../../database/dialects/postgresql/inheritance.js";
import { isTypeKind, type Table } from "../../../database/model.js";
import type { Reach } from "../../../database/uncertainty.js";
import type { Execution } from "../execution.js";
import { BEFORE_STATEMENT, endOfStatement, GAP, isAny, outlinesAt } from "./outlines.js";
import { is, tokenize, type Token } from "../parse/tokens.js";
import { isNameless } from "../parse/triage.js";

/** The most that one statement can do, where it is not run. */
export interface Effect {
  tables: readonly Table[] | "every table";
  reach: Reach;
  /** The kind of relation or type that the statement may create or rename, under a name that is not known. */
  creates?: "relation" | "type" | undefined;
}

const ANYTHING: Effect = { tables: "every table", reach: "anything" };

const GUARD = String.raw`(?:if (?:not )?exists )?(?:only )?`;
const PATH = String.raw`((?:"[^"]*"|[^\s("])+)`;
const pattern = (source: string) => new RegExp(`^${source.replaceAll(" ", String.raw`\s+`)}`, "is");
const ON_ATTACHMENT = pattern(String.raw`(?:create|alter|drop) (?:or replace )?(?:constraint )?(?:trigger|policy)\b`);
const ATTACHMENT_TARGET = pattern(String.raw`(?:"[^"]*"|[^"])*?\bon ${PATH}`);
const ALTER_TABLE = pattern(String.raw`alter table ${GUARD}${PATH}(.*)`);
const CREATE_INDEX = pattern(String.raw`create (?:unique )?index\b(?:[^(]*?\bon (?:only )?${PATH})?`);
const ON_OTHER = pattern(
  String.raw`(create|alter|drop) (?:or replace |unlogged |materialized |foreign )*` +
    String.raw`(table|view|sequence|index|schema|type|domain|function|procedure)\b\s*(?:concurrently )?${GUARD}${PATH}?(.*)`,
);
const MAKES_NAME =
  /\b(?:constraint|unique|primary|references|check|exclude|\w*serial\d?|identity|rename|attach|inherit)\b/i;
const MOVES = /\b(?:rename|set\s+schema|owned\s+by|attach|detach|inherit|using\s+index)\b/i;
const COMPUTED_CLAUSE = new RegExp(String.raw`(?:^|,)\s*(?:${GAP}|$)`);
/** An `ADD` in which more than a column's name is computed. */
const COMPUTED_ADD = new RegExp(
  String.raw`\badd\s+(?:${GAP}|(?!column\s+(?:if\s+not\s+exists\s+)?\S+\s[^${GAP}]*$).*${GAP})`,
  "is",
);
/** The clauses of `ALTER TABLE` that touch no name. */
const PLAIN_CLAUSE =
  /\b(?:owner\s+to|enable|disable|force|replica\s+identity|(?:set|drop)\s+default|type|set|reset|validate)\b/i;

/** What the `EXECUTE` at a token may do, judged by the strings that its SQL is built from. */
export function effectsOfDynamicSql(run: Execution, tokens: readonly Token[], at: number, argument?: string): Effect[] {
  // EXECUTE FUNCTION, PROCEDURE and ON belong to CREATE TRIGGER and GRANT.
  if (isAny(tokens[at + 1], ["function", "procedure", "on"])) return [];
  const outlines = outlinesAt(tokens, at + 1, argument);
  return outlines ? outlines.flatMap((outline) => effectsOfText(run, outline)) : [ANYTHING];
}

/** What the DDL that stands plainly in a function's body may do. */
export function effectsOfBody(run: Execution, body: string, tokens: readonly Token[]): Effect[] {
  return tokens.flatMap((token, at) => {
    const startsStatement = !at || isAny(tokens[at - 1], BEFORE_STATEMENT);
    if (!startsStatement || !isAny(token, ["create", "alter", "drop"])) return [];
    return effectOf(run, body.slice(token.start, tokens[endOfStatement(tokens, at)]?.start)) ?? [];
  });
}

export function applyEffects(run: Execution, effects: readonly Effect[]): void {
  const { catalog, log } = run.db;
  const why = log.causeAt(run.site);
  for (const { tables, reach, creates } of effects) {
    log.markUncertain(tables, why, reach);
    if (creates === "type") catalog.mayLack("types", why);
    if (creates === "relation") catalog.mayLack("tables", why);
  }
}

function effectsOfText(run: Execution, text: string): Effect[] {
  const ends = tokenize(text).filter((token) => is(token, ";"));
  const statements = [...ends, undefined].map((end, at) => text.slice(ends[at - 1]?.end ?? 0, end?.start).trim());
  return statements.flatMap((sql) => (sql && effectOf(run, sql)) || []);
}

function effectOf(run: Execution, sql: string): Effect | undefined {
  if (isNameless(sql) || /^create\s+(?:temp|temporary)\s/i.test(sql)) return undefined;
  /** The tables that a path names. Undefined where its last part is computed. */
  const named = (path: string | undefined) =>
    path && !path.split(".").at(-1)?.includes(GAP)
      ? run.tablesIn(tokenize(path).slice(-1)).flatMap(familyOf)
      : undefined;
  const cascades = /\bcascade\b/i.test(sql.replace(/\bon\s+(?:delete|update)\s+cascade\b/gi, ""));

  if (ON_ATTACHMENT.test(sql))
    return { tables: named(ATTACHMENT_TARGET.exec(sql)?.[1]) ?? "every table", reach: "attachments" };
  const index = CREATE_INDEX.exec(sql);
  if (index) return onTables(named(index[1]), "adds");
  const alter = ALTER_TABLE.exec(sql);
  if (alter) {
    const [, path, clauses = ""] = alter;
    const tables = named(path);
    const reach = reachOfClauses(run, clauses);
    // Dropping a key cascades to other tables' foreign keys, and attaching a partition changes that too.
    const referring = cascades ? (tables ?? []).flatMap((table) => run.db.catalog.referrers(table)) : [];
    const others = [
      ...referring.map(({ table }) => table),
      ...(MOVES.test(clauses) ? run.tablesIn(tokenize(clauses)) : []),
    ];
    return reach && onTables(tables && [...tables, ...others], reach);
  }
  const [, verb = "", noun = "", path, rest = ""] = ON_OTHER.exec(sql) ?? [];
  if (!verb) return ANYTHING;
  return effectOnOther(
    run,
    verb.toLowerCase(),
    noun.toLowerCase(),
    named(rest.includes(",") && /^drop$/i.test(verb) ? undefined : path),
    rest,
    cascades,
  );
}

/** A table that the catalog lacks may get objects too. */
const onTables = (tables: readonly Table[] | undefined, reach: Reach): Effect => ({
  tables: tables ?? "every table",
  reach,
  creates: tables?.length === 0 && (reach === "adds" || reach === "anything") ? "relation" : undefined,
});

/** Undefined where the clauses of an `ALTER TABLE` change neither a name nor the list of columns. */
function reachOfClauses({ namesNotNull }: Execution, clauses: string): Reach | undefined {
  if (MOVES.test(clauses) || COMPUTED_CLAUSE.test(clauses)) return "anything";
  const words = clauses.replace(/\bdrop\s+(?:constraint|identity)\b/gi, "drop");
  const addsAny = /\badd\b/i.test(words);
  const changesNotNull = /\bnot\s+null\b/i.test(words);
  const adds = (namesNotNull && changesNotNull) || (addsAny && (MAKES_NAME.test(words) || COMPUTED_ADD.test(words)));
  const removes = /\bdrop\b(?!\s+default|\s+not\s)/i.test(words) || (namesNotNull && /\bdrop\s+not\s/i.test(words));
  if (adds) return removes ? "anything" : "adds";
  if (removes) return "removes";
  if (addsAny) return "keeps-names";
  return PLAIN_CLAUSE.test(clauses) || changesNotNull ? undefined : "anything";
}

function effectOnOther(
  run: Execution,
  verb: string,
  noun: string,
  tables: readonly Table[] | undefined,
  rest: string,
  cascades: boolean,
): Effect | undefined {
  const isType = noun === "type" || noun === "domain";
  const creates = isType ? "type" : "relation";
  const ofKind = () =>
    isType ? run.db.catalog.tables().filter(({ kind }) => isTypeKind(kind) || kind === "type") : "every table";
  if (verb === "drop") {
    if (cascades) return { tables: "every table", reach: "removes" };
    return ["function", "procedure", "schema"].includes(noun)
      ? undefined
      : { tables: tables ?? ofKind(), reach: "removes" };
  }
  if (noun === "function" || noun === "procedure") return undefined;
  if (verb === "create") return { tables: [], reach: "adds", creates };
  if (!MOVES.test(rest)) return rest.trim().startsWith(GAP) || !rest.trim() ? ANYTHING : undefined;
  return noun === "schema" ? ANYTHING : { tables: tables ?? ofKind(), reach: "anything", creates };
}
