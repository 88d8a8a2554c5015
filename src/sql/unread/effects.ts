import type { Database } from "../../database/database.js";
import { familyOf } from "../../database/dialects/postgresql/inheritance.js";
import { isTypeKind, type QualifiedName, type Table } from "../../database/model.js";
import { isVersionTable, type Reach } from "../../database/uncertainty.js";
import type { Site } from "../../source/site.js";
import { GAP } from "../../support/unknown.js";
import { MOVES, reachOfClauses } from "./clauses.js";

// SQL that is not run is judged by its outline: its text, with a `GAP` for each part that is not known.

/** The most that one statement can do. */
export interface Effect {
  tables: readonly Table[] | "every table";
  reach: Reach;
  /** What the statement may create or rename, under a name that the catalog then lacks. */
  creates?: "tables" | "types" | undefined;
  /** The table that the statement creates, where only its contents are unknown. */
  table?: QualifiedName | undefined;
}

export const ANYTHING: Effect = { tables: "every table", reach: "anything" };

export const CHANGES_NO_SCHEMA =
  /^[\s(]*(select|insert|update|delete|with|values|truncate|merge|replace|copy|load|(re)?set(?!\s+(\w+\s+)?(search_path|schema)\b)|lock|analy[sz]e|vacuum|optimize|reindex|cluster|comment|refresh|grant|revoke|notify|security|pragma|show|explain)\b/i;
/** Matches comments and quoted names too, so that a quote inside one does not start a string. */
export const LITERALS = /--.*|\/\*(?!M?!)[^]*?(?:\*\/|$)|"[^"]*"|'[^']*'|(\$\w*\$)[^]*?\1/g;

const pattern = (source: string) => new RegExp(source.replaceAll(" ", String.raw`\s+`), "is");
const PATH = String.raw`((?:"[^"]*"|\x60[^\x60]*\x60|\[[^\]]*\]|[^\s(,"\x60[])+)`;
const HEAD = pattern(
  String.raw`\b(?:create (?:\S+ ){0,6}?${GAP}?|(alter|drop|rename) (?:(?:materialized|foreign|online|ignore) )?)` +
    String.raw`(table|view|sequence|index|schema|type|domain|trigger|policy|function|procedure|owned)s?\b` +
    String.raw`\s*(?:concurrently )?(?:if (?:not )?exists )?(?:only )?${PATH}?(.*)`,
);
const TARGET = pattern(String.raw`^(?:"[^"]*"|[^"(])*?\bon (?:only )?${PATH}`);
const UNKNOWN_KIND = pattern(
  String.raw`\bsp_rename\b|(?:^|${GAP})\s*(?:rename\b|(?:create|alter|drop)\s*(?:${GAP}|$))`,
);
/** Where a statement starts, even without a semicolon before it. `DROP INDEX` without `ON` may be a clause. */
const NEXT_STATEMENT = pattern(
  String.raw`(?<=\W)(?=create |(?:alter|drop|rename) table\b|drop (?:view |trigger |index [^\s.,]+(?:\.| on\b)))`,
);
const UNKNOWN_TABLE = pattern(
  String.raw`^\s*${GAP}|\bsearch_path\b|\b(?:table|on|only|exists|index|view) [\w."\x60]*${GAP}`,
);

/** For whole statements. One that is not DDL, such as a `CALL`, may do anything to the tables that it names. */
export function effectsOfSql(db: Database, outline: string): Effect[] {
  const code = outline.replace(LITERALS, (literal) => (literal.startsWith('"') ? literal : " "));
  const statements = code.split(";").filter((each) => each.trim() && !CHANGES_NO_SCHEMA.test(each));
  const ddl = statements.filter((each) => /^\s*(?:create|alter|drop|rename)\b/i.test(each));
  const effects = effectsOfDdlIn(db, ddl.join(";"));
  if (ddl.length === statements.length) return effects;
  const tables = UNKNOWN_TABLE.test(outline) ? [] : tablesMentioned(db, outline);
  return [...effects, tables.length ? { tables, reach: "anything" } : ANYTHING];
}

/** For DDL that stands among other text, such as in a routine's body. */
export const effectsOfDdlIn = (db: Database, outline: string): Effect[] =>
  outline.split(";").flatMap((part) => part.split(NEXT_STATEMENT).flatMap((sql) => effectOf(db, sql) ?? []));

export function applyEffects(db: Database, effects: readonly Effect[], site: Site): void {
  const { catalog, log } = db;
  const why = log.causeAt(site);
  for (const { tables, reach, creates, table } of effects) {
    log.markUncertain(tables, why, reach);
    if (table) db.table(table, site);
    else if (creates) catalog.mayLack(creates, why);
    // MySQL silently drops a foreign key's implicit index when another index is added.
    for (const { objects } of reach !== "adds" ? [] : tables === "every table" ? catalog.tables() : tables)
      for (const index of objects)
        if (index.kind === "index" && index.parent?.kind === "foreign_key") catalog.update(index, { uncertainty: why });
  }
}

