import { readFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { Ajv } from "ajv";
import { format } from "prettier";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseConfigFile } from "../../src/config/config-file.js";
import { configSchema } from "../../src/config/config-schema.js";
import { RULES } from "../../src/rules/index.js";
import { SourceFile } from "../../src/source/source-file.js";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const PUBLISHED = "schema/namecheck.schema.json";
const accepts = (yaml: string) => new Ajv().validate(JSON.parse(read(PUBLISHED)), parse(yaml));

test("the published schema is the validator's (update it with `vitest run -u`)", async () => {
  const schema = toJsonSchema(configSchema(RULES), { typeMode: "output", ignoreActions: ["raw_check"] });
  const text = await format(JSON.stringify({ title: "namecheck.yml", ...schema }), { parser: "json", printWidth: 120 });
  await expect(text).toMatchFileSnapshot(`../../${PUBLISHED}`);
});

test("the schema and the validator accept every config in the manual", () => {
  const examples = [...read("docs/configuration.md").matchAll(/```yaml\n([^]*?)```/g)].map(([, yaml]) => yaml);
  expect(examples.length).toBeGreaterThan(2);
  for (const yaml of examples) {
    expect(accepts(yaml), yaml).toBe(true);
    expect(parseConfigFile(new SourceFile("example.yml", yaml), RULES)).toEqual(parse(yaml));
  }
});

test.each(["dialect: mysql", "fail-on: always", "rules: { opaque: off }", "sets: [{ name: a }]", "version: 2"])(
  "the schema refuses %s",
  (yaml) => expect(accepts(yaml)).toBe(false),
);
