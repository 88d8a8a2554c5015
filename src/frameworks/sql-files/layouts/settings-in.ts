import { nameOf } from "../../../source/tree-paths.js";

/** A setting's full key in lower case, such as `spring.flyway.out-of-order`, and its value. Lists are joined by commas. */
export type Setting = [key: string, value: string];

/** The literal settings in a properties, TOML or YAML file, or those of Flyway's plugin in a Maven or Gradle build. */
export function settingsIn(path: string, text: string): Setting[] {
  if (nameOf(path) === "pom.xml") return mavenSettings(text);
  return lineSettings(/\.gradle(\.kts)?$/.test(path) ? gradleBlock(text) : text);
}

const unquoted = (value: string) => value.trim().replace(/^["']|["']$/g, "");

function lineSettings(text: string): Setting[] {
  const unwrapped = text
    .replace(/\\\r?\n\s*/g, "")
    .replace(/([=:][ \t]*)\[([^[\]]*)\]/g, (_, key: string, items: string) => {
      const list = items.replace(/\s#.*/g, "").split(",").map(unquoted);
      return key + list.filter(Boolean).join();
    });
  const settings: Setting[] = [];
  let parents: { indent: number; key: string }[] = [];
  const add = (value: string, ...keys: string[]) => {
    const key = [...parents.map((parent) => parent.key), ...keys].join(".").toLowerCase();
    const last = settings.at(-1);
    if (last?.[0] === key && !keys.length) last[1] += `,${unquoted(value)}`;
    else settings.push([key, unquoted(value)]);
  };
  for (const line of unwrapped.split(/\r?\n/).map((each) => each.replace(/\s#.*/, ""))) {
    const table = /^\[([\w.-]+)\]/.exec(line)?.[1];
    if (table) parents = [{ indent: -1, key: table }];
    const item = /^\s*- (.*)/.exec(line)?.[1];
    if (item) add(item);
    const [, indent = "", key, separator, value = ""] = /^(\s*)"?([%\w.-]+)"?\s*([=:])(.*)/.exec(line) ?? [];
    if (!key) continue;
    parents = parents.filter((parent) => parent.indent < indent.length);
    if (!value.trim() && separator === ":") parents.push({ indent: indent.length, key });
    else add(value, key);
  }
  return settings;
}

/** The `flyway { … }` block, rewritten as TOML. */
function gradleBlock(text: string): string {
  const block = /^([ \t]*)flyway\s*\{([^]*?)^\1\}/m.exec(text)?.[2] ?? "";
  const lines = block
    .replace(/\b(?:arrayOf|listOf)\(([^()]*)\)/g, "[$1]")
    .replace(/\bplaceholders\s*=\s*(?:mapOf\(([^()]*)\)|\[([^[\]]*)\])/, (_, kotlin?: string, groovy?: string) =>
      (kotlin ?? groovy ?? "").replace(/["']?([\w.]+)["']?\s*(?::|\bto\b)([^,]*),?/g, "\nplaceholders.$1=$2"),
    )
    .replace(/\s\/\/.*/g, "")
    // An unquoted value is a variable, whose value is not known.
    .replace(/^(\s*[\w.]+\s*=\s*)(?!true|false)(?=[a-z_])(.*)/gim, "$1${$2}");
  return `[flyway]\n${lines}`;
}

function mavenSettings(text: string): Setting[] {
  const xml = text.replace(/<!--[^]*?-->/g, "");
  const plugin = /flyway-maven-plugin<[^]*?<configuration>([^]*?)<\/configuration>/.exec(xml)?.[1] ?? "";
  const elements = (within: string) => [...within.matchAll(/<([\w.-]+)>([^]*?)<\/\1>/g)];
  const properties = [...xml.matchAll(/<(flyway\.[\w.-]+)>([^<]*)</g)];
  const setting = (key: string, value: string): Setting => [key.toLowerCase(), value.trim()];
  return [
    ...elements(plugin).flatMap(([, key = "", body = ""]) => {
      const children = elements(body);
      if (key === "placeholders")
        return children.map(([, name = "", value = ""]) => setting(`flyway.placeholders.${name}`, value));
      return [
        setting(`flyway.${key}`, children.length ? children.map(([, , value = ""]) => value.trim()).join() : body),
      ];
    }),
    ...properties.map(([, key = "", value = ""]) => setting(key, value)),
  ];
}
