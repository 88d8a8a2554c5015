import { ANY_COMMON_DIALECT, ASIDE, type Found, type Search } from "../../../migrations/candidate.js";
import { readFiles, readTexts } from "../../../source/file-tree.js";
import { folderOf, inFolder, isWithin, nameOf, upwardsFrom } from "../../../source/tree-paths.js";
import { addTo, compareText, groupBy } from "../../../support/collections.js";
import { connectionsIn, DATABASE_FILES, Databases, DEFAULT_CONNECTION } from "./databases.js";
import { moduleFolders, PROVIDER, registeredBy } from "./registered-folders.js";
import { versionIn } from "./versions.js";

const MAIN_FOLDER = "database/migrations";
export const DUMP = /(?:^|\/)database\/schema\/([^/]+)-schema\.(?:sql|dump)$/;
const COMPOSER_FILES = ["composer.lock", "composer.json"];
/** Tenancy packages run these folders on other databases, with `migrate --path`. */
const OTHER_DATABASE = /(^|\/)(tenants?|landlord)(\/|$)/i;
const OVERRIDDEN = "another file has the same name, and runs instead";
const UNREGISTERED =
  "no `loadMigrationsFrom()` names it, so `migrate` skips it. Name it under `migrations` to check it";

const isStub = (path: string): boolean => path.endsWith(".php.stub");

