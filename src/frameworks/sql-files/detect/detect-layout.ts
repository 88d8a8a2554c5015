import { folderOf, inFolder, nameOf } from "../../../source/tree-paths.js";
import { flywayEntry } from "../layouts/flyway.js";
import type { SqlLayoutName } from "../layouts/names.js";
import type { SqlFolder } from "./folders.js";

export const isNumbered = (path: string): boolean => /^v?\d/i.test(nameOf(path));

/** `samples` is the text of the folder's first files, and `manifests` that of the project's Cargo.toml and the like. */
export function detectLayout(
  { path, sql, beside }: SqlFolder,
  samples: string,
  manifests: ReadonlyMap<string, string>,
): SqlLayoutName {
  const most = (files: readonly string[], test: (file: string) => boolean) =>
    files.filter(test).length * 2 > files.length;
  const named = (pattern: RegExp) => (file: string) => pattern.test(nameOf(file));
  const [nearest = ""] = manifests.keys();
  const cargo = manifests.get(inFolder(folderOf(nearest), "Cargo.toml")) ?? "";

  if (beside.journal) return "drizzle";
  const inFolders = sql.filter(named(/^migration\.sql$/i)).length;
  const loose = sql.filter((file) => !named(/^(migration|down)\.sql$/i)(file)).length;
  if (inFolders && (beside.prismaLock || inFolders >= loose)) {
    return beside.snapshots ? "drizzle" : "prisma";
  }
  if (most(sql, named(/^(up|down)\.sql$/i))) {
    const isDated = sql.some((file) => /^\d{4}-\d\d-\d\d-/.test(nameOf(folderOf(file))));
    return isDated || /\bdiesel/.test(cargo) ? "diesel" : "plain";
  }
  const flywayFiles = sql.filter((file) => nameOf(file).includes("__") && flywayEntry(file));
  const numbered = sql.filter(isNumbered);
  if (flywayFiles.length && flywayFiles.length * 2 >= numbered.length) return "flyway";
  if (/^--\s*\+goose\s/im.test(samples)) return "goose";
  if (/^--\s*migrate:up\b/m.test(samples)) return "dbmate";
  if (/(^|\/)supabase\/migrations$/.test(path)) return "supabase";
  if (/\bsqlx\b/.test(cargo) && most(numbered, named(/^\d+_/))) return "sqlx";
  const isMarkedUp = named(/^\d+_.*\.up\./i);
  const ups = numbered.filter((file) => !/\.down\./i.test(nameOf(file)));
  const marked = ups.filter(isMarkedUp).length;
  const strays = ups.length - marked;
  // One file without `.up`, or one in ten, is a typo. More than that is another tool, as is a first file without it.
  const isTypo = strays * 10 <= ups.length || (strays === 1 && isMarkedUp(ups[0] ?? ""));
  if (!marked || !isTypo) return "plain";
  const goMod = [...manifests].find(([file]) => nameOf(file) === "go.mod")?.[1].replace(/^.*\/\/ indirect/gm, "") ?? "";
  return /(gobuffalo|ory)\/pop\b/.test(goMod) && !goMod.includes("golang-migrate") ? "pop" : "golang-migrate";
}
