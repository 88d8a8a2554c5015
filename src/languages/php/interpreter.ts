import { Budget } from "../../support/budget.js";
import type { LanguageHost } from "../runtime/evaluation.js";
import { Uncertainty } from "../runtime/uncertainty.js";
import { UNKNOWN } from "../../support/unknown.js";
import type { Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import type { ClassNode, Node } from "./ast.js";
import { PhpClass } from "./classes.js";
import { evaluateExpression } from "./expressions.js";
import { isClass, namespacesOf, type Namespace } from "./parse.js";
import { evaluateStatement } from "./statements.js";
import { arrayOf, newScope, outlineOf, type Call, type Cell, type Closure, type Scope, type Value } from "./values.js";

/** What the program runs against. The interpreter knows PHP, and the host knows the framework. */
export interface Host extends LanguageHost {
  /** The repository's files that may define a class or a function, and the one at a path. */
  filesOfClass(name: string): readonly SourceFile[];
  filesOfFunction(name: string): readonly SourceFile[];
  fileAt(path: string): SourceFile | undefined;
  /** Each answers a call that the repository's code does not define. */
  callFunction(call: Call): Value;
  callStatic(className: string, call: Call): Value;
  callMethod(receiver: Value, call: Call): Value;
  construct(className: string, call: Call): Value;
  /** Whether this class, whose source was not read, is known to set no property when it is constructed. */
  hasPlainConstructor(className: string): boolean;
  /** Runs `work`, and gives the first of these exception classes that the schema ended it with. */
  catching(exceptions: readonly string[], span: Span, work: () => void): string | undefined;
}

/** Evaluates the part of PHP that migrations are written in. Nothing is executed: what it cannot know is `Unknown`. */
export class Interpreter {
  readonly budget: Budget;
  readonly uncertainty = new Uncertainty<Value>();
  /** The calls under way, the outermost first. */
  readonly stack: Call[] = [];
  /** How often each call in the source has run. */
  readonly visits = new Map<Node, number>();
  readonly functions = new Map<string, Closure | undefined>();
  readonly constants = new Map<string, Value>();
  readonly #declarations = new Map<string, { node: ClassNode; namespace: Namespace }>();
  readonly #classes = new Map<string, PhpClass | undefined>();

  constructor(readonly host: Host) {
    this.budget = host.budget ?? new Budget();
  }

  /** Runs a file's top level, and gives what it returns. */
  load(file: SourceFile): Value {
    this.#declareClasses(file);
    let returned: Value = null;
    for (const namespace of namespacesOf(file)) {
      const scope = newScope(namespace);
      returned ??= this.uncertainty.until(scope, () => this.run(namespace.statements, scope));
    }
    return returned;
  }

  run(statements: readonly Node[], scope: Scope): null {
    for (const statement of statements) this.evaluate(statement, scope);
    return null;
  }

  evaluate(node: Node | null, scope: Scope): Value {
    if (!node) return null;
    this.budget.enter();
    try {
      const value = evaluateExpression(this, node, scope);
      if (value === undefined) return evaluateStatement(this, node, scope);
      return value;
    } finally {
      this.budget.leave();
    }
  }

  /** Charges for a value's size, so that the step budget bounds memory too. */
  sized(value: Value): Value {
    this.budget.spend(arrayOf(value)?.entries.size ?? outlineOf(value).length >> 4);
    return value;
  }

  store(cell: Cell, value: Value): void {
    if (cell.value !== value) this.uncertainty.changed(() => (cell.value = UNKNOWN));
    cell.value = value;
  }

  findClass(name: string): PhpClass | undefined {
    const key = name.toLowerCase();
    if (this.#classes.has(key)) return this.#classes.get(key);
    if (!this.#declarations.has(key)) for (const file of this.host.filesOfClass(name)) this.#declareClasses(file);
    const declaration = this.#declarations.get(key);
    if (!declaration) return undefined;
    // A class that is its own ancestor must not be found while it is built.
    this.#classes.set(key, undefined);
    const type = new PhpClass(this, declaration.node, declaration.namespace);
    this.#classes.set(key, type);
    return type;
  }

  #declareClasses(file: SourceFile): void {
    for (const namespace of namespacesOf(file)) {
      for (const node of namespace.statements) if (isClass(node)) this.declare(node, namespace);
    }
  }

  declare(node: ClassNode, namespace: Namespace): void {
    if (node.name) this.#declarations.set(namespace.qualify(node.name.name).toLowerCase(), { node, namespace });
  }
}
