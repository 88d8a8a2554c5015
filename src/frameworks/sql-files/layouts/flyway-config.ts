import { readTexts, type FileTree } from "../../../source/file-tree.js";
import { folderOf, isWithin } from "../../../source/tree-paths.js";
import { settingsIn } from "./settings-in.js";

export interface FlywayConfig {
  /** By name in lower case. */
  placeholders: Map<string, string>;
  /** The schemas that Flyway creates. */
  schemas: string[];
  defaultSchema?: string | undefined;
  /** The word after `jdbc:`, and the file that has it. */
  driver?: { word: string; path: string } | undefined;
  /** Each `locations` setting, with the folder of the project that has it. */
  locations: { project: string; list: string[] }[];
}

const CONFIG_FILE =
  /(^|\/)(flyway[\w.-]*\.(conf|toml|properties)|application(-[\w-]+)?\.(properties|ya?ml)|pom\.xml|build\.gradle(\.kts)?)$/;
/** Such a file's values hold in one environment only. */
const PROFILE = /(^|\/)(application-[\w-]+|flyway[.-][\w.-]+)\.\w+$/;

export const isFlywayConfig = (path: string): boolean => CONFIG_FILE.test(path) && !/(^|\/)src\/\w*test/i.test(path);

/** The folder of the project that a config or source file belongs to. */
export const projectOf = (path: string): string =>
  folderOf(path).replace(/(^|\/)(src\/[^/]+\/(resources|java|kotlin|scala|groovy)(\/.*)?|conf|config)$/, "");

/** Reads Flyway's own files, Spring's and the build's, in the projects that hold these files. The nearest wins. */
export async function readFlywayConfig(files: readonly string[], tree: FileTree): Promise<FlywayConfig> {
  const folders = [...new Set(files.map(folderOf))];
  const paths = [...tree.paths]
    .filter((path) => isFlywayConfig(path) && folders.some((folder) => isWithin(projectOf(path), folder)))
    .sort((left, right) => projectOf(right).length - projectOf(left).length || right.length - left.length);
  const config: FlywayConfig = { placeholders: new Map(), schemas: [], locations: [] };
  for (const [path, text] of await readTexts(tree, paths)) {
    for (const [key, value] of settingsIn(path, text)) {
      const list = value.split(",").map((item) => item.trim());
      if (/(flyway(\.datasources\.\w+|\.\w+)?|environments\.\w+)\.locations$/.test(key))
        config.locations.push({ project: projectOf(path), list });
      if (PROFILE.test(path) || key.startsWith("%")) continue;
      const word = /jdbc:(?:tc:)?(\w+):/.exec(value)?.[1];
      // An embedded database in a Spring file is for development only.
      if (word && !/^(h2|hsqldb|derby)$/.test(word)) config.driver ??= { word, path };
      if (/\$[{a-z]/i.test(value)) continue;
      const name = /flyway\.placeholders\.(.+)/.exec(key)?.[1];
      if (name && !config.placeholders.has(name)) config.placeholders.set(name, value);
      if (!value) continue;
      if (/flyway\.default-?schema$/.test(key)) config.defaultSchema ??= value;
      if (/(flyway|environments\.default)\.schemas$/.test(key) && !config.schemas.length) config.schemas = list;
    }
  }
  config.defaultSchema ??= config.schemas[0];
  if (config.defaultSchema) config.placeholders.set("flyway:defaultschema", config.defaultSchema);
  return config;
}
