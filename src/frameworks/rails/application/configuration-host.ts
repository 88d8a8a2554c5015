import { UNKNOWN } from "../../../support/unknown.js";
import type { NamingSettings } from "../active-record/connection.js";
import { defines, superclassOf } from "../active-record/constants.js";
import { Inflector } from "./inflector.js";
import { pathIn } from "../../../languages/ruby/constants.js";
import { callProc } from "../../../languages/ruby/dispatch.js";
import { Interpreter, type Host } from "../../../languages/ruby/interpreter.js";
import { RubyFile } from "../../../languages/ruby/parse.js";
import { HostObject, nameOf, RubyModule, toArray, truth } from "../../../languages/ruby/values.js";
import type { Call, Value } from "../../../languages/ruby/values.js";
import type { Sources } from "./sources.js";

/** Evaluates the application's configuration, keeping the settings that affect names and ignoring the rest. */
export class ConfigurationHost implements Host {
  readonly defines = defines;
  readonly superclassOf = superclassOf;
  readonly inflector = new Inflector();
  readonly settings: NamingSettings = {
    tableNamePrefix: "",
    tableNameSuffix: "",
    pluralizeTableNames: true,
    inflector: this.inflector,
  };
  readonly notes: string[] = [];
  /** The calls of `acronym` that were evaluated. */
  readonly acronymCalls = new Set<Call["node"]>();
  hasUnreadAcronyms = false;
  readonly vm: Interpreter = new Interpreter(this);

  constructor(private readonly sources: Sources) {}

  /** Finds an override in any top-level module, since an initializer may mix it in by means that are not analyzed. */
  get indexNameOverride(): string | undefined {
    const own = [...this.vm.root.constants.values()].filter((value) => value instanceof RubyModule);
    return findOverride([...own, this.vm.root]);
  }

  methodMissing(receiver: Value, { name, args, block, node }: Call): Value {
    const [value = null] = args;
    const target = node?.receiver && this.vm.stack.at(-1)?.file.text(node.receiver.location);
    const onActiveRecord =
      /active_record$|^(::)?ActiveRecord::Base$/.test(target ?? "") ||
      (receiver instanceof RubyModule && receiver.name === "ActiveRecord::Base");
    if (onActiveRecord && /^(table_name_(prefix|suffix)|pluralize_table_names)=$/.test(name)) this.#set(name, value);
    if (name === "inflections" && (nameOf(value) ?? "en") === "en") {
      const inflections = new Inflections(this);
      return block ? callProc(this.vm, block, [inflections]) : inflections;
    }
    if (!block) return UNKNOWN;
    const hook = name === "on_load" ? /^active_record(?:_(\w+))?$/.exec(nameOf(value) ?? "") : null;
    if (hook) {
      callProc(this.vm, block, [], this.#activeRecord(hook[1] ? `ConnectionAdapters::${hook[1]}` : "Base"));
    } else if (/^(configure|to_prepare|(before|after)_initialize|initializer)$/.test(name)) {
      callProc(this.vm, block, [UNKNOWN]);
    }
    return UNKNOWN;
  }

  fileOfConstant(path: string): RubyFile | undefined {
    return this.sources.ofConstant(path);
  }

  requiredFile(feature: string, from: RubyFile | undefined): RubyFile | undefined {
    return this.sources.required(feature, from);
  }

  aside(work: () => void): void {
    work();
  }

  unsupported(): void {
    // Initializers are full of code for other gems, so reporting unsupported Ruby in them would be noise.
  }

  #set(name: string, value: Value): void {
    const text = value === null ? "" : nameOf(value);
    if (name.startsWith("pluralize") && truth(value) !== undefined)
      this.settings.pluralizeTableNames = truth(value) === true;
    else if (text !== undefined) this.settings[name.includes("prefix") ? "tableNamePrefix" : "tableNameSuffix"] = text;
    else this.notes.push(`\`${name.slice(0, -1)}\` is only known at run time, so Rails' default was assumed.`);
  }

  #activeRecord(path: string): RubyModule {
    return ["ActiveRecord", ...path.split("::")].reduce((owner, name) => {
      const known = owner.constants.get(name);
      const module = known instanceof RubyModule ? known : new RubyModule(pathIn(owner, name), true);
      owner.constants.set(name, module);
      return module;
    }, this.vm.root);
  }
}

/** The `inflect` argument of an `inflections` block. */
class Inflections extends HostObject {
  constructor(private readonly host: ConfigurationHost) {
    super();
  }

  receive({ name: rule, args, node }: Call): Value {
    const words = args.flatMap(toArray).flatMap((word) => nameOf(word) ?? []);
    const [first, second] = words;
    const { inflector } = this.host;
    if (rule === "acronym") {
      if (first) inflector.add({ rule, word: first });
      if (!first || this.host.vm.uncertainty.reason) this.host.hasUnreadAcronyms = true;
      this.host.acronymCalls.add(node);
    }
    if (rule === "uncountable") inflector.add({ rule, words });
    if (rule === "irregular" && first && second) inflector.add({ rule, singular: first, plural: second });
    if (rule === "plural" || rule === "singular") {
      const pattern = args[0] instanceof RegExp ? args[0] : /^\w+$/.test(first ?? "") && new RegExp(first ?? "");
      const replacement = nameOf(args[1])?.replace(/\\(\d)/g, "$$$1");
      if (pattern && replacement !== undefined) inflector.add({ rule, pattern, replacement });
    }
    return null;
  }

  respondsTo() {
    return UNKNOWN;
  }
}

const INDEX_NAMING_METHODS = [
  "index_name",
  "max_index_name_size",
  "generate_index_name",
  "index_name_length",
  "validate_index_length!",
  "add_index_options",
];

export function findOverride(modules: readonly RubyModule[]): string | undefined {
  for (const module of modules.flatMap((each) => each.ancestors())) {
    for (const name of INDEX_NAMING_METHODS) {
      const body = module.methods.get(name)?.body;
      if (!body) continue;
      if (!("node" in body)) return `an initializer overrides \`${name}\``;
      // Search libraries have an `index_name` too, without Rails' parameters.
      if (name !== "index_name" || body.node.parameters)
        return `${body.scope.frame.file.source.path} overrides \`${name}\``;
    }
  }
  return undefined;
}
