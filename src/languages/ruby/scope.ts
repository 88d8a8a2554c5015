import type { RubyFile } from "./parse.js";
import type { Call, RubyModule, Value } from "./values.js";

/** A running method, class body or file: the target of `return`. */
export interface Frame {
  file: RubyFile;
  /** The enclosing classes and modules, the innermost first. */
  nesting: readonly RubyModule[];
  /** The call that is being answered, the modules that `super` looks in, and what a bare `super` passes on. */
  method?: { call: Call; remaining: readonly RubyModule[]; arguments(): Value[] };
  /** The values that a method may have returned so far. */
  returned?: Value[] | undefined;
}

export interface Scope {
  frame: Frame;
  self: Value;
  /** Where `def` puts a method. */
  definee: RubyModule;
  locals: Map<string, Value>;
  /** The scope that a block closes over. */
  outer?: Scope;
  /** The target of `break`. */
  loop?: object;
}

export function scopeAt(scope: Scope, depth: number): Scope {
  return depth > 0 && scope.outer ? scopeAt(scope.outer, depth - 1) : scope;
}
