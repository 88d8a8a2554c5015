import { databaseNamedBy } from "../../../migrations/database-words.js";
import { folderOf, nameOf } from "../../../source/tree-paths.js";
import { byNumbers, isCode, isSql, type Entry, type Layout } from "./layout.js";

const DOWN_WORDS = "down|undo|rollback|revert|downgrade";
const UP_WORDS = "up|do|upgrade";
const ALWAYS_DOWN = new RegExp(`(^|[./])(${DOWN_WORDS})[./]`, "i");
const MAYBE_DOWN = new RegExp(`[_-](${DOWN_WORDS})[._-]`, "i");
const DIRECTION = new RegExp(`(^|[./])(${DOWN_WORDS}|${UP_WORDS})(?=[./])`, "gi");

/** The last two parts of a path, since a direction may be a folder and a number may be one too. */
const tailOf = (path: string) => `${nameOf(folderOf(path))}/${nameOf(path)}`;
const stemOf = (path: string) => path.replace(DIRECTION, "").replace(/\.\w+$/, "");
/** The path up to the end of the file's number. */
const numberOf = (path: string) => /^(.*\/)?v?\d+([.-]\d+)*(?=[^/]*$)/i.exec(stemOf(path))?.[0] ?? stemOf(path);

export const isRelease = (folderName: string): boolean => /^(v|r|rel|release|version|sprint)?[-_]?\d/i.test(folderName);

/** Only folders that are releases count. Dates of different precision sort as text, and other numbers by value. */
function orderOf(stem: string): string {
  const parts = stem.split("/");
  const counted = parts.slice(parts.slice(0, -1).findLastIndex((name) => !isRelease(name)) + 1).join("/");
  return byNumbers(counted.replace(/(?<!\d)20\d{6,11}(?!\d)/g, (date) => date.padEnd(14, "0")));
}

/** Leaves out the folder and a suffix such as `.mysql`, so that a moved file keeps its version. */
const versionOf = (stem: string) =>
  nameOf(stem).replace(/\.([a-z\d]+)$/, (suffix, word: string) =>
    word === "all" || databaseNamedBy(word, "") ? "" : suffix,
  );

function entries(paths: readonly string[]): Entry[] {
  const sql = paths.filter(isSql);
  const isSurelyUp = (path: string) => !ALWAYS_DOWN.test(tailOf(path)) && !MAYBE_DOWN.test(nameOf(path));
  const ups = new Map(sql.filter(isSurelyUp).map((path) => [numberOf(path), path]));
  const upStems = new Set(sql.filter(isSurelyUp).map(stemOf));
  const code = paths.filter((path) => isCode(path) && !upStems.has(stemOf(path)));
  return [...sql, ...code].map((path) => {
    const up = ups.get(numberOf(path));
    // `003_add_drill_down.sql` is a rollback only when another file has its number.
    const isDown = ALWAYS_DOWN.test(tailOf(path)) || (MAYBE_DOWN.test(nameOf(path)) && up !== undefined);
    const stem = isDown && up && !upStems.has(stemOf(path)) ? stemOf(up) : stemOf(path);
    const role = isDown ? "down" : isCode(path) ? "code" : "up";
    return { path, role, version: versionOf(stem), pair: stem, order: orderOf(stem) };
  });
}

export const plain: Layout = { title: "plain SQL", entries, repeats: "runs both", keepsSession: false };
