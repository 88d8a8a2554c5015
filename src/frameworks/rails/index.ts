import type { Framework } from "../../migrations/framework.js";
import { hasMatch } from "../../source/path-matcher.js";
import { RAILS_RELEASES } from "./detect/rails-releases.js";
import { mayLoad, watches } from "./watched-paths.js";

export const rails: Framework = {
  layouts: ["rails"],
  version: {
    option: "rails-version",
    help: "Active Record's version (default: from Gemfile.lock)",
    parse: RAILS_RELEASES.parse,
  },
  language: {
    files: /\.rb$/i,
    fence: "ruby",
    commentMarks: ["#"],
    emptyBlock: /\bdo(?: *\|[^|]*\|)?\s+end\b/,
    otherStrings: /%[qQ]?(?:\((?:[^()]|\([^()]*\))*\)|\{[^}]*\}|\[[^\]]*\]|\|[^|]*\|)/,
  },

  watches,
  mayLoad,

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
