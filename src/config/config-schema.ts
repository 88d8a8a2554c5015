import * as v from "valibot";
import { parseDialect } from "../database/dialects/index.js";
import { LEVELS, type RuleDefaults } from "../findings/levels.js";
import { CannotRunError } from "../support/errors.js";
import { FRAMEWORKS, VERSION_OPTIONS } from "../frameworks/index.js";
import type { VersionOption } from "../migrations/framework.js";
import { DEFAULTS } from "./defaults.js";
import { placeholdersOf, TEMPLATE_KINDS, type TemplateKind } from "./templates.js";
import { FAIL_ON, repositoryPath, splitList, unknownWord } from "./values.js";

function mapping<Entries extends v.ObjectEntries>(keyWord: string, entries: Entries) {
  return v.strictObject(entries, ({ expected, input, path }) => {
    // A list passes for an object whose keys are numbers.
    if (Array.isArray(path?.at(-1)?.input)) return "Expected `key: value` pairs, not a list.";
    if (expected === "never") return unknownWord(keyWord, String(input), Object.keys(entries));
    return expected === "Object" ? "Expected `key: value` pairs." : `The key ${expected} is missing.`;
  });
}

const choice = <const Choices extends readonly string[]>(what: string, choices: Choices) =>
  v.pipe(
    v.string(`Expected one of: ${choices.join(", ")}.`),
    v.toLowerCase(),
    v.picklist(choices, ({ input }) => unknownWord(what, String(input), choices)),
  );

/** Validates a value with the parser that flags and inputs go through. */
const parsedBy = <Value>(parse: (value: Value) => unknown) =>
  v.rawCheck<Value>(({ dataset, addIssue }) => {
    try {
      if (dataset.typed) parse(dataset.value);
    } catch (error) {
      if (!(error instanceof CannotRunError)) throw error;
      addIssue({ message: error.message });
    }
  });

const described = <Schema extends v.GenericSchema>(description: string, schema: Schema, standard?: unknown) =>
  v.exactOptional(v.pipe(schema, v.description(description), v.metadata(standard ? { default: standard } : {})));

const text = v.pipe(v.string("Expected text. Quote it if it starts with {."), v.nonEmpty("Expected text."));

function listOf(parse: (item: string) => unknown) {
  const items = v.pipe(
    v.string(),
    parsedBy((list: string) => splitList(list).map(parse)),
  );
  return v.union([items, v.array(items)], "Expected a list, or text with commas between the items.");
}

const insideRepository = (path: string) => repositoryPath("", path.replace(/^(\.\.\/)+/, ""));
const paths = listOf(insideRepository);
const path = v.pipe(text, parsedBy<string>(insideRepository));
const dialects = listOf((dialect) => parseDialect(dialect));
const versionEntry = (version: VersionOption) =>
  described(
    version.help,
    v.pipe(
      v.union([v.string(), v.number()], "Expected a version such as 7.1.6."),
      parsedBy((written: string | number) => version.parse(String(written))),
    ),
  );
const versions = Object.fromEntries(VERSION_OPTIONS.map((version) => [version.option, versionEntry(version)]));

const template = (kind: TemplateKind) =>
  v.pipe(
    text,
    parsedBy((written: string) => {
      const known = placeholdersOf(kind);
      const fixed = written.replace(/\{([^{}]*)\}/g, (_, name: string) => {
        if (!known.includes(name)) throw new CannotRunError(unknownWord("placeholder", name, known));
        return "";
      });
      if (/[{}]/.test(fixed)) throw new CannotRunError(`The braces in ${JSON.stringify(written)} do not pair up.`);
    }),
  );

const keyed = <Key extends string, Schema>(keys: readonly Key[], schemaOf: (key: Key) => Schema) =>
  Object.fromEntries(keys.map((key) => [key, schemaOf(key)])) as Record<Key, Schema>;

const set = mapping("key", {
  name: described("What reports call the set.", text),
  migrations: v.pipe(
    paths,
    parsedBy<string | string[]>((list) => {
      if (!splitList(list).length) throw new CannotRunError("Expected at least one folder or glob.");
    }),
    v.description("The folders or globs that hold this database's migrations."),
  ),
  dialects: described("The databases that this set runs on.", dialects),
  layout: described(
    "The tool that runs the migrations.",
    choice(
      "layout",
      FRAMEWORKS.flatMap(({ layouts }) => layouts),
    ),
  ),
  dump: described(
    "The committed schema dump, or false to use none.",
    v.union([path, v.literal(false)], "Expected a path, or false."),
  ),
  ...versions,
});

export const configSchema = (rules: readonly RuleDefaults[]) =>
  mapping("key", {
    $schema: described("The address of this schema, for editors.", text),
    version: described(
      "The version of this file's format.",
      v.literal(1, "This release reads only `version: 1`. A later format needs a later release."),
      1,
    ),
    dialects: described("The databases to check, each with an optional @version. Detected when absent.", dialects),
    migrations: described("Folders or globs that hold migrations. Detected when absent.", paths),
    exclude: described("Folders or globs whose files are not migrations.", paths),
    ...versions,
    "working-directory": described("The folder to search. Other paths in this file start there.", path),
    "fail-on": described("The lowest level that fails the check.", choice("level", FAIL_ON), DEFAULTS.failOn),
    comment: described(
      "Whether the Action comments on pull requests.",
      v.boolean("Expected true or false."),
      DEFAULTS.comment,
    ),
    "open-pull-requests": described(
      "Whether the Action checks a change against the other open pull requests.",
      v.boolean("Expected true or false."),
      DEFAULTS.openPullRequests,
    ),
    "sarif-file": described("Where the Action writes a SARIF report.", text),
    rules: described(
      "A level for each rule.",
      mapping(
        "rule",
        Object.fromEntries(
          rules.map(({ name, level }) => [name, described(`The level of ${name}.`, choice("level", LEVELS), level)]),
        ),
      ),
    ),
    naming: described(
      "Name templates by kind, for suggestions and the naming-convention rule.",
      mapping(
        "kind",
        keyed(TEMPLATE_KINDS, (kind) =>
          described(`Placeholders: {${placeholdersOf(kind).join("}, {")}}.`, template(kind)),
        ),
      ),
    ),
    sets: described(
      "One entry for each database's migrations.",
      v.array(set, "Expected a list in which each set starts with `-`."),
    ),
  });

export type ConfigFile = v.InferOutput<ReturnType<typeof configSchema>>;
