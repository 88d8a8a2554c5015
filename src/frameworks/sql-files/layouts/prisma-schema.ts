import type { Subject } from "../../../database/events.js";
import type { Tool } from "../../../migrations/history.js";
import { readFiles, type FileTree } from "../../../source/file-tree.js";
import type { TextEdit } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { folderOf, isWithin } from "../../../source/tree-paths.js";

/** An attribute that declares an index or a constraint, and the database's names for its columns. */
interface Declaration {
  file: SourceFile;
  start: number;
  text: string;
  attribute: string;
  columns: string[];
}

const MODEL = /^[ \t]*model\s+(\w+)\s*\{([^]*?)^[ \t]*\}/gm;
const ATTRIBUTE = /@@?(index|fulltext|unique|id|relation)\b(\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\))?/g;

/** Finds the schema files beside the migrations folder, in which `map:` gives an object its name. */
export async function prismaNaming(migration: string, tree: FileTree): Promise<Tool["nameInSchema"]> {
  const folder = folderOf(folderOf(folderOf(migration)));
  const paths = [...tree.paths].filter((path) => path.endsWith(".prisma") && isWithin(folder, path));
  const schemas = await readFiles(tree, paths);
  return (subject, name) => {
    const attribute = attributeFor(subject);
    if (!attribute) return undefined;
    const [found, ...others] = schemas
      .flatMap((file) => declarationsIn(file, subject.table?.split(".").at(-1)))
      .filter((each) => each.attribute === attribute && each.columns.join() === subject.columns.join());
    const map = `map: ${JSON.stringify(name)}`;
    const reason = "or Prisma's next migration restores the old name.";
    if (found && !others.length) {
      const edit = withMap(found, map);
      const place = `${edit.file.path}:${edit.file.lineAt(edit.start)}`;
      return { words: `Write \`${edit.text}\` at \`${place}\` too, ${reason}`, edits: [edit] };
    }
    // Partial and expression indexes are added to the SQL by hand, and Prisma leaves them alone.
    if (!found && (subject.where || subject.computed)) return undefined;
    const fields = `[${subject.columns.join(", ")}]`;
    const code =
      attribute === "relation" ? `@relation(fields: ${fields}, …, ${map})` : `@@${attribute}(${fields}, ${map})`;
    return { words: `Write \`${code}\` in the Prisma schema too, ${reason}` };
  };
}

function attributeFor({ kind, unique, using }: Subject): string | undefined {
  if (kind === "index") return unique ? "unique" : using === "fulltext" ? using : "index";
  return kind === "unique" ? kind : kind === "primary_key" ? "id" : kind === "foreign_key" ? "relation" : undefined;
}

function declarationsIn(file: SourceFile, table: string | undefined): Declaration[] {
  const uncommented = file.text.replace(/\/\/.*/g, (comment) => " ".repeat(comment.length));
  return [...uncommented.matchAll(MODEL)].flatMap(({ 0: model, 1: name, index: offset }) => {
    if ((/@@map\((?:name:\s*)?"(.*?)"/.exec(model)?.[1] ?? name) !== table) return [];
    const mapped = [...model.matchAll(/^[ \t]*(\w+) .*?\s@map\((?:name:\s*)?"(.*?)"/gm)];
    const columnOf = (field: string) => mapped.find((each) => each[1] === field)?.[2] ?? field;
    return [...model.matchAll(ATTRIBUTE)].map(({ 0: text, 1: attribute = "", index }) => {
      const list = (/fields:\s*\[(.*?)\]/.exec(text) ?? /\[(.*?)\]/.exec(text))?.[1];
      const line = model.slice(model.lastIndexOf("\n", index) + 1, index);
      const fields = list?.replace(/\(.*?\)/g, "").match(/\w+/g) ?? /\w+/.exec(line) ?? [];
      return { file, start: offset + index, text, attribute, columns: fields.map(columnOf) };
    });
  });
}

function withMap({ file, start, text }: Declaration, map: string): TextEdit {
  // On `@@index`, `name:` is the older spelling of `map:`.
  const given = text.startsWith("@@index") ? /\b(map|name):\s*".*?"/ : /\bmap:\s*".*?"/;
  const [, head = "", inner = ""] = /^([@\w]+)(?:\((.*)\))?$/.exec(text) ?? [];
  const added = `${head}(${inner.trim() ? `${inner.replace(/[,\s]+$/, "")}, ` : ""}${map})`;
  return { file, start, end: start + text.length, text: given.test(text) ? text.replace(given, () => map) : added };
}
