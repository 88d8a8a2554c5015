import { UNKNOWN } from "../../support/unknown.js";
import type { ClassNode, Node, Of } from "./ast.js";
import type { Interpreter } from "./interpreter.js";
import type { Namespace } from "./parse.js";
import { Instance, newScope, type Cell, type Value } from "./values.js";

/** A member, with the namespace of the class or trait that declares it. */
export interface Declared<Syntax> {
  node: Syntax;
  namespace: Namespace;
  owner: PhpClass;
}

/** A class, trait, interface or enum of the repository, with the members that it inherits. */
export class PhpClass {
  readonly name: string;
  readonly parent: PhpClass | undefined;
  /** The full name of the first ancestor that is not in the repository. */
  readonly foreignBase: string | undefined;
  /** By their names in lower case. */
  readonly methods = new Map<string, Declared<Of<"method">>>();
  readonly cases: string[] = [];
  readonly #properties = new Map<string, Declared<Node | null>>();
  /** Constants and enum cases by name, and static properties by `$name`. */
  readonly #statics = new Map<string, Declared<Node | null> & { cell?: Cell }>();

  constructor(
    private readonly vm: Interpreter,
    readonly node: ClassNode,
    readonly namespace: Namespace,
  ) {
    this.name = node.name ? namespace.qualify(node.name.name) : "class@anonymous";
    const [base, ...interfaces] = [node.extends ?? [], node.implements ?? []]
      .flat()
      .map(({ name }) => namespace.resolve(name));
    const ancestors = [base ?? [], interfaces].flat().map((name) => vm.findClass(name));
    for (const ancestor of ancestors) if (ancestor) this.#inherit(ancestor);
    this.parent = node.extends ? ancestors[0] : undefined;
    this.foreignBase = this.parent ? this.parent.foreignBase : node.extends ? base : undefined;
    this.#declare(node, namespace);
  }

  /** A constant, an enum case or a static property. It is evaluated on first use, as in PHP. */
  staticCell(name: string): Cell | undefined {
    const member = this.#statics.get(name);
    if (!member || member.cell) return member?.cell;
    const cell = (member.cell = { value: UNKNOWN as Value });
    cell.value = this.#initialValue(member);
    if (this.cases.includes(name)) {
      const instance = new Instance(this);
      instance.properties.set("name", { value: name }).set("value", { value: cell.value });
      cell.value = instance;
    }
    return cell;
  }

  /** An instance whose constructor has not run. */
  allocate(): Instance {
    const instance = new Instance(this);
    for (const [name, property] of this.#properties) {
      this.vm.budget.spend(1);
      // A property without a default may be set by code that is not evaluated.
      if (property.node) instance.properties.set(name, { value: this.#initialValue(property) });
    }
    return instance;
  }

  declaresProperty(name: string): boolean {
    return this.#properties.has(name);
  }

  #initialValue({ node, namespace, owner }: Declared<Node | null>): Value {
    return this.vm.evaluate(node, newScope(namespace, owner));
  }

  #inherit(ancestor: PhpClass): void {
    for (const [name, method] of ancestor.methods) if (method.node.body) this.methods.set(name, method);
    for (const [name, property] of ancestor.#properties) this.#properties.set(name, property);
    for (const [name, member] of ancestor.#statics) this.#statics.set(name, member);
  }

  #declare({ body }: ClassNode, namespace: Namespace): void {
    this.vm.budget.spend(body.length);
    const declared = <Syntax>(node: Syntax): Declared<Syntax> => ({ node, namespace, owner: this });
    for (const { name } of body.flatMap((member) => (member.kind === "traituse" ? member.traits : []))) {
      const trait = this.vm.findClass(namespace.resolve(name));
      if (trait) this.#declare(trait.node, trait.namespace);
    }
    for (const member of body) {
      if (member.kind === "method" && member.body) {
        this.methods.set(member.name.name.toLowerCase(), declared(member));
      } else if (member.kind === "enumcase") {
        this.cases.push(member.name.name);
        this.#statics.set(member.name.name, declared(member.value));
      } else if (member.kind === "classconstant") {
        for (const { name, value } of member.constants) this.#statics.set(name.name, declared(value));
      } else if (member.kind === "propertystatement") {
        for (const { name, value } of member.properties) {
          if (member.isStatic) this.#statics.set(`$${name.name}`, declared(value));
          else this.#properties.set(name.name, declared(value));
        }
      }
    }
  }
}
