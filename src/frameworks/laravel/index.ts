import type { Framework } from "../../migrations/framework.js";
import { hasMatch } from "../../source/path-matcher.js";
import { isWithin } from "../../source/tree-paths.js";
import { LARAVEL_RELEASES } from "./detect/versions.js";

const COMPOSER = /(^|\/)composer\.(json|lock)$/;
const MIGRATION = /(^|\/)(\d[^/]*|migrations?\/(.*\/)?[^/]*)_[^/]*\.php(\.stub)?$/i;
const DUMP_OR_PREFIX = /(^|\/)(database\/schema\/[^/]+|config\/database\.php)$/;

/** Where macros and the migrations' own helpers usually are. */
const HELPER = /(migrations?\/.*|ServiceProvider|(macro|mixin).*)\.php$/i;

export const laravel: Framework = {
  layouts: ["laravel"],
  version: {
    option: "laravel-version",
    help: "Laravel's version (default: from composer.lock)",
    parse: LARAVEL_RELEASES.parse,
  },
  language: {
    files: /\.php(\.stub)?$/i,
    fence: "php",
    commentMarks: ["//", "#", "/*"],
    emptyBlock: /\{\s*\}\s*\)/,
    otherStrings: /<<<[ \t]*['"]?(?<label>\w+)['"]?(?=\r?\n)[^]*?\n[ \t]*\k<label>\b/,
  },

  watches: (path) => [COMPOSER, MIGRATION, DUMP_OR_PREFIX, HELPER].some((pattern) => pattern.test(path)),
  mayLoad: (path, { root }) => isWithin(root, path) && path.endsWith(".php"),

  holdsMigrations(pattern, tree) {
    // `schema:dump --prune` leaves an application with only its dump.
    const isPruned = /(^|\/)database\/migrations$/.test(pattern);
    return (
      hasMatch(tree, pattern, /_[^/]*\.php(\.stub)?$/) ||
      (isPruned && hasMatch(tree, pattern.replace(/migrations$/, "schema"), /-schema\.(sql|dump)$/))
    );
  },

  detect: async (search) => (await import("./detect/find-laravel-sets.js")).findLaravelSets(search),
  read: async (set, tree) => (await import("./history.js")).readLaravelHistory(set, tree),
};
