import type { Framework } from "../../migrations/framework.js";
import { hasMatch } from "../../source/path-matcher.js";
import { parseRailsVersion } from "./detect/rails-releases.js";

const BUNDLE = /(^|\/)(Gemfile(\.lock)?|gems\.(rb|locked)|[^/]+\.gemspec)$/;
const MIGRATION_OR_DUMP = /(^|\/)(\d[^/]*|[^/]*schema)\.rb$/i;

export const rails: Framework = {
  layouts: ["rails"],
  version: {
    option: "rails-version",
    help: "Active Record's version (default: from Gemfile.lock)",
    parse: parseRailsVersion,
  },
  language: { files: /\.rb$/i, fence: "ruby", commentMarks: ["#"] },

  watches: (path) => BUNDLE.test(path) || MIGRATION_OR_DUMP.test(path),

  holdsMigrations(pattern, tree) {
    // An application may have pruned all its migrations, and then has only its dump.
    const isPruned =
      /(^|\/)db\/migrate$/.test(pattern) &&
      ["schema.rb", "structure.sql"].some((dump) => tree.paths.has(pattern.replace(/migrate$/, dump)));
    return isPruned || hasMatch(tree, pattern, /(^|\/)\d[^/]*\.rb$/i);
  },

  detect: async (search) => (await import("./detect/find-rails-sets.js")).findRailsSets(search),
  read: async (set, tree) => (await import("./history.js")).readRailsHistory(set, tree),
};
