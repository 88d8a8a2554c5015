import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Inflector } from "../../../../src/frameworks/rails/application/inflector.js";

const METHODS = ["singularize", "pluralize", "underscore", "camelize", "tableize"] as const;

/** Each row is a word and what real Active Support made of it, in the order of `METHODS`. */
const rows: string[][] = JSON.parse(
  readFileSync(new URL("../../../fixtures/recorded-inflections.json", import.meta.url), "utf8"),
);

test.each(METHODS)("%s agrees with Active Support", (method) => {
  const inflector = new Inflector();
  const column = METHODS.indexOf(method) + 1;
  expect(rows.map(([word]) => [word, inflector[method](word)])).toEqual(rows.map((row) => [row[0], row[column]]));
});

test("one application's rules do not reach another", () => {
  const custom = new Inflector();
  custom.add({ rule: "irregular", singular: "campus", plural: "campuses" });
  custom.add({ rule: "uncountable", words: ["sms"] });
  expect(["campuses", "sms"].map((word) => custom.singularize(word))).toEqual(["campus", "sms"]);
  expect(["campuses", "sms"].map((word) => new Inflector().singularize(word))).toEqual(["campuse", "sm"]);
});
