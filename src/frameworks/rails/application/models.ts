import type { FileTree } from "../../../source/file-tree.js";
import type { SourceFile } from "../../../source/source-file.js";
import { OverBudget } from "../../../support/budget.js";
import { UNKNOWN } from "../../../support/unknown.js";
import type { NamingSettings } from "../active-record/connection.js";
import { constantIn } from "../../../languages/ruby/constants.js";
import { definesMethod, send } from "../../../languages/ruby/dispatch.js";
import { Interpreter } from "../../../languages/ruby/interpreter.js";
import { Jump, Raised } from "../../../languages/runtime/signals.js";
import { nameOf, RubyModule, truth, type Call, type Value } from "../../../languages/ruby/values.js";
import { Sources } from "./sources.js";

const ASKS_FOR_TABLE =
  /\.(?:quoted_)?table_name\b(?! *=[^=~])|\b(?:add|remove|rename|change|create|drop)_\w+[ (]+(?:::)?[A-Z]\w*[a-z]/;
const SETTINGS = /^(table_name(_prefix|_suffix)?|pluralize_table_names|abstract_class)=$/;
const ROOT_MODELS = /^(ActiveRecord::Base|ApplicationRecord)$/;

/** Keeps a model's setting, such as `self.table_name = "x"`. Returns false for any other call. */
export function keepModelSetting(vm: Interpreter, type: RubyModule, { name, args: [value = null] }: Call): boolean {
  if (name === "primary_abstract_class") type.variables.set("@abstract_class", true);
  else if (SETTINGS.test(name)) vm.uncertainty.assign(type.variables, `@${name.slice(0, -1)}`, value);
  else return false;
  return true;
}

/** Works out the tables of models, as `compute_table_name` does. The application's models are evaluated apart. */
export class Models {
  readonly #vm: Interpreter;
  /** The prefixes that `isolate_namespace` gives, by module. */
  readonly #isolated = new Map<string, string>();

  private constructor(
    sources: Sources,
    private readonly settings: NamingSettings,
  ) {
    this.#vm = new Interpreter({
      inflector: settings.inflector,
      methodMissing: (receiver, call) => {
        if (!(receiver instanceof RubyModule) || keepModelSetting(this.#vm, receiver, call)) return UNKNOWN;
        return (call.name === "table_name" ? this.#compute(this.#vm, receiver, () => false) : undefined) ?? UNKNOWN;
      },
      fileOfConstant: (path) => sources.ofConstant(path),
      requiredFile: () => undefined,
      aside: (work) => work(),
      unsupported: () => undefined,
    });
    for (const { text } of sources.files) {
      for (const [, name = ""] of text.matchAll(/^\s*isolate_namespace[ (]+(?:::)?([\w:]+)/gm))
        this.#isolated.set(name, `${settings.inflector.underscore(name).replaceAll("/", "_")}_`);
    }
  }

  /** Reads the models that are mentioned in those files that ask for a table name. */
  static async read(tree: FileTree, root: string, files: readonly SourceFile[], settings: NamingSettings) {
    const askers = files.filter(({ text }) => ASKS_FOR_TABLE.test(text));
    return new Models(await Sources.readModels(tree, root, askers), settings);
  }

  /** Undefined if the table cannot be known. `exists` confirms a name whose prefix a gem could have changed. */
  tableOf(vm: Interpreter, type: RubyModule, exists: (table: string) => boolean): string | undefined {
    try {
      return this.#compute(vm, type, exists);
    } catch (error) {
      if ([Raised, Jump, OverBudget, RangeError].some((kind) => error instanceof kind)) return undefined;
      throw error;
    }
  }

  #compute(vm: Interpreter, type: RubyModule, exists: (table: string) => boolean): string | undefined {
    if (type.variables.has("@table_name")) return nameOf(type.variables.get("@table_name"));
    const tableOf = (other: RubyModule, within = vm) =>
      definesMethod(within, other, "table_name")
        ? nameOf(send(within, other, { name: "table_name", args: [] }))
        : this.#compute(within, other, exists);
    if (type.foreign) {
      const model = vm === this.#vm ? undefined : lookUp(this.#vm, type.name).at(-1);
      return model && tableOf(model, this.#vm);
    }
    const lineage = this.#lineage(type);
    const [, parent] = lineage;
    if (!parent || !type.name || !ROOT_MODELS.test(lineage.at(-1)?.name ?? "")) return undefined;
    // A subclass shares its parent's table, unless the parent is abstract and has none.
    const owner = lineage.slice(1).find((each) => !isAbstract(each) || each.variables.has("@table_name"));
    if (owner) return tableOf(owner);
    if (isAbstract(type)) return undefined;

    const { inflector, ...configured } = this.settings;
    const setting = (name: string) => lineage.find(({ variables }) => variables.has(name))?.variables.get(name);
    const parents = lookUp(vm, type.name).slice(0, -1).reverse();
    const own = (kind: string) => this.#affixOfModule(vm, parents, kind) ?? setting(`@table_name_${kind}`);
    const ownPrefix = own("prefix");
    const prefix = nameOf(ownPrefix ?? configured.tableNamePrefix);
    const suffix = nameOf(own("suffix") ?? configured.tableNameSuffix);
    const isPlural = truth(setting("@pluralize_table_names") ?? configured.pluralizeTableNames);
    const [outer] = parents;
    const isInModel = outer && !isAbstract(outer) && ROOT_MODELS.test(this.#lineage(outer).at(-1)?.name ?? "");
    const outerTable = isInModel ? tableOf(outer) : "";
    if (prefix === undefined || suffix === undefined || isPlural === undefined || outerTable === undefined)
      return undefined;
    const contained = outerTable && `${isPlural ? inflector.singularize(outerTable) : outerTable}_`;
    const word = inflector.underscore(type.name.replace(/.*::/, ""));
    const table = prefix + contained + (isPlural ? inflector.pluralize(word) : word) + suffix;
    const mayHaveUnreadPrefix = ownPrefix === undefined && parents.some((each) => !each.superclass);
    return !mayHaveUnreadPrefix || exists(table) ? table : undefined;
  }

  /** A class and its superclasses, with the application's models in place of a migration's placeholders. */
  #lineage(type: RubyModule): RubyModule[] {
    const lineage = [type];
    for (let next = type.superclass; next && !lineage.includes(next); next = next.superclass) {
      if (next.foreign) next = lookUp(this.#vm, next.name).at(-1) ?? next;
      lineage.push(next);
    }
    return lineage;
  }

  #affixOfModule(vm: Interpreter, parents: readonly RubyModule[], kind: string): Value | undefined {
    const name = `table_name_${kind}`;
    for (const parent of parents) {
      if (definesMethod(vm, parent, name)) return send(vm, parent, { name, args: [] });
      const isolated = kind === "prefix" ? this.#isolated.get(parent.name) : undefined;
      // Only newer releases put the application's prefix before an engine's.
      if (isolated) return this.settings.tableNamePrefix ? UNKNOWN : isolated;
    }
    return undefined;
  }
}

const isAbstract = ({ name, variables }: RubyModule): boolean =>
  ROOT_MODELS.test(name) || variables.get("@abstract_class") === true;

/** The modules along a constant's path, the outermost first. */
function lookUp(vm: Interpreter, path: string): RubyModule[] {
  const modules: RubyModule[] = [];
  for (const name of path.split("::")) {
    const found = name && constantIn(vm, [modules.at(-1) ?? vm.root], name);
    if (!(found instanceof RubyModule)) return [];
    modules.push(found);
  }
  return modules;
}
