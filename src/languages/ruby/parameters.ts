import * as prism from "@ruby/prism/src/nodes.js";
import { Unknown, UNKNOWN } from "../../support/unknown.js";
import { assign } from "./assignments.js";
import type { Interpreter } from "./interpreter.js";
import type { Scope } from "./scope.js";
import { RubyHash, SOME_ITEMS, Sym, type Proc, type Value } from "./values.js";

const nameIn = (node: prism.Node | null, fallback: string): string =>
  node && "name" in node && typeof node.name === "string" ? node.name : fallback;

/** Binds arguments as Ruby does, but accepts a wrong number of them. */
export function bindParameters(
  vm: Interpreter,
  parameters: prism.ParametersNode,
  given: readonly Value[],
  block: Proc | undefined,
  scope: Scope,
): void {
  const { requireds, optionals, rest, posts, keywords, keywordRest } = parameters;
  const forwards = keywordRest instanceof prism.ForwardingParameterNode;
  const args = [...given];
  const takesKeywords = !forwards && (keywords.length > 0 || keywordRest !== null);
  const last = args.at(-1);
  const options = new RubyHash();
  if (takesKeywords && last instanceof RubyHash && args.length > requireds.length + posts.length) {
    options.absorb(last);
    args.pop();
  }
  const open = args.includes(SOME_ITEMS);
  const next = (): Value => (open && args[0] === SOME_ITEMS ? UNKNOWN : (args.shift() ?? null));
  for (const parameter of requireds) assign(vm, parameter, next(), scope);
  for (const parameter of optionals) {
    if (!(parameter instanceof prism.OptionalParameterNode)) continue;
    scope.locals.set(parameter.name, args.length > posts.length ? next() : vm.evaluate(parameter.value, scope));
  }
  if (rest || forwards) scope.locals.set(nameIn(rest, "*"), args.splice(0, Math.max(0, args.length - posts.length)));
  for (const parameter of posts) assign(vm, parameter, next(), scope);
  for (const parameter of keywords) {
    const name = nameIn(parameter, "");
    let value = options.get(new Sym(name));
    if (value === undefined) {
      const hasDefault = parameter instanceof prism.OptionalKeywordParameterNode && !options.open;
      value = hasDefault ? vm.evaluate(parameter.value, scope) : UNKNOWN;
    }
    scope.locals.set(name, value);
    options.delete(new Sym(name));
  }
  if (keywordRest) scope.locals.set(nameIn(keywordRest, "**"), options);
  if (parameters.block) scope.locals.set(nameIn(parameters.block, "&"), block ?? null);
}

/** A block spreads one array over several parameters. */
export function bindBlockParameters(
  vm: Interpreter,
  node: prism.Node | null,
  given: readonly Value[],
  scope: Scope,
): void {
  const parameters = node instanceof prism.BlockParametersNode ? node.parameters : null;
  const numbered =
    node instanceof prism.NumberedParametersNode ? node.maximum : Number(node instanceof prism.ItParametersNode);
  const named = parameters
    ? parameters.requireds.length + parameters.optionals.length + parameters.posts.length
    : numbered;
  const [first] = given;
  let args = given;
  if (given.length === 1 && (named > 1 || (named === 1 && parameters?.rest))) {
    if (Array.isArray(first)) args = first;
    else if (first instanceof Unknown) args = [SOME_ITEMS];
  }
  if (parameters) bindParameters(vm, parameters, args, undefined, scope);
  for (let at = 0; at < numbered; at++)
    scope.locals.set(`_${at + 1}`, args[0] === SOME_ITEMS ? UNKNOWN : (args[at] ?? null));
}

/** The arguments of a bare `super`: the parameters' current values. */
export function currentArguments(parameters: prism.ParametersNode | null, { locals }: Scope): Value[] {
  if (!parameters) return [];
  const { requireds, optionals, rest, posts, keywords, keywordRest } = parameters;
  const valueOf = (node: prism.Node | null, fallback = "") => locals.get(nameIn(node, fallback)) ?? null;
  const spread = valueOf(rest, "*");
  const options = new RubyHash(keywords.map((node) => [new Sym(nameIn(node, "")), valueOf(node)]));
  options.absorb(valueOf(keywordRest, "**"));
  return [
    ...[...requireds, ...optionals].map((node) => valueOf(node)),
    ...(Array.isArray(spread) ? spread : []),
    ...posts.map((node) => valueOf(node)),
    ...(options.size || options.open ? [options] : []),
  ];
}
