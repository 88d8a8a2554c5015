import { createHash } from "node:crypto";
import { UNKNOWN } from "../../../support/unknown.js";
import { constantIn, defineConstant } from "../constants.js";
import { aliasMethod } from "../definitions.js";
import { callProc, definesMethod, send } from "../dispatch.js";
import type { Interpreter } from "../interpreter.js";
import {
  Instance,
  nameOf,
  outlineOf,
  Proc,
  RubyHash,
  RubyModule,
  Sym,
  toArray,
  type Call,
  type Value,
} from "../values.js";

const DECLARATIONS =
  /^(private|public|protected|private_constant|private_class_method|ruby2_keywords|attr_writer|remove_const|autoload)$/;

/** Methods of classes and modules themselves. */
export function moduleMethod(vm: Interpreter, module: RubyModule, call: Call): Value | undefined {
  const { name, args, block } = call;
  const [first = null] = args;
  if (DECLARATIONS.test(name)) return null;
  switch (name) {
    case "include":
    case "prepend":
    case "extend":
      for (const mixin of args) mixIn(vm, module, name, mixin instanceof RubyModule ? mixin : new RubyModule("", true));
      return module;
    case "module_function":
      return moduleMethod(vm, module, { name: "extend", args: [module] });
    case "included":
      // ActiveSupport::Concern keeps the block until the module is included.
      if (block) module.variables.set("included block", block);
      return null;
    case "class_methods":
      if (block) callProc(vm, block, [], classMethodsOf(module));
      return null;
    case "define_method":
      if (block) module.methods.set(nameOf(first) ?? "", { body: new Proc(block.code, true) });
      return null;
    case "alias_method":
      aliasMethod(module, first, args[1]);
      return null;
    case "attr_reader":
    case "attr_accessor":
      for (const attribute of args) defineAttribute(vm, module, outlineOf(attribute));
      return null;
    case "delegate":
      defineDelegates(vm, module, args);
      return null;
    case "name":
      return module.name || UNKNOWN;
    case "const_get":
      return /^\w+$/.test(outlineOf(first)) ? constantIn(vm, [module], outlineOf(first)) : UNKNOWN;
    case "const_set":
      if (nameOf(first) !== undefined) defineConstant(vm, module, outlineOf(first), args[1] ?? null);
      return args[1] ?? null;
    case "new":
      return module.name === "Struct" ? defineStruct(vm, call) : instantiate(vm, module, call);
    case "define":
      return module.name === "Data" ? defineStruct(vm, call) : undefined;
    case "wrap":
      return module.name === "Array" ? (first instanceof RubyHash ? [first] : toArray(first)) : undefined;
    case "hexdigest": {
      const algorithm = /Digest::(SHA1|SHA256|MD5)$/.exec(module.name)?.[1];
      return algorithm && typeof first === "string" ? createHash(algorithm).update(first).digest("hex") : UNKNOWN;
    }
    default:
      return undefined;
  }
}

function mixIn(vm: Interpreter, module: RubyModule, how: "include" | "prepend" | "extend", mixin: RubyModule): void {
  const list = how === "extend" ? module.singleton.included : how === "include" ? module.included : module.prepended;
  if (list.includes(mixin)) return;
  list.unshift(mixin);
  if (how !== "include") return;
  const classMethods = mixin.constants.get("ClassMethods");
  const block = mixin.variables.get("included block");
  if (classMethods instanceof RubyModule) module.singleton.included.unshift(classMethods);
  if (block instanceof Proc) callProc(vm, block, [], module);
  if (definesMethod(vm, mixin, "included")) send(vm, mixin, { name: "included", args: [module] });
}

function classMethodsOf(module: RubyModule): RubyModule {
  const classMethods = new RubyModule(`${module.name}::ClassMethods`);
  module.constants.set("ClassMethods", classMethods);
  return classMethods;
}

function defineAttribute(vm: Interpreter, module: RubyModule, name: string): void {
  const read = ([self]: Value[]) => (self instanceof Instance ? self.variables.get(`@${name}`) : undefined) ?? UNKNOWN;
  const write = ([self, value = null]: Value[]) => {
    if (self instanceof Instance) vm.uncertainty.assign(self.variables, `@${name}`, value);
    return value;
  };
  module.methods.set(name, { body: new Proc(read) }).set(`${name}=`, { body: new Proc(write) });
}

function defineDelegates(vm: Interpreter, module: RubyModule, args: Value[]): void {
  const options = args.at(-1);
  const to = options instanceof RubyHash && options.size === 1 && nameOf(options.get(new Sym("to")));
  if (!to) return;
  for (const name of args.slice(0, -1).map(outlineOf)) {
    const forward = ([self = null, ...given]: Value[]) =>
      send(vm, send(vm, self, { name: to, args: [] }), { name, args: given });
    module.methods.set(name, { body: new Proc(forward) });
  }
}

function defineStruct(vm: Interpreter, { args, block }: Call): RubyModule {
  const struct = new RubyModule("");
  const members = args.filter((arg) => arg instanceof Sym);
  for (const { name } of members) defineAttribute(vm, struct, name);
  const initialize = ([self, ...given]: Value[]) => {
    const [keywords] = given;
    for (const [at, member] of members.entries()) {
      const value = keywords instanceof RubyHash && keywords.keywords ? keywords.get(member) : given[at];
      if (self instanceof Instance) self.variables.set(`@${member.name}`, value ?? UNKNOWN);
    }
    return null;
  };
  struct.methods.set("initialize", { body: new Proc(initialize) });
  if (block) callProc(vm, block, [struct], struct);
  return struct;
}

function instantiate(vm: Interpreter, type: RubyModule, call: Call): Value | undefined {
  if (type.name === "Class" || type.name === "Module") {
    const made = new RubyModule("");
    if (call.args[0] instanceof RubyModule) made.superclass = call.args[0];
    if (call.block) callProc(vm, call.block, [made], made);
    return made;
  }
  if (type.foreign) return undefined;
  const instance = new Instance(type);
  if (definesMethod(vm, instance, "initialize")) send(vm, instance, { ...call, name: "initialize" });
  return instance;
}
