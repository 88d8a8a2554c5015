import { checkpoint } from "../../../languages/ruby/checkpoint.js";
import type { SourceFile } from "../../../source/source-file.js";
import { OverBudget } from "../../../support/budget.js";
import type { NamingSettings } from "../active-record/connection.js";
import { ConfigurationHost, findOverride } from "./configuration-host.js";
import { parseRuby, RubyFile } from "../../../languages/ruby/parse.js";
import { Jump, Raised } from "../../../languages/runtime/signals.js";
import { RubyModule, type Value } from "../../../languages/ruby/values.js";
import type { Sources } from "./sources.js";

/** What the application's configuration does to its migrations. */
export interface Application {
  settings: NamingSettings;
  sources: Sources;
  /** The constants and top-level methods that the initializers define. */
  root: RubyModule;
  /** The classes of Active Record that the initializers reopen or mix modules into. */
  patched: RubyModule[];
  /** Takes back what a migration did to the initializers' constants and variables, so that no run sees another's. */
  reset: () => void;
  /** Why Rails may know acronyms that the inflector was not given. */
  unreadAcronyms: string | undefined;
  notes: string[];
}

const ACRONYM_CALL = /^[^#\n]*\bacronym\b/gm;

export function isConfiguration(path: string, root: string): boolean {
  const prefix = root ? `${root}/config/` : "config/";
  return path.startsWith(prefix) && /^(application|environment|initializers\/.+)\.rb$/.test(path.slice(prefix.length));
}

/** Most initializers have nothing to do with names, and are not worth parsing. */
export const mayAffectNames = ({ text }: SourceFile): boolean =>
  /inflect|table_name_(prefix|suffix)|pluralize_table_names|index_name|ConnectionAdapters|Migration\b|^\s*(module|class) \w*Migrat/m.test(
    text,
  );

export function readApplication(files: readonly SourceFile[], sources: Sources): Application {
  const host = new ConfigurationHost(sources);
  const { vm, settings, notes } = host;
  for (const source of files) {
    const file = parseRuby(source);
    try {
      if (file instanceof RubyFile) vm.load(file);
      else notes.push(`${source.path}:${source.lineAt(file.span.start)} was not read: ${file.problem}.`);
    } catch (error) {
      if (error instanceof OverBudget) notes.push(`${source.path} was only partly analyzed: ${error.message}.`);
      else if (!(error instanceof Raised || error instanceof Jump)) throw error;
    }
  }
  const patched = modulesUnder(vm.root.constants.get("ActiveRecord"));
  const override = findOverride(patched) ?? host.indexNameOverride;
  if (override) {
    settings.indexNamesOverridden = override;
    notes.push(`Default index names are not predicted, because ${override}.`);
  }
  // Each migration makes its own placeholders for unread classes, so that none can change a shared one.
  for (const [name, value] of vm.root.constants)
    if (name === "ActiveRecord" || (value instanceof RubyModule && value.foreign)) vm.root.constants.delete(name);
  const written = sources.files.flatMap(({ text }) => (text.includes("acronym") && text.match(ACRONYM_CALL)) || []);
  const hasUnreadAcronyms = host.hasUnreadAcronyms || written.length > host.acronymCalls.size;
  const unreadAcronyms = hasUnreadAcronyms
    ? "some of the application's acronyms are only known at run time"
    : undefined;
  return { settings, sources, root: vm.root, patched, reset: checkpoint([vm.root, ...patched]), unreadAcronyms, notes };
}

function modulesUnder(module: Value | undefined, found: RubyModule[] = []): RubyModule[] {
  if (module instanceof RubyModule && module.name.startsWith("ActiveRecord") && !found.includes(module)) {
    found.push(module);
    for (const inner of module.constants.values()) modulesUnder(inner, found);
  }
  return found;
}
