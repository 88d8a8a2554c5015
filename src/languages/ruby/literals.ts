import * as prism from "@ruby/prism/src/nodes.js";
import { fromOutline, UNKNOWN } from "../../support/unknown.js";
import { toRegExp } from "./core/regexp.js";
import { on } from "./handlers.js";
import type { Interpreter } from "./interpreter.js";
import type { Scope } from "./scope.js";
import { oneOf, OneOf, outlineOf, Proc, Range, RubyHash, Sym, toArray, type Value } from "./values.js";

/** Evaluates the items of an array or the arguments of a call, spreading splats. */
export function evaluateList(vm: Interpreter, nodes: readonly prism.Node[], scope: Scope): Value[] {
  const values: Value[] = [];
  for (const node of nodes) {
    if (node instanceof prism.SplatNode || node instanceof prism.ForwardingArgumentsNode) {
      const named = node instanceof prism.SplatNode && node.expression;
      const spread = named ? vm.evaluate(named, scope) : anonymous(scope, "*");
      for (const value of vm.sized(toArray(spread))) values.push(value);
    } else {
      const value = vm.evaluate(node, scope);
      const isEmptyDoubleSplat = value instanceof RubyHash && value.keywords && !value.size && !value.open;
      if (!isEmptyDoubleSplat) values.push(value);
    }
  }
  return values;
}

/** The value of a parameter that has no name, such as `*` or `**`. */
export function anonymous(scope: Scope, name: string): Value {
  return scope.locals.get(name) ?? (scope.outer ? anonymous(scope.outer, name) : null);
}

function interpolate(vm: Interpreter, parts: readonly prism.Node[], scope: Scope): Value {
  const values = parts.map((part) => vm.evaluate(part, scope));
  const join = (items: Value[]) => fromOutline(vm.sized(items.map(outlineOf).join("")));
  const [varying, ...more] = new Set(values.filter((value) => value instanceof OneOf));
  // Two such values may depend on the same condition, so not every combination of them need occur.
  if (!varying || more.length) return join(values);
  return oneOf(varying.choices.map((choice) => join(values.map((value) => (value === varying ? choice : value)))));
}

export const literals = [
  ...on([prism.NilNode], () => null),
  ...on([prism.TrueNode], () => true),
  ...on([prism.FalseNode], () => false),
  ...on([prism.SelfNode], (_vm, _node, scope) => scope.self),
  ...on([prism.IntegerNode, prism.FloatNode], (_vm, node) => Number(node.value.toString())),
  ...on([prism.StringNode], (_vm, node) => node.unescaped.value),
  ...on([prism.SymbolNode], (_vm, node) => new Sym(node.unescaped.value)),
  ...on([prism.InterpolatedStringNode], (vm, node, scope) => interpolate(vm, node.parts, scope)),
  ...on([prism.InterpolatedSymbolNode], (vm, node, scope) => {
    const text = interpolate(vm, node.parts, scope);
    return typeof text === "string" ? new Sym(text) : text;
  }),
  ...on([prism.EmbeddedStatementsNode], (vm, node, scope) => vm.evaluate(node.statements, scope)),
  ...on([prism.EmbeddedVariableNode], (vm, node, scope) => vm.evaluate(node.variable, scope)),
  ...on([prism.ImplicitNode], (vm, node, scope) => vm.evaluate(node.value, scope)),
  ...on([prism.RegularExpressionNode, prism.InterpolatedRegularExpressionNode], (vm, node, scope) => {
    const source = "parts" in node ? interpolate(vm, node.parts, scope) : node.unescaped.value;
    if (typeof source !== "string" || node.isExtended()) return UNKNOWN;
    return toRegExp(source, (node.isIgnoreCase() ? "i" : "") + (node.isMultiLine() ? "s" : "")) ?? UNKNOWN;
  }),
  ...on([prism.XStringNode, prism.InterpolatedXStringNode], (vm, node, scope) => {
    vm.host.unsupported(scope.frame.file.span(node.location), "a shell command");
    return UNKNOWN;
  }),
  ...on([prism.ArrayNode], (vm, node, scope) => evaluateList(vm, node.elements, scope)),
  ...on([prism.HashNode, prism.KeywordHashNode], (vm, node, scope) => {
    const hash = new RubyHash();
    hash.keywords = node instanceof prism.KeywordHashNode;
    for (const element of node.elements) {
      if (element instanceof prism.AssocNode) {
        hash.set(vm.evaluate(element.key, scope), vm.evaluate(element.value, scope));
      } else if (element instanceof prism.AssocSplatNode) {
        hash.absorb(element.value ? vm.evaluate(element.value, scope) : anonymous(scope, "**"));
        vm.budget.spend(hash.size);
      }
    }
    return hash;
  }),
  ...on([prism.RangeNode], (vm, node, scope) => {
    const first = vm.evaluate(node.left, scope);
    const last = vm.evaluate(node.right, scope);
    const isEnd = (end: Value): end is number | null => end === null || Number.isInteger(end);
    return isEnd(first) && isEnd(last) ? new Range(first, last, node.isExcludeEnd()) : UNKNOWN;
  }),
  ...on([prism.LambdaNode], (_vm, node, scope) => new Proc({ node, scope }, true)),
];
