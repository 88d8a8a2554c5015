import type { Database } from "../../../database/database.js";
import { isObject } from "../../../database/model.js";
import { keepAsPossible } from "../../../database/uncertainty.js";
import { GAP } from "../../../support/unknown.js";
import { ANYTHING, applyEffects, effectsOfDdlIn, tablesMentioned, wordsIn, type Effect } from "../../unread/effects.js";
import { outlineOfRoutine } from "../parse/outlines.js";
import { scan } from "../parse/script.js";
import { siteOf, type Scope } from "./scope.js";
import { SESSION } from "./session.js";

const ANY_STATEMENT =
  /\b(?:SELECT|INSERT|UPDATE|DELETE|MERGE|TRUNCATE|GRANT|REVOKE|CREATE|ALTER|DROP|SET|COMMENT|ANALYZE|DO|DBCC|PRINT|EXEC|USE|KILL|RENAME)\b/i;

const wordsOf = (text: string): string[] => wordsIn(text.toLowerCase());

/** Strings that hold no statement at all get theirs from somewhere else. */
export const effectsOfDynamicSql = (db: Database, outline: string): Effect[] =>
  ANY_STATEMENT.test(outline) ? effectsOfDdlIn(db, outline) : [ANYTHING];

/** Judges by a routine's body, the routines that the body mentions, and the call's arguments. */
export function effectsOfCall(db: Database, name: string, args: string): Effect[] {
  const { routines } = db.state(SESSION);
  const called = new Set(name.split(".").filter((part) => routines.has(part)));
  for (const routine of called) {
    for (const word of wordsOf(routines.get(routine) ?? "")) if (routines.has(word)) called.add(word);
  }
  const texts = [...[...called].map((routine) => routines.get(routine) ?? ""), args];
  const outlines = texts.map((text) => outlineOfRoutine(scan(text, db.dialect).input));
  const effects = called.size ? effectsOfDdlIn(db, outlines.join(";")) : [ANYTHING];
  // A routine that receives a table's name is assumed to change that table.
  const named = tablesMentioned(db, args).length ? tablesMentioned(db, texts.join(" ")) : "every table";
  return effects.map((effect) => (effect.tables === "every table" ? { ...effect, tables: named } : effect));
}

/** For a statement that could not be parsed. A placeholder is a gap, which may stand for any table. */
export function effectsOfUnreadable(db: Database, outline: string | undefined): Effect[] {
  if (outline === undefined) return [ANYTHING];
  const named = tablesMentioned(db, outline);
  const effects = effectsOfDdlIn(db, outline);
  if (!effects.length) return [{ tables: named, reach: "anything" }];
  const isOpen = ({ tables, reach }: Effect) =>
    tables === "every table" && (reach === "attachments" || (outline.includes(GAP) && !named.length));
  return effects.map((effect) =>
    isOpen(effect) || effect.creates === "types" ? effect : { ...effect, tables: named },
  );
}

/** Lists a statement that may change the schema as not analyzed. `given` is the text that was passed to it. */
export function reportUnanalyzed(scope: Scope, reason: string, effects: readonly Effect[], given = ""): void {
  if (!effects.length) return;
  const { catalog, log } = scope.db;
  const site = siteOf(scope, scope.statement);
  log.unanalyzed(site, reason);
  applyEffects(scope.db, effects, site);
  // A name that is passed to a dynamic DROP is most likely free afterwards.
  for (const word of effects.every(({ reach }) => reach === "removes") ? wordsOf(given) : []) {
    for (const object of [...catalog.named(word)].filter(isObject)) {
      if (!object.uncertainty) continue;
      keepAsPossible(catalog, object, log.causeAt(site));
      catalog.remove(object);
    }
  }
}
