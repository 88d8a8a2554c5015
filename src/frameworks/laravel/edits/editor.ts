import type { SchemaObject } from "../../../database/model.js";
import type { Site, SourceEditor, Span, Step, TextEdit } from "../../../source/site.js";
import type { Origin } from "../migration/migration-run.js";
import { textOf } from "../../../languages/php/values.js";
import type { Build } from "../schema/build.js";
import type { IndexCommand } from "../schema/definitions.js";
import { CallText, chainOf, phpList, phpString } from "./call-text.js";

const DRIVER = "Schema::getConnection()->getDriverName()";
export const NOT_SQLITE = `${DRIVER} !== 'sqlite'`;
export const IS_MYSQL = `in_array(${DRIVER}, ['mysql', 'mariadb'])`;

/** Puts a call's statement under a condition. */
export function onlyIf({ run }: Build, { call }: Origin, condition: string): TextEdit[] | undefined {
  const text = CallText.of(run, call);
  const span = text?.statement();
  if (!text || !span || !span.file.text.includes("Schema::")) return undefined;
  const { indent } = text;
  const step = indent.includes("\t") ? "\t" : "    ";
  const body = span.file.text.slice(span.start, span.end).replaceAll("\n", `\n${step}`);
  return [{ ...span, text: `if (${condition}) {\n${indent}${step}${body}\n${indent}}` }];
}

/** What every site can do: move its statement, and spell a step that could stand next to it. */
function baseEditor(context: Build, { call }: Origin): SourceEditor {
  const { run } = context;
  const isBuilderCall = call.node === context.blueprint.origin.call.node;
  const label = context.db.catalog.label(context.table);
  return {
    setName: () => undefined,
    statement: () => CallText.of(run, call)?.statement({ isWholeChain: true }),
    code(step) {
      const isOwn = step.table === label;
      const table = isOwn ? context.tableName : step.table.replace(context.connection.prefix, "");
      const code = stepCode(context, table, step);
      const statement =
        isOwn && !isBuilderCall
          ? `${CallText.of(run, call)?.variable ?? "$table"}->${code};`
          : `Schema::table(${phpString(table)}, fn ($table) => $table->${code});`;
      const { dialects, release } = run.environment;
      const failsOnSqlite =
        step.type === "drop-foreign-key" && (release.sqliteDropForeign === "throws" || !code.includes("["));
      return failsOnSqlite && dialects.includes("sqlite") ? `if (${NOT_SQLITE}) { ${statement} }` : statement;
    },
  };
}

function stepCode({ connection }: Build, table: string, step: Step): string {
  if (step.type === "rename-index") return `renameIndex(${phpString(step.from)}, ${phpString(step.to)})`;
  const kind =
    step.type === "drop-foreign-key" ? "foreign" : step.type === "drop-index" && step.unique ? "unique" : "index";
  const { name, columns = [] } = step;
  const isDefault = !name || name === connection.defaultName(table, columns, kind);
  if (step.type === "add-index") return `index(${phpList(columns)}${isDefault ? "" : `, ${phpString(name)}`})`;
  return `drop${kind.charAt(0).toUpperCase()}${kind.slice(1)}(${isDefault ? phpList(columns) : phpString(name)})`;
}

export const statementSite = (context: Build, origin: Origin): Site => ({
  ...origin.span,
  editor: baseEditor(context, origin),
});

export function renameSites(context: Build, origin: Origin): { from: Site; to: Site } {
  const at = (position: number, parameter: string): Site => {
    const setName = (name: string) => {
      const text = CallText.of(context.run, origin.call);
      return text && [text.setArgument({ position, parameter }, text.quote(name))];
    };
    return { ...origin.span, editor: { ...baseEditor(context, origin), setName } };
  };
  return { from: at(0, "from"), to: at(1, "to") };
}

function removeStatement(text: CallText | undefined): TextEdit[] | undefined {
  const span = text?.statement({ isWholeChain: true });
  if (!span) return undefined;
  const { file, start, end } = span;
  return [{ file, start: file.lineStart(file.lineAt(start)), end: file.lineStart(file.lineAt(end) + 1), text: "" }];
}

export function creationSite(context: Build, command: IndexCommand): Site {
  const { origin, action } = command;
  const method = origin.call.name.toLowerCase();
  const isModifier = action.slot?.parameter === "";
  const text = () => CallText.of(context.run, origin.call);
  const editor: SourceEditor = {
    ...baseEditor(context, origin),
    setName: (name) => setCreatedName(context, command, name),
    remove() {
      if (!isModifier) return /morphs|constrained|references/.test(method) ? undefined : removeStatement(text());
      const removal = text()?.removeFromChain();
      return removal && [removal];
    },
  };
  return { ...(isModifier ? modifierSpan(origin) : origin.span), editor };
}

/** Starts at the column's method, so that the index and the foreign key of one chain have different places. */
function modifierSpan({ span, call: { node, scope } }: Origin): Span {
  const first = node && scope?.namespace.file === span.file ? chainOf(node).at(-1)?.what : undefined;
  return first?.kind === "propertylookup" ? { ...span, start: first.offset.loc.start.offset } : span;
}

