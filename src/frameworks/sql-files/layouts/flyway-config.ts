import type { FileTree } from "../../../source/file-tree.js";
import { readTexts } from "../../../source/read-texts.js";
import { inFolder, upwardsFrom } from "../../../source/tree-paths.js";

export interface FlywayConfig {
  /** By name in lower case. */
  placeholders: Map<string, string>;
  defaultSchema?: string | undefined;
  /** The word after `jdbc:`, and the file that has it. */
  driver?: { word: string; path: string } | undefined;
}

const FILES = [
  ...["flyway.conf", "flyway.toml", "flyway.properties", "conf/flyway.conf", "conf/flyway.toml"],
  ...["application.properties", "application.yml", "application.yaml"],
];

/** Reads Flyway's own files and Spring's, in the migrations' folder and above it. The nearest wins. */
export async function readFlywayConfig(folder: string, tree: FileTree): Promise<FlywayConfig> {
  const paths = upwardsFrom(folder).flatMap((each) => FILES.map((name) => inFolder(each, name)));
  const config: FlywayConfig = { placeholders: new Map() };
  for (const [path, text] of await readTexts(tree, paths)) {
    for (const [key, value] of settingsIn(text)) {
      const word = /jdbc:(?:tc:)?(\w+):/.exec(value)?.[1];
      // An embedded database in a Spring file is for development only.
      if (word && !/^(h2|hsqldb|derby)$/.test(word)) config.driver ??= { word, path };
      if (value.includes("${")) continue;
      const name = /flyway\.placeholders\.(.+)/.exec(key)?.[1];
      if (name && !config.placeholders.has(name)) config.placeholders.set(name, value);
      if (/flyway\.default-?schema$/.test(key)) config.defaultSchema = value;
      if (/(flyway|environments\.default)\.schemas$/.test(key)) config.defaultSchema ??= /\w+/.exec(value)?.[0];
    }
  }
  if (config.defaultSchema) config.placeholders.set("flyway:defaultschema", config.defaultSchema);
  return config;
}

/** The plain `key = value` and `key: value` lines of a properties, TOML or YAML file, under their full keys. */
function* settingsIn(text: string): Generator<[string, string]> {
  let parents: { indent: number; key: string }[] = [];
  for (const line of text.split(/\r?\n/)) {
    const table = /^\[([\w.-]+)\]/.exec(line)?.[1];
    if (table) parents = [{ indent: -1, key: table }];
    const [, indent = "", key, separator, value = ""] = /^(\s*)"?([\w.-]+)"?\s*([=:])(.*)/.exec(line) ?? [];
    if (!key) continue;
    parents = parents.filter((parent) => parent.indent < indent.length);
    const bare = value.replace(/\s#.*/, "").trim();
    if (!bare && separator === ":") parents.push({ indent: indent.length, key });
    else
      yield [[...parents.map((parent) => parent.key), key].join(".").toLowerCase(), bare.replace(/^["']|["']$/g, "")];
  }
}