/** Finds each application's migrations: `database/migrations`, and the folders that its providers register. */
export async function findLaravelSets(search: Search): Promise<Found> {
  const { tree, explicit, includes } = search;
  const files: string[] = [];
  const dumps: string[] = [];
  for (const path of tree.paths) {
    const isMigration = (path.endsWith(".php") || isStub(path)) && nameOf(path).includes("_");
    if (isMigration && (explicit || /migrations?\//i.test(path)) && includes(path)) files.push(path);
    else if (path.includes("-schema.") && DUMP.test(path)) dumps.push(path);
  }
  const roots = groupBy(files, (path) => rootOf(folderOf(path), tree.paths));
  const dumpRoots = dumps.map((path) => path.replace(DUMP, "")).filter((root) => includes(inFolder(root, MAIN_FOLDER)));
  const found: Found = { candidates: [], skipped: [] };
  for (const root of new Set([...roots.keys(), ...dumpRoots])) {
    const ownDumps = dumps.filter((path) => path.replace(DUMP, "") === root).sort();
    await addApplication(found, search, root, roots.get(root) ?? [], ownDumps);
  }
  return found;
}

/** A module has a composer.json too, so `artisan` decides first. */
function rootOf(folder: string, paths: ReadonlySet<string>): string {
  const holding = (name: string) => upwardsFrom(folder).find((each) => paths.has(inFolder(each, name)));
  const aboveMain = /^(?:(.*)\/)?database\/migrations(\/|$)/.exec(folder);
  return holding("artisan") ?? holding("composer.lock") ?? holding("composer.json") ?? aboveMain?.[1] ?? "";
}

async function addApplication(found: Found, search: Search, root: string, files: string[], dumps: string[]) {
  const { tree } = search;
  const settings = [...COMPOSER_FILES, ...DATABASE_FILES];
  const read = await readFiles(tree, [...settings.map((path) => inFolder(root, path)), ...files]);
  const texts = new Map(read.map(({ path, text }) => [path, text]));
  const [detected] = COMPOSER_FILES.map((name) => inFolder(root, name)).flatMap(
    (path) => versionIn(path, texts.get(path) ?? "") ?? [],
  );
  const main = inFolder(root, MAIN_FOLDER);
  const isApplication = detected !== undefined || tree.paths.has(inFolder(root, "artisan"));
  const folders = new Map(
    [...groupBy(files, folderOf)].filter(
      ([folder, paths]) =>
        paths.some((path) => isLaravelMigration(texts.get(path) ?? "")) ||
        (isApplication &&
          folder === main &&
          !paths.some((path) => /Phinx\\|Doctrine\\Migrations/.test(texts.get(path) ?? ""))),
    ),
  );
  if (!folders.size && !(isApplication && dumps.length)) return;

  const composer = COMPOSER_FILES.map((name) => texts.get(inFolder(root, name))).join();
  const { groups, unregistered } = await groupFolders(found, search, root, folders, composer);
  if (!groups.has(main) && dumps.length && !search.isAside(main)) groups.set(main, []);
  const databases = new Databases((path) => read.find((file) => file.path === inFolder(root, path)));
  const framework = search.version ? { version: search.version } : detected;
  const dumped = dumps.map((path) => DUMP.exec(path)?.[1] ?? "");
  for (const [name, paths] of groups) {
    const byConnection = new Map<string, string[]>(paths.length ? [] : [[DEFAULT_CONNECTION, []]]);
    const running = withoutOverridden(paths, main);
    for (const path of paths.filter((each) => !running.has(each)))
      found.skipped.push({ name: path, files: [path], why: OVERRIDDEN });
    for (const path of running) {
      for (const connection of connectionsIn(texts.get(path) ?? "", databases)) addTo(byConnection, connection, path);
    }
    for (const [connection, own] of byConnection) {
      const isMain = connection === DEFAULT_CONNECTION;
      const evidence = isMain ? databases.evidence(dumped) : databases.of(connection);
      const isDumped = (each: string) => (isMain ? name === main && databases.mayBeMain(each) : each === connection);
      found.candidates.push({
        name: isMain ? name : `${name} (${connection})`,
        layout: "laravel",
        root,
        files: own,
        unregistered: name === main ? unregistered : undefined,
        dump: dumps.find((_, at) => isDumped(dumped[at] ?? "")),
        framework,
        evidence: evidence ?? ANY_COMMON_DIALECT,
        portable: isMain || !evidence,
      });
    }
  }
}

const isLaravelMigration = (text: string): boolean =>
  /\bSchema::\w|Illuminate\\Database\\Migrations/.test(text) && /\bextends\b|function\s+up\b/.test(text);

/** Gives the files of each database by the name of its set, and adds the folders that never run to `found`. */
async function groupFolders(
  found: Found,
  search: Search,
  root: string,
  folders: ReadonlyMap<string, string[]>,
  composer: string,
) {
  const { tree, explicit, includes, isAside } = search;
  const main = inFolder(root, MAIN_FOLDER);
  const others = [...folders.keys()].filter((folder) => folder !== main && !isAside(folder));
  const isProvider = (path: string) => PROVIDER.test(path) && isWithin(root, path) && !isAside(folderOf(path));
  const providers = await readTexts(tree, others.length ? [...tree.paths].filter(isProvider) : []);
  const registered = new Set(
    [...providers].flatMap(([path, text]) => registeredBy(path, text, root, [...others, main])),
  );
  const isPackage = !tree.paths.has(inFolder(root, "artisan")) && !folders.has(main);
  const groups = new Map<string, string[]>();
  const unregistered: string[] = [];
  const isModule = await moduleFolders(tree, root, others.length ? composer : "");
  for (const [folder, all] of folders) {
    // An application copies each stub under a timestamp of its own, so their order is not known.
    for (const stub of isAside(folder) ? [] : all.filter(isStub)) groups.set(stub, [stub]);
    const files = all.filter((path) => !isStub(path));
    if (!files.length) continue;
    const isSubfolder = upwardsFrom(folderOf(folder)).some((each) => folders.has(each));
    const isNamed = explicit && (!isSubfolder || !includes(inFolder(folderOf(folder), "0_a.php")));
    const runs =
      folder === main || registered.has(folder) || isModule(folder) || isNamed || (isPackage && !isSubfolder);
    if (isAside(folder)) found.skipped.push({ name: folder, files, why: ASIDE });
    else if (OTHER_DATABASE.test(folder.slice(root.length)) && isWithin(main, folder)) groups.set(folder, files);
    else if (runs) groups.set(main, [...(groups.get(main) ?? []), ...files]);
    else {
      found.skipped.push({ name: folder, files, why: UNREGISTERED });
      if (!isSubfolder && /\/migrations$/i.test(folder) && !OTHER_DATABASE.test(folder)) unregistered.push(...files);
    }
  }
  return { groups, unregistered };
}

/** Of files with the same name only one runs, and the application's own wins. */
function withoutOverridden(paths: readonly string[], main: string): Set<string> {
  const isOwn = (path: string) => Number(folderOf(path) === main);
  const ordered = paths.toSorted((left, right) => isOwn(left) - isOwn(right) || compareText(left, right));
  return new Set(new Map(ordered.map((path) => [nameOf(path), path])).values());
}
