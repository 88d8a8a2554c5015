// Writes the part of GitHub's OpenAPI description against which the tests validate requests.
// The package is 400 MB, so it is not a dependency:
//
//     npm install --no-save @octokit/openapi@24 && node scripts/openapi-extract.js
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const DESCRIPTIONS = ["api.github.com", "ghes-3.17"];
const OPERATIONS = [
  "git/get-blob",
  "git/get-commit",
  "git/get-ref",
  "git/get-tree",
  "issues/create-comment",
  "issues/update-comment",
  "pulls/create-review",
  "pulls/list",
  "pulls/list-files",
  "pulls/update-review-comment",
  "repos/compare-commits-with-basehead",
  "repos/list-commits",
];
const OUT = new URL("../test/fixtures/github/", import.meta.url);

const read = (path) => readFileSync(createRequire(import.meta.url).resolve(`@octokit/openapi/${path}`), "utf8");

/** Inlines references, drops prose, and closes each object, since GitHub would silently ignore a misspelt field. */
function expand(node, document) {
  if (Array.isArray(node)) return node.map((item) => expand(item, document));
  if (!node || typeof node !== "object") return node;
  if (node.$ref) {
    const keys = node.$ref.split("/").slice(1);
    const target = keys.reduce((parent, key) => parent[key], document);
    return expand(target, document);
  }
  const entries = Object.entries(node)
    .filter(([key, value]) => !(["description", "example"].includes(key) && typeof value !== "object"))
    .map(([key, value]) => [key, expand(value, document)]);
  if (node.type === "object" && node.properties) entries.unshift(["additionalProperties", false]);
  return Object.fromEntries(entries);
}

function extract(id, document) {
  for (const [path, methods] of Object.entries(document.paths)) {
    const [method, operation] = Object.entries(methods).find(([, { operationId }]) => operationId === id) ?? [];
    if (!operation) continue;
    const parameters = expand(operation.parameters ?? [], document);
    return {
      id,
      method: method.toUpperCase(),
      path,
      parameters: {
        type: "object",
        additionalProperties: false,
        required: parameters.filter(({ required }) => required).map(({ name }) => name),
        properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
      },
      body: expand(operation.requestBody?.content["application/json"].schema ?? { type: "null" }, document),
    };
  }
  throw new Error(`${id} is not in the description`);
}

mkdirSync(OUT, { recursive: true });
for (const name of DESCRIPTIONS) {
  const document = JSON.parse(read(`generated/${name}.json`));
  const lines = OPERATIONS.map((id) => JSON.stringify(extract(id, document)));
  writeFileSync(new URL(`${name}.json`, OUT), `[\n${lines.join(",\n")}\n]\n`);
}
const { version } = JSON.parse(read("package.json"));
const credit = `The JSON files here are extracted by scripts/openapi-extract.js from @octokit/openapi ${version},
which packages GitHub's REST API description (https://github.com/github/rest-api-description, MIT).`;
writeFileSync(new URL("LICENSE", OUT), `${credit}\n\n${read("LICENSE")}`);
