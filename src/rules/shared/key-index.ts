import type { Database } from "../../database/database.js";
import type { Event, EventOf, Subject } from "../../database/events.js";
import { isUnique, KEYS } from "../../database/model.js";
import type { Site, Step, TextEdit } from "../../source/site.js";
import type { Fix } from "../../suggest/fix.js";
import { sameColumns } from "../../suggest/sameness.js";
import {
  allOf,
  insertAfter,
  insertBefore,
  isInSameBlock,
  moveAfter,
  removeStatement,
  replaceWith,
} from "../../suggest/statements.js";
import { idOf, type Advisor, type InMigration } from "./advisor.js";
import { eventsAt, type RejectionOf } from "./events.js";
import { meets } from "./places.js";
import { asCode, code, placeOf } from "./wording.js";

type InUse = Pick<RejectionOf<"in-use">, "subject" | "foreignKey" | "column" | "needsUnique">;

/** The order of statements in which a foreign key is never without an index. `events` hold the rejected drop. */
export function keepKeyIndexed(
  rejection: InUse,
  site: Site,
  events: readonly Event[],
  draft: InMigration,
  advisor: Advisor,
): Fix {
  const { subject, foreignKey, column } = rejection;
  const dropKey = asCode(site, dropOfKey(foreignKey));
  const needed = neededColumns(rejection);
  const later = events.slice(
    1 +
      events.findIndex(
        (event) => event.type === "rejected" && "subject" in event.rejection && event.rejection.subject === subject,
      ),
  );
  if (column !== undefined) return dropKeyBeforeColumn(foreignKey, site, later, draft);
  for (const [at, event] of later.entries()) {
    const canMove = later.slice(0, at).every(({ type }) => type !== "owner-renamed" && type !== "unanalyzed");
    const isEnough = (index: Subject) =>
      !rejection.needsUnique || (isUnique(index) && sameColumns(index.columns, needed));
    if (event.type === "created" && serves(event.subject, subject.table, needed) && isEnough(event.subject)) {
      const fix = replaceFirst(subject, site, event, () => advisor.unusedName(draft, subject, "old"));
      return canMove && !event.conditional ? fix : { words: fix.words };
    }
    if (event.type === "dropped" && event.subject.object === foreignKey.object) {
      const fix = dropKeyFirst(subject, site, event, draft.violations[0].simulation.database);
      return canMove && !event.conditional ? fix : { words: fix.words };
    }
  }
  const isPlain = !isUnique(subject) && sameColumns(subject.columns, needed);
  // MySQL 8.4 wants a unique index on the referenced side, so a plain one is no substitute there.
  if (isPlain || !isOnOwnSide(rejection)) {
    return { words: `Keep the index, or drop the foreign key first${dropKey}.` };
  }
  const table = subject.table ?? "";
  const name = advisor.unusedName(draft, { ...subject, kind: "index", unique: false, columns: needed });
  const step: Step = { type: "add-index", table, name, columns: needed };
  const { tool } = draft.violations[0].simulation;
  const isGenerated = tool.nameInSchema?.(subject, subject.name) !== undefined;
  if (isGenerated) {
    return {
      words: `Add a plain index on ${code(`(${needed.join(", ")})`)} to the ${tool.title} schema, and create it before this drop.`,
    };
  }
  return {
    words: `Create a plain index for the foreign key first${asCode(site, step)}.`,
    edits: allOf(insertBefore(site, step), sameColumns(subject.columns, needed) ? pinned(site, subject) : []),
  };
}

function dropKeyBeforeColumn(foreignKey: Subject, site: Site, later: readonly Event[], draft: InMigration): Fix {
  const isKey = (event: Event) =>
    (event.type === "mentioned" || event.type === "dropped") &&
    event.subject.kind === "foreign_key" &&
    event.subject.name === foreignKey.name;
  const keyDrop = later.find((event) => isKey(event) && !meets(event.site, site));
  if (keyDrop) {
    return {
      words: `Drop the foreign key first: move this statement after ${placeOf(keyDrop.site)}.`,
      edits:
        keyDrop.conditional || later.slice(0, later.indexOf(keyDrop)).some((event) => !meets(event.site, site))
          ? undefined
          : moveAfter(site, keyDrop.site),
    };
  }
  // Other databases drop the key along with the column, and may know it by another name.
  const { run } = draft.violations[0];
  const hasSameName = draft.peers.every(
    (peer) => draft.violations.some(({ simulation }) => simulation === peer) || eventsAt(peer, run, site).some(isKey),
  );
  const step = dropOfKey(foreignKey);
  return {
    words: `Drop the foreign key before the column${asCode(site, step)}.`,
    edits: hasSameName ? insertBefore(site, step) : undefined,
    drops: idOf(foreignKey),
  };
}

