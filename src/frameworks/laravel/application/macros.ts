import type { MigrationRun } from "../migration/migration-run.js";
import { nodesIn } from "../../../languages/php/ast.js";
import { callMethod, callValue } from "../../../languages/php/calls.js";
import { baseName, namespacesOf } from "../../../languages/php/parse.js";
import { Instance, newScope, textOf, type Call, type Value } from "../../../languages/php/values.js";

/** The methods that an application adds to Laravel's classes with `macro()` and `mixin()`. */
export class Macros {
  readonly #defined = new Map<string, Value | undefined>();

  constructor(private readonly run: MigrationRun) {}

  define(className: string, { args: [name, callable] }: Call): null {
    this.#defined.set(`${className} ${textOf(name) ?? ""}`, callable);
    return null;
  }

  /** Calls a macro of any of these classes. Gives undefined if there is none. */
  call(classNames: readonly string[], self: Value, call: Call): Value | undefined {
    for (const className of classNames) {
      const key = `${className} ${call.name}`;
      if (!this.#defined.has(key)) this.#defined.set(key, this.#find(className, call.name));
      const macro = this.#defined.get(key);
      if (macro) return callValue(this.run.vm, macro, call, self);
    }
    return undefined;
  }

  /** Evaluates only the registration, and not the provider around it. */
  #find(className: string, name: string): Value | undefined {
    const { vm, environment } = this.run;
    const files = environment.sources.booting(new RegExp(`${className}(::| as \\w+;[^]*::)(macro|mixin)`));
    for (const namespace of files.flatMap(namespacesOf)) {
      for (const node of namespace.statements.flatMap((statement) => [...nodesIn(statement)])) {
        if (node.kind !== "call" || node.what.kind !== "staticlookup") continue;
        const { what: target, offset: method } = node.what;
        if (target.kind !== "name" || method.kind !== "identifier") continue;
        if (baseName(namespace.resolve(target.name)) !== className || !/^(macro|mixin)$/.test(method.name)) continue;
        const argument = (at: number) => vm.evaluate(node.arguments[at] ?? null, newScope(namespace));
        const first = argument(0);
        if (first === name) return argument(1);
        if (first instanceof Instance && first.type.methods.has(name.toLowerCase()))
          return callMethod(vm, first, { name, args: [] });
      }
    }
    return undefined;
  }
}
