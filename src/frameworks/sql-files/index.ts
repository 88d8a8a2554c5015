import type { Framework } from "../../migrations/framework.js";
import { hasMatch } from "../../source/path-matcher.js";
import { folderOf, upwardsFrom } from "../../source/tree-paths.js";
import { isCode, SQL_FILE } from "./layouts/layout.js";
import { SQL_LAYOUTS } from "./layouts/names.js";

export const sqlFiles: Framework = {
  layouts: SQL_LAYOUTS,
  language: {
    files: SQL_FILE,
    fence: "sql",
    commentMarks: ["--", "/*", "#"],
    otherStrings: /\$\$[^]*?\$\$|\$(?<tag>[a-z_]\w*)\$[^]*?\$\k<tag>\$/i,
  },

  watches: (path) => SQL_FILE.test(path) || /(^|\/)meta\/_journal\.json$/i.test(path) || isCode(path),
  holdsMigrations: (pattern, tree) => hasMatch(tree, pattern, SQL_FILE),

  runsAny: async (layout, files) => (await import("./layouts/index.js")).runsAny(layout, files),

  async detect(search, earlier) {
    // SQL files beside another framework's migrations are there for those to read.
    const taken = new Set(earlier.flatMap(({ files }) => files.map(folderOf)));
    const includes = (path: string) =>
      search.includes(path) && !upwardsFrom(folderOf(path)).some((folder) => taken.has(folder));
    return (await import("./detect/find-sql-sets.js")).findSqlSets({ ...search, includes }, earlier.length > 0);
  },
  read: async (set, tree) => (await import("./history.js")).readSqlHistory(set, tree),
};