/** The migration drops the foreign key later. The index's drop can follow that only if its columns still exist. */
function dropKeyFirst({ object, columns }: Subject, site: Site, keyDrop: Event, database: Database): Fix {
  const table = object && database.catalog.has(object.table) ? object.table : undefined;
  const kept = columns.filter((column) => table && database.findColumn(table, column));
  const place = placeOf(keyDrop.site);
  if (!kept.length)
    return {
      words: `Delete this statement: the index is dropped anyway, along with its ${table ? "columns" : "table"}.`,
    };
  if (kept.length < columns.length)
    return { words: `Drop the foreign key before this statement, instead of at ${place}.` };
  return {
    words: `Drop the foreign key first: move this statement after ${place}.`,
    edits: moveAfter(site, keyDrop.site),
  };
}

/** Creates the replacement before the drop. If it reuses the name, the old index first gets a temporary one. */
function replaceFirst(old: Subject, site: Site, created: EventOf<"created">, temporaryName: () => string): Fix {
  const table = old.table ?? "";
  if (old.kind === "primary_key" || meets(site, created.site)) {
    return { words: "Drop it and add its replacement in a single `ALTER TABLE` statement." };
  }
  if (old.object?.parent) {
    return {
      words: `Delete this statement. The server drops the foreign key's own index by itself when ${placeOf(created.site)} creates one that covers it.`,
      edits: isInSameBlock(site, created.site) ? removeStatement(site) : undefined,
    };
  }
  // While both exist, a statement that goes by the columns alone would match both, also in the rollback.
  const pinIfAlike = (at: Site, index: Subject) =>
    sameColumns(old.columns, created.subject.columns) ? pinned(at, index) : [];
  if (old.name.toLowerCase() !== created.subject.name.toLowerCase()) {
    const naming = pinIfAlike(site, old);
    return {
      words: `Create ${code(created.subject.name)} first: move this statement after ${placeOf(created.site)}.`,
      edits: allOf(pinIfAlike(created.site, created.subject), naming && moveAfter(site, created.site, naming)),
    };
  }
  const name = temporaryName();
  const rename: Step = { type: "rename-index", table, from: old.name, to: name };
  const drop: Step = { type: "drop-index", table, name, columns: old.columns, unique: isUnique(old) };
  return {
    words: `Rename the old index instead of dropping it here${asCode(site, rename)}. Drop it after ${placeOf(created.site)} has created the new one${asCode(site, drop)}.`,
    edits: isInSameBlock(site, created.site)
      ? allOf(
          replaceWith(site, rename),
          pinIfAlike(created.site, created.subject),
          insertAfter(created.site, created.site.editor?.code?.(drop)),
        )
      : undefined,
  };
}

/** Makes a statement spell out an index's name, unless it already does. */
function pinned(site: Site, { name, columns }: Subject): TextEdit[] | undefined {
  const words = site.file.text.slice(site.start, site.end).split(/[^\p{L}\p{N}_$]+/u);
  const isSpelled = site.editor?.derivesName === true || (words.includes(name) && !columns.includes(name));
  return isSpelled ? [] : site.editor?.setName(name);
}

const dropOfKey = ({ table, name, columns, references }: Subject): Step => ({
  type: "drop-foreign-key",
  table: table ?? "",
  name,
  columns,
  ...(references && { referencedTable: references.table }),
});

const beginsWith = (index: Subject, columns: readonly string[]): boolean =>
  sameColumns(index.columns.slice(0, columns.length), columns);

const isOnOwnSide = ({ subject, foreignKey }: InUse): boolean =>
  subject.table === foreignKey.table && beginsWith(subject, foreignKey.columns);

/** The columns that some index of the table must begin with. */
function neededColumns(rejection: InUse): readonly string[] {
  const { subject, foreignKey } = rejection;
  return isOnOwnSide(rejection) ? foreignKey.columns : subject.columns.slice(0, foreignKey.columns.length);
}

const serves = (index: Subject, table: string | null, columns: readonly string[]): boolean =>
  index.table === table &&
  KEYS.some((kind) => kind === index.kind) &&
  !index.object?.parent &&
  index.using !== "fulltext" &&
  beginsWith(index, columns);
