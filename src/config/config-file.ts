import { safeParse, type BaseIssue } from "valibot";
import { isMap, isNode, isScalar, isSeq, parseDocument, visit, type Document } from "yaml";
import type { RuleDefaults } from "../findings/levels.js";
import { CannotRunError } from "../support/errors.js";
import type { SourceFile } from "../source/source-file.js";
import { configSchema, type ConfigFile } from "./config-schema.js";
import { splitList } from "./values.js";

/** Throws the file's first fault, with its line. */
export function parseConfigFile(file: SourceFile, rules: readonly RuleDefaults[]): ConfigFile {
  const fault = (offset: number, message: string) =>
    new CannotRunError(`${file.path}:${file.lineAt(offset)}: ${message}`);
  const document = parseDocument(file.text, { merge: true, prettyErrors: false, logLevel: "error" });
  const [syntax] = document.errors;
  if (syntax) throw fault(syntax.pos[0], `This is not valid YAML: ${syntax.message}.`);

  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      throw fault(alias.range?.[0] ?? 0, `No anchor is called ${alias.source}. Quote a glob that starts with *.`);
    },
    Pair(_, { key, value }) {
      // As a number, 7.0 would lose its second part.
      if (
        isScalar(key) &&
        String(key.value).endsWith("-version") &&
        isScalar(value) &&
        typeof value.value === "number"
      ) {
        value.value = value.source;
      }
    },
  });
  let content: unknown;
  try {
    content =
      document.toJS({ reviver: (key, value) => (typeof key === "string" ? (value ?? undefined) : value) }) ?? {};
  } catch (error) {
    throw fault(0, `This is not valid YAML: ${(error as Error).message}.`);
  }
  if (Array.isArray(content)) throw fault(0, "Expected `key: value` pairs.");

  const result = safeParse(configSchema(rules), content);
  if (!result.success) {
    const issue = mostTelling(result.issues);
    throw fault(offsetOf(document, issue.path?.map(({ key }) => key) ?? []), issue.message);
  }
  const names = result.output.sets?.map((set) => set.name ?? splitList(set.migrations).join(", ")) ?? [];
  const repeated = names.findIndex((name, at) => names.indexOf(name) < at);
  if (repeated >= 0) {
    throw fault(offsetOf(document, ["sets", repeated]), `Two sets are called ${JSON.stringify(names[repeated])}.`);
  }
  return result.output;
}

/** A later format explains every other fault, and a misspelt key explains a missing one. */
function mostTelling(issues: [BaseIssue<unknown>, ...BaseIssue<unknown>[]]): BaseIssue<unknown> {
  return (
    issues.find(({ path }) => path?.[0].key === "version") ??
    issues.find(({ expected }) => expected === "never") ??
    issues[0]
  );
}

/** Where the deepest part of the path that is written down starts. */
function offsetOf(document: Document, path: readonly unknown[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const place = pair?.key ?? node;
    if (isNode(place)) offset = place.range?.[0] ?? offset;
  }
  return offset;
}
