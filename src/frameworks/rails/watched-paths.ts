import type { MigrationSet } from "../../migrations/migration-set.js";
import { isWithin } from "../../source/tree-paths.js";

const BUNDLE = /(^|\/)(Gemfile(\.lock)?|gems\.(rb|locked)|[^/]+\.gemspec)$/;
const MIGRATION_OR_DUMP = /(^|\/)(\d[^/]*|[^/]*schema)\.rb$/i;
export const RUBY_IN_MIGRATION_FOLDER = /(^|\/)db\/[^/]*migrat[^/]*\/(.*\/)?([^/]+\.rb|[^/.]+)$/i;

const LIBRARY =
  /(^|\/)(lib\/(?!(tasks|generators)\/)|db\/(?!seeds|data\/)|config\/(initializers\/|(application|environment)\.rb))/;
/** Most changes touch `app/`, so only the paths there that suggest a migration's helper are watched. */
const HELPER_IN_APP = /(^|\/)app\/(models\/concerns\/|.*(migrat|schema|database))/;
const TEST = /(^|\/)(spec|test)\//;

const isSupport = (path: string): boolean =>
  path.endsWith(".rb") && (LIBRARY.test(path) || HELPER_IN_APP.test(path)) && !TEST.test(path);

export const watches = (path: string): boolean =>
  BUNDLE.test(path) || MIGRATION_OR_DUMP.test(path) || RUBY_IN_MIGRATION_FOLDER.test(path) || isSupport(path);

export const mayLoad = (path: string, { root }: MigrationSet): boolean => isWithin(root, path) && isSupport(path);
