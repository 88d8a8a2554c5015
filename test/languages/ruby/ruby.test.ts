import { describe, expect, test } from "vitest";
import { Inflector } from "../../../src/frameworks/rails/application/inflector.js";
import { callConditionally } from "../../../src/languages/ruby/dispatch.js";
import { Interpreter } from "../../../src/languages/ruby/interpreter.js";
import { parseRuby } from "../../../src/languages/ruby/parse.js";
import { outlineOf } from "../../../src/languages/ruby/values.js";
import { SourceFile } from "../../../src/source/source-file.js";
import { GAP } from "../../../src/support/unknown.js";
import recorded from "../../fixtures/ruby-expressions.json" with { type: "json" };

/** The value of the last statement as `to_s` gives it, with `?` for what is not known. */
function evaluate(code) {
  const vm = new Interpreter({
    inflector: new Inflector(),
    methodMissing: (_receiver, call) => callConditionally(vm, call.block, "unknown"),
    fileOfConstant: () => undefined,
    requiredFile: () => undefined,
    aside: (work) => work(),
    unsupported() {},
  });
  const file = parseRuby(new SourceFile("test.rb", code));
  const scope = { frame: { file, nesting: [] }, self: vm.main, definee: vm.root, locals: new Map() };
  return outlineOf(vm.evaluate(file.program.statements, scope)).replaceAll(GAP, "?");
}

describe("gives what Ruby 3.1 with Active Support gave", () => {
  test.each(recorded)("%s", (code, value) => expect(evaluate(code)).toBe(value));
});

describe("never treats a guess as a known value", () => {
  test.each([
    ['x = "a"; x = "b" if ENV["X"]; x', "?"],
    ['x = "a"; x = "a" if ENV["X"]; x', "a"],
    ['x = "a"; if ENV["X"] then x += "b" else x = "ab" end; x', "ab"],
    ['x = +"a"; x = +"b" if ENV["X"]; x << "c"; x.end_with?("c")', "true"],
    ['x = "a"; User.find_each { x += "b" if ENV["X"] }; x.start_with?("abb")', "?"],
    ['x = "a"; User.find_each { x = "b" }; x', "?"],
    ['h = { name: "a" }; h[:name] = "b" if ENV["X"]; h[:name]', "?"],
    ['h = { name: "a", other: 1 }; h[:other] = 2 if ENV["X"]; h[:name]', "a"],
    ['list = ["a"]; list << "b" if ENV["X"]; list.join', "?"],
    ["list = %w[b a]; list.sort!; list.first", "?"],
    ['def m; return "a" if ENV["X"]; "b"; end; m', "?"],
    ['"index_#{User.count}_on_x".upcase', "INDEX_?_ON_X"],
    ["{ **User.options }[:name]", "?"],
    ['{ name: "a", **User.options }[:name]', "?"],
    ['ENV["X"] && false', "false"],
    ['("a" * 200).match?(/(a+)+b/)', "?"],
  ])("%s", (code, value) => expect(evaluate(code)).toBe(value));
});

describe("stops at its budget", () => {
  test.each([
    ["loop {}", /steps/],
    ["while true; end", /steps/],
    ["def m = m; m", /deeper/],
    ['s = "a"; loop { s += s }', /steps/],
    ["a = [1]; loop { a += a }", /steps/],
    ['"a" * 10_000_000_000', /steps/],
    ["a = []; 40.times { a = [a, a] }; a.flatten(40)", /steps/],
  ])("%s", (code, reason) => expect(() => evaluate(code)).toThrow(reason));
});