export const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}_$#]+/gu) ?? [];

/** The tables that a text names, by their own names or by those of their indexes and constraints. */
export function tablesMentioned(db: Database, text: string): Table[] {
  const words = [...wordsIn(text), ...(text.match(/(?<=["`[])[^"`[\]]+(?=["`\]])/g) ?? [])];
  return db.catalog.tablesNamed(words.map((word) => db.stored(word))).flatMap(familyOf);
}

function effectOf(db: Database, sql: string): Effect | undefined {
  const head = HEAD.exec(sql);
  const cascades = /\bcascade\b/i.test(sql.replace(/\bon\s+(?:delete|update)\s+cascade\b/gi, ""));
  const [whole = "", given = "create", written = "", path = "", rest = ""] = head ?? [];
  const [verb, noun] = [given.toLowerCase(), written.toLowerCase()];
  if (UNKNOWN_KIND.test(sql.slice(0, head?.index).trimEnd()) || /\bsp_rename\b/i.test(rest)) return ANYTHING;
  if (noun === "trigger" || noun === "policy")
    return { tables: named(db, TARGET.exec(whole)?.[1]) ?? "every table", reach: "attachments" };
  if (noun === "owned" || (cascades && (head ? verb === "drop" : /^\s*drop\b/i.test(sql))))
    return { tables: "every table", reach: "removes" };
  if (!head || /^create\s+(?:local\s+)?temp(?:orary)?\s/i.test(whole) || /^\[?#/.test(path)) return undefined;
  if (noun === "function" || noun === "procedure") return verb === "create" ? effectOf(db, rest) : undefined;
  if (noun === "schema") return verb === "alter" && !/\bowner\b/i.test(rest) ? ANYTHING : undefined;

  const isType = noun === "type" || noun === "domain";
  const creates = isType ? "types" : "tables";
  const isList = verb === "rename" || (verb === "drop" && noun !== "index" && rest.includes(","));
  const target = (noun === "index" && TARGET.exec(whole)?.[1]) || path;
  const own = isList ? mentionedInFull(db, path + rest) : named(db, target);
  if (own?.length === 0 && isVersionTable(nameIn(db, target)?.name ?? "")) return undefined;
  const tables = own ?? ofKind(db, noun);
  if (verb === "drop") return { tables, reach: "removes" };
  if (verb === "rename" || /\bor\s+replace\s+(?:table|index)|\bdrop_existing\b/i.test(whole))
    return { tables, reach: "anything", creates };
  if (verb === "create" && noun !== "index")
    return { tables: [], reach: "adds", creates, table: noun === "table" ? nameIn(db, path) : undefined };
  if (verb === "alter" && noun !== "table")
    return MOVES.test(rest) || /^\s*$/.test(rest.split(GAP)[0] ?? "")
      ? { tables, reach: "anything", creates }
      : undefined;

  const reach = verb === "create" ? "adds" : reachOfClauses(db.dialect, rest);
  if (!reach || !own) return reach && { tables, reach };
  // Dropping a key cascades to other tables' foreign keys, and attaching a partition changes that too.
  const referring = cascades ? own.flatMap((table) => db.catalog.referrers(table)).map(({ table }) => table) : [];
  const all = [...own, ...referring, ...(MOVES.test(rest) ? tablesMentioned(db, rest) : [])];
  // A table that the catalog lacks may get objects too.
  const mayCreate = !own.length && (reach === "adds" || reach === "anything");
  return { tables: all, reach, creates: mayCreate ? creates : undefined };
}

/** The tables that a path names. Undefined where its last part is not known. */
function named(db: Database, path: string | undefined): Table[] | undefined {
  const last = path?.split(".").at(-1);
  return last ? mentionedInFull(db, last) : undefined;
}

const mentionedInFull = (db: Database, text: string) => (text.includes(GAP) ? undefined : tablesMentioned(db, text));

/** Undefined where any part is not known. */
function nameIn({ dialect }: Database, path: string): QualifiedName | undefined {
  const unquoted = (part: string) => (/^["`[]/.test(part) ? part.slice(1, -1) : dialect.foldUnquoted(part));
  const [name = "", schema] = path.split(".").map(unquoted).reverse();
  // Elsewhere the qualifier is mostly the database's own name.
  return name && !path.includes(GAP) ? { name, schema: dialect.id === "postgresql" ? schema : undefined } : undefined;
}

/** What a name that is not known may stand for. */
function ofKind({ catalog }: Database, noun: string): Effect["tables"] {
  if (noun === "table" || noun === "index") return "every table";
  return catalog.tables().filter(({ kind, objects }) => {
    if (noun === "sequence") return objects.some((object) => object.kind === "sequence");
    return noun === "view" ? kind.endsWith("view") : isTypeKind(kind) || kind === "type";
  });
}
