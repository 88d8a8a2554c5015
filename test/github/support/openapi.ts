import { readFileSync } from "node:fs";
import Ajv from "ajv";

const descriptions = new Map();
const strict = new Ajv({ strict: false, validateFormats: false });
const coercing = new Ajv({ strict: false, validateFormats: false, coerceTypes: true });

function operationsOf(description: string) {
  if (!descriptions.has(description)) {
    const file = new URL(`../../fixtures/github/${description}.json`, import.meta.url);
    const operations = JSON.parse(readFileSync(file, "utf8")).map((operation) => ({
      ...operation,
      pattern: new RegExp(`^${operation.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
    }));
    descriptions.set(description, operations);
  }
  return descriptions.get(description);
}

/** Finds a request's operation in GitHub's own description of its API. Throws if the request does not match it. */
export function matchOperation(description: string, method: string, url: URL, body: unknown) {
  const operation = operationsOf(description).find((each) => each.method === method && each.pattern.test(url.pathname));
  if (!operation)
    throw new Error(`${method} ${url.pathname} is not among the operations of scripts/openapi-extract.js`);

  const inPath = Object.entries(operation.pattern.exec(url.pathname).groups);
  const parameters = Object.fromEntries([
    ...inPath.map(([key, value]) => [key, decodeURIComponent(value)]),
    ...url.searchParams,
  ]);
  if (!coercing.validate(operation.parameters, parameters))
    throw new Error(`${operation.id}: ${coercing.errorsText()}`);
  if (!strict.validate(operation.body, body)) throw new Error(`${operation.id}: ${strict.errorsText()}`);
  return { name: operation.id, parameters };
}
