import type { Database } from "../../../database/database.js";
import { registryOf } from "../../../database/dialects/postgresql/registry.js";
import { readFiles, type FileTree } from "../../../source/file-tree.js";
import { topOf } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { nameOf } from "../../../source/tree-paths.js";
import {
  ANYTHING,
  applyEffects,
  effectsOfDdlIn,
  tablesMentioned,
  wordsIn,
  type Effect,
} from "../../../sql/unread/effects.js";
import { GAP } from "../../../support/unknown.js";
import type { Script } from "./script.js";

/** The languages whose strings and comments `TOKEN` knows. */
const READABLE = /\.(go|java|kt)$/;
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\\n]|\\.)*'|"""([^]*?)"""|`([^`]*)`|"((?:[^"\\\n]|\\.)*)"/g;
/** Format verbs, templates and SqlRender's parameters. */
const PLACEHOLDER = /%(?:\[\d+\]|\d+\$)?[svqdIL]|\$\{[^}]*\}|\{\{[^}]*\}\}|\{\d*\}|[$@][a-z_]\w*/gi;
/** The calls by which an ORM or a helper changes the schema without any SQL in the file. */
const SCHEMA_CALL =
  /(?<!\b(?:func|fun|void) )\b(\w*(?:create|drop|alter|rename|add|remove)\w*(?:table|index|indice|column|constraint|key|view|schema|partition)\w*|AutoMigrate|Sync2?|SchemaUtils\.\w+)\s*\(/gi;
const LOADS_TEXT = /go:embed|\b(?:ReadFile|getResource\w*|ClassPathResource|readString|readText)\b/i;
const SENDS_VARIABLE = /\b(?:(?:Must)?Exec|execute|prepareStatement|addBatch)\w*\(\s*(?:ctx,\s*)?([\w.]+)\s*[,)]/g;
const RUNS_ROUTINE = /(?:^|;)\s*(?:call\s+\S+\s*\(|exec(?:ute)?\s+[\w.[\]]+\s*(?:@|'|\(|;|$))/i;
const LACKS_ITS_VERB = new RegExp(
  String.raw`^[\s${GAP}]*(?:table|index|constraint|column|view)\s+(?:${GAP}|\w+\W*$)`,
  "i",
);

/** What a file's text shows of the SQL that it sends. */
interface Outline {
  /** Its strings, joined where the code joins them, with a `GAP` for each part that is computed. */
  strings: string[];
  /** The names of the SQL files that it mentions. */
  named: ReadonlySet<string>;
  /** Some SQL or schema change comes from elsewhere. */
  isOpen: boolean;
}

/** A migration in another language is not run. What its strings cannot reach stays certain. */
export async function codeScript(file: SourceFile, tree: FileTree): Promise<Script> {
  const strings = READABLE.test(file.path) ? await stringsOf(file, tree) : undefined;
  return {
    up(db) {
      db.log.unanalyzed(topOf(file), "the migration is not written in SQL");
      applyEffects(db, strings ? effectsOf(db, strings) : [ANYTHING], topOf(file));
    },
  };
}

/** The file's strings, and the text of the SQL files that it names. Undefined if it may send more than those. */
async function stringsOf(file: SourceFile, tree: FileTree): Promise<string[] | undefined> {
  const outline = outlines.get(file) ?? outlineOf(file);
  outlines.set(file, outline);
  const { strings, named, isOpen } = outline;
  const files = await readFiles(tree, named.size ? [...tree.paths].filter((path) => named.has(nameOf(path))) : []);
  if (isOpen || new Set(files.map(({ path }) => nameOf(path))).size < named.size) return undefined;
  return [...strings, ...files.map(({ text }) => text)].map((each) => each.replace(PLACEHOLDER, GAP));
}

/** The base and the head share their unchanged files. */
const outlines = new WeakMap<SourceFile, Outline>();

function outlineOf({ text }: SourceFile): Outline {
  const literals: string[] = [];
  const code = text.replace(TOKEN, (_token, block?: string, raw?: string, plain?: string) => {
    const literal =
      block ?? raw ?? plain?.replace(/\\([nrt])|\\(.)/g, (_, space, other: string) => (space ? " " : other));
    if (literal !== undefined) literals.push(literal);
    return literal === undefined ? " " : '"';
  });
  const named = new Set(literals.filter((each) => /\.sql$/i.test(each)).map(nameOf));
  const declares = (name: string) => new RegExp(String.raw`\b(?:func|fun|void) ${name}\b`).test(code);
  const isOpen =
    (!named.size && LOADS_TEXT.test(text)) ||
    [...code.matchAll(SCHEMA_CALL)].some(([, name = ""]) => !declares(name)) ||
    [...code.matchAll(SENDS_VARIABLE)].some(([, name = ""]) => code.split(name).length === 2);
  return { strings: joined(code.split('"'), literals), named, isOpen };
}

/** `between` has the code before each literal, and after the last. */
function joined(between: readonly string[], literals: readonly string[]): string[] {
  const strings: string[] = [];
  for (const [at, literal] of literals.entries()) {
    const [before = "", after = ""] = between.slice(at, at + 2);
    const continues = at > 0 && /^\s*\+(?:[^;,=\n]*\+)?\s*$/.test(before);
    const start = continues ? (strings.pop() ?? "") : /\+=?\s*$/.test(before) ? GAP : "";
    strings.push(start + literal + (/^\s*\+(?!\s*$)/.test(after) ? GAP : ""));
  }
  return strings;
}

function effectsOf(db: Database, strings: readonly string[]): Effect[] {
  const withDdl = registryOf(db.catalog).routines.filter(({ body }) => /\b(create|alter|drop|execute)\b/i.test(body));
  return strings.flatMap((text): Effect[] => {
    const words = new Set(wordsIn(text.toLowerCase()));
    if (
      RUNS_ROUTINE.test(text) ||
      LACKS_ITS_VERB.test(text) ||
      withDdl.some(({ name }) => words.has(name.toLowerCase()))
    )
      return [ANYTHING];
    // A name by itself is an argument of some helper, which may do anything with it.
    return /\s/.test(text.trim())
      ? effectsOfDdlIn(db, text)
      : [{ tables: tablesMentioned(db, text), reach: "anything" }];
  });
}
