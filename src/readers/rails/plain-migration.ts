// Recognizes, without the parser, a migration that is nothing but schema statements with literal arguments.

const STRING = String.raw`"[^"\\#\n]*"|'[^'\\\n]*'`;
const NAME = String.raw`(?::[a-z_][a-z\d_]*|"[a-z_][a-z\d_]*"|'[a-z_][a-z\d_]*')`;
const SCALAR = String.raw`(?::[a-zA-Z_]\w*|${STRING}|-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false|nil)`;
const VALUE = String.raw`(?:${SCALAR}|\[\s*(?:${SCALAR}(?:,\s*${SCALAR})*\s*)?\]|%[iw]\[[\w ]*\]|-> *\{ *(?:${STRING}) *\})`;
const KEY = String.raw`(?:[a-z]\w*: +|:[a-z]\w* +=> *)`;
const OPTION = String.raw`${KEY}(?:${VALUE}|\{\s*(?:${KEY}${VALUE}(?:,\s*|\s*(?=\})))*\})`;

const ARGUMENTS = new RegExp(String.raw`^(?:${VALUE}(?:,\s*|$))*(?:${OPTION}(?:,\s*|$))*(?<![,\s])$`);
const NAMES_THEN_OPTIONS = new RegExp(String.raw`^(?:${NAME}(?:,\s*|$))+(?:${KEY}|$)`);
const FIRST_NAME = new RegExp(`^${NAME}(?=,|$)`);

/** One line, or several where each but the last ends in a comma. A comment may follow. */
const LINE = new RegExp(String.raw`\s*((?:${STRING}|,[ \r]*\n|[^"'#\n])*)(?:#.*)?(?:\r?\n|$)`, "y");
const CALL = /^(t\.)?(\w+)(?:\(([^]*)\)| +([^]*?))?( do \|t\|)?$/;
const OTHER_LINES: [letter: string, pattern: RegExp][] = [
  ["C", /^class [A-Z]\w* < ActiveRecord::Migration\[[4-9]\.\d\]$/],
  ["U", /^def (?:change|(?:self\.)?up)$/],
  ["D", /^def (?:self\.)?down$/],
  ["r", /^raise ActiveRecord::IrreversibleMigration$/],
  ["", /^disable_ddl_transaction!$/],
];
/** With `s` for a statement, `B` for one with a block, `t` for a call in that, `x` for a drop and `e` for `end`. */
const OUTLINE = /^CU(?:s|Bt*e)*e(?:D(?:[sxr]|Bt*e)*e)?e$/;

/** Each changes the table that is its first argument, and no other. */
const STATEMENT =
  /^(?:(?:add|remove)_(?:column|index|reference|belongs_to|foreign_key|timestamps|check_constraint)|change_column(?:_null|_default)?|rename_(?:column|index)|(?:create|change)_table)$/;
const IN_ANY_BLOCK = /^(?:index|references|belongs_to|foreign_key|timestamps|check_constraint|column)$/;
/** Given anything but names and options, these are not followed, which may put other tables in doubt. */
const ON_COLUMNS =
  /^(?:string|text|citext|integer|bigint|float|decimal|numeric|boolean|binary|date|time|datetime|timestamp|timestamptz|jsonb?|uuid|inet|remove|rename|change|remove_references)$/;

/** These can take away a key on which another table's foreign key rests. */
const DROPS_A_KEY = /\b(?:force|primary_key)\b|(?:remove|rename)[^]*\bid\b(?!:)/;
const GIVEN_NAME = /name(?::| +=>) *(:\w{1,63}\b|"\w{1,63}"|'\w{1,63}')?/g;
const LONGEST = 20_000;

/** In lower case: the tables that it changes, and the names that it spells out. Undefined unless it is plain. */
export function namesInPlainMigration(text: string): string[] | undefined {
  if (text.length > LONGEST || DROPS_A_KEY.test(text)) return undefined;
  const names: string[] = [];
  let outline = "";
  for (LINE.lastIndex = 0; LINE.lastIndex < text.length;) {
    const line = LINE.exec(text)?.[1]?.trimEnd();
    const letter = line === "end" ? "e" : line && letterOf(line, names);
    if (letter === undefined) return undefined;
    outline += letter;
  }
  return OUTLINE.test(outline) ? names : undefined;
}

/** Adds the line's names on the way. */
function letterOf(line: string, names: string[]): string | undefined {
  const other = OTHER_LINES.find((each) => each[1].test(line));
  if (other) return other[0];
  const [, inBlock, method = "", bracketed, unbracketed, block] = CALL.exec(line) ?? [];
  const args = bracketed ?? unbracketed ?? "";
  if (!ARGUMENTS.test(args) || (args.includes("name") && !addGivenNames(args, names))) return undefined;
  if (inBlock) {
    const isFollowed = IN_ANY_BLOCK.test(method) || (ON_COLUMNS.test(method) && NAMES_THEN_OPTIONS.test(args));
    return isFollowed && !block ? "t" : undefined;
  }
  const table = FIRST_NAME.exec(args)?.[0];
  if (table && method === "drop_table" && !block) return "x";
  if (!table || !STATEMENT.test(method) || (block && !method.endsWith("_table"))) return undefined;
  if (method !== "rename_index") names.push(bare(table));
  else if (NAMES_THEN_OPTIONS.test(args) && !/\w{64}/.test(args)) names.push(...(args.match(/\w+/g) ?? []));
  else return undefined;
  return block ? "B" : "s";
}

const bare = (literal: string): string => literal.replace(/\W/g, "").toLowerCase();

/** False for a name that a server might split, cut or not get at all. */
function addGivenNames(args: string, names: string[]): boolean {
  for (const [, name] of args.matchAll(GIVEN_NAME)) {
    if (name === undefined) return false;
    names.push(bare(name));
  }
  return true;
}