function setCreatedName({ run, release }: Build, command: IndexCommand, name: string): TextEdit[] | undefined {
  const { origin, action } = command;
  const text = CallText.of(run, origin.call);
  if (!text || !action.slot) return undefined;
  const code = text.quote(name);
  // A later `->index(…)` overwrites the name, wherever else it is given.
  const renamer = command.attributes.get("index")?.origin;
  if (renamer && renamer !== origin) {
    const later = CallText.of(run, renamer.call);
    // A bare `->index()` after `constrained()` was meant for the column.
    const isMisplaced =
      command.get("index") === true && action.slot.parameter === "indexName" && release.constrainedTakesName;
    const removal = isMisplaced ? later?.removeFromChain() : undefined;
    if (removal) return [text.insertBefore("->index()"), text.setArgument(action.slot, code), removal];
    return later && [later.setArgument({ position: 0, parameter: "" }, code)];
  }
  const method = origin.call.name.toLowerCase();
  if (release.constrainedTakesName || (method !== "constrained" && method !== "references"))
    return [text.setArgument(action.slot, code)];
  // Older versions take the name only in `foreign()`, which needs a statement of its own.
  const { variable, indent } = text;
  const column = textOf(action.columns[0]);
  const references = textOf(command.get("references"));
  const on = textOf(command.get("on"));
  if (!variable || !column || !references || !on || !text.statement() || !text.removeFromChain())
    return [text.append(`->index(${code})`)];
  const target =
    method === "constrained" ? `->on(${text.argumentText({ position: 0, parameter: "table" }) ?? text.quote(on)})` : "";
  const foreign = `${variable}->foreign(${text.quote(column)}, ${code})->references(${text.quote(references)})${target}`;
  return [text.replaceInChain(`;\n${indent}${foreign}`)];
}

export function dropSite(context: Build, command: IndexCommand): Site {
  const { origin, action } = command;
  const { objects } = context.table;
  const text = () => CallText.of(context.run, origin.call);
  const isOneCommand = action.slot?.parameter === "index";
  const editor: SourceEditor = {
    ...baseEditor(context, origin),
    derivesName: true,
    setName: (name) => setDroppedName(context, command, name, objects),
    remove: () => (isOneCommand ? removeStatement(text()) : undefined),
  };
  return { ...origin.span, editor };
}

/** `objects` are the table's before the drop. The one with the name decides between `dropIndex` and `dropUnique`. */
function setDroppedName(
  context: Build,
  command: IndexCommand,
  name: string,
  objects: readonly SchemaObject[],
): TextEdit[] | undefined {
  const { run, connection, tableName, release } = context;
  const { origin, action } = command;
  const text = CallText.of(run, origin.call);
  if (!text || command.attributes.get("index")?.origin.call.name === "index") return undefined;
  const code = text.quote(name);
  const isForeign = action.kind === "foreign";
  const defaultOf = ({ columns }: SchemaObject, kind: string) => connection.defaultName(tableName, columns, kind);
  const target = objects.find((object) =>
    isForeign
      ? object.kind === "foreign_key" && (object.name || defaultOf(object, "foreign")) === name
      : object.kind !== "foreign_key" && object.name === name,
  );
  // SQLite finds a foreign key only by its columns, and the other databases only by its name.
  const needsColumns =
    isForeign && release.sqliteDropForeign === "by-columns" && run.environment.dialects.includes("sqlite");
  if (!action.slot) {
    const column = textOf(action.columns[0]);
    const isConstrained = /^dropconstrained/i.test(origin.call.name);
    if (!isForeign || !column || !text.variable || !text.statement({ isWholeChain: true })) return undefined;
    const dropKey = needsColumns ? `->dropForeign([${text.quote(column)}])->index(${code})` : `->dropForeign(${code})`;
    return [
      text.replaceInChain(
        isConstrained ? `${dropKey};\n${text.indent}${text.variable}->dropColumn(${text.quote(column)})` : dropKey,
      ),
    ];
  }
  if (action.slot.parameter !== "index") return [text.setArgument(action.slot, code)];
  const isUnique =
    context.db.dialect.id === "postgresql"
      ? target?.kind === "unique"
      : target?.kind === "unique" || target?.unique === true;
  const kind =
    target && (action.kind === "index" || action.kind === "unique") ? (isUnique ? "unique" : "index") : action.kind;
  const renaming = kind === action.kind ? [] : [text.rename(kind === "unique" ? "dropUnique" : "dropIndex")];
  const columns = target && `[${target.columns.map((column) => text.quote(column)).join(", ")}]`;
  if (columns && defaultOf(target, kind) === name) return [...renaming, text.setArgument(action.slot, columns)];
  if (needsColumns && action.columns.length) return [text.append(`->index(${code})`)];
  if (needsColumns && context.rebuilds) return undefined;
  return [...renaming, text.setArgument(action.slot, code)];
}
