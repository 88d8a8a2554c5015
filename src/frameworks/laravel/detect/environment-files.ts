export const ENV_EXAMPLE = ".env.example";
export const TEST_CONFIGS = ["phpunit.xml", "phpunit.xml.dist", "phpunit.dist.xml"];

export function parseDotEnv(text: string): Map<string, string> {
  const lines = text.matchAll(/^[ \t]*(?:export[ \t]+)?(\w+)[ \t]*=[ \t]*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s#]*))/gm);
  return new Map(Array.from(lines, ([, key = "", double, single, bare]) => [key, double ?? single ?? bare ?? ""]));
}

/** The variables that PHPUnit sets, with `<env>` or `<server>`. */
export function parseTestVariables(xml: string): Map<string, string> {
  const elements = xml.replace(/<!--[^]*?(-->|$)/g, "").matchAll(/\sname="(\w+)"\s+value="([^"]*)"/g);
  return new Map(Array.from(elements, ([, name = "", value = ""]) => [name, value]));
}
