import type { SchemaObject } from "../../../database/model.js";
import type { Site, SourceEditor, Span, Step, TextEdit } from "../../../source/site.js";
import type { Origin } from "../migration/migration-run.js";
import { textOf } from "../../../languages/php/values.js";
import type { Build } from "../schema/build.js";
import type { IndexCommand, NameSlot } from "../schema/definitions.js";
import { chainOf, phpList, phpString } from "./call-text.js";

const DRIVER = "Schema::getConnection()->getDriverName()";
export const NOT_SQLITE = `${DRIVER} !== 'sqlite'`;
export const IS_MYSQL = `in_array(${DRIVER}, ['mysql', 'mariadb'])`;

/** Puts a call's statement under a condition. */
export function onlyIf({ source }: Origin, condition: string): TextEdit[] | undefined {
  const text = source.text();
  const span = text?.statement();
  if (!text || !span || !span.file.text.includes("Schema::")) return undefined;
  const { indent } = text;
  const step = indent.includes("\t") ? "\t" : "    ";
  const body = span.file.text.slice(span.start, span.end).replaceAll("\n", `\n${step}`);
  return [{ ...span, text: `if (${condition}) {\n${indent}${step}${body}\n${indent}}` }];
}

/** All that an editor needs. It outlives the run, so it holds nothing that leads back to it. */
const placeOf = ({ run, db, connection, blueprint, tableName, table }: Build, { call, source }: Origin) => ({
  source,
  method: call.name.toLowerCase(),
  isBuilderCall: call.node === blueprint.origin.call.node,
  tableName,
  label: db.catalog.label(table),
  prefix: connection.prefix,
  defaultName: connection.defaultName,
  environment: run.environment,
  dialect: db.dialect.id,
});

function indexPlaceOf(context: Build, command: IndexCommand) {
  const { origin, action, attributes } = command;
  const named = attributes.get("index")?.origin;
  return Object.assign(placeOf(context, origin), {
    kind: action.kind,
    slot: action.slot,
    columns: action.columns.map((column) => textOf(column)),
    references: textOf(command.get("references")),
    on: textOf(command.get("on")),
    /** A later `->index(…)` in the chain, which overwrites the name. */
    renamer: named && named !== origin ? { source: named.source, isBare: command.get("index") === true } : undefined,
  });
}

type Place = ReturnType<typeof placeOf>;
type IndexPlace = ReturnType<typeof indexPlaceOf>;

/** What every site can do: move its statement, and spell a step that could stand next to it. */
const statementEditor = (place: Place, slot?: NameSlot): SourceEditor => ({
  setName(name) {
    const text = place.source.text();
    return text && slot && !text.isComputed(slot) ? [text.setArgument(slot, text.quote(name))] : undefined;
  },
  statement: () => place.source.text()?.statement({ isWholeChain: true }),
  code(step) {
    const { source, label, tableName, prefix, isBuilderCall, environment } = place;
    const isOwn = step.table === label;
    const table = isOwn ? tableName : step.table.replace(prefix, "");
    const code = stepCode(place, table, step);
    const statement =
      isOwn && !isBuilderCall
        ? `${source.text()?.variable ?? "$table"}->${code};`
        : `Schema::table(${phpString(table)}, fn ($table) => $table->${code});`;
    const { dialects, release } = environment;
    const failsOnSqlite =
      step.type === "drop-foreign-key" && (release.sqliteDropForeign === "throws" || !code.includes("["));
    return failsOnSqlite && dialects.includes("sqlite") ? `if (${NOT_SQLITE}) { ${statement} }` : statement;
  },
});

const creationEditor = (place: IndexPlace): SourceEditor => ({
  ...statementEditor(place),
  setName: (name) => setCreatedName(place, name),
  remove() {
    const { source, slot, method } = place;
    if (!isModifier(slot)) return /morphs|constrained|references/.test(method) ? undefined : source.removeCall();
    const removal = source.text()?.removeFromChain();
    return removal && [removal];
  },
});

/** `objects` are the table's before the drop. */
const dropEditor = (place: IndexPlace, objects: readonly SchemaObject[]): SourceEditor => ({
  ...statementEditor(place),
  derivesName: true,
  setName: (name) => setDroppedName(place, name, objects),
  remove: () => (place.slot?.parameter === "index" ? place.source.removeCall() : undefined),
});

/** Such as `->unique()` on a column. */
const isModifier = (slot: NameSlot | undefined): boolean => slot?.parameter === "";

function stepCode({ defaultName }: Place, table: string, step: Step): string {
  if (step.type === "rename-index") return `renameIndex(${phpString(step.from)}, ${phpString(step.to)})`;
  const kind =
    step.type === "drop-foreign-key" ? "foreign" : step.type === "drop-index" && step.unique ? "unique" : "index";
  const { name, columns = [] } = step;
  const isDefault = !name || name === defaultName(table, columns, kind);
  if (step.type === "add-index") return `index(${phpList(columns)}${isDefault ? "" : `, ${phpString(name)}`})`;
  return `drop${kind.charAt(0).toUpperCase()}${kind.slice(1)}(${isDefault ? phpList(columns) : phpString(name)})`;
}

export const statementSite = (context: Build, origin: Origin, name?: NameSlot): Site => ({
  ...origin.span,
  editor: statementEditor(placeOf(context, origin), name),
});

export const creationSite = (context: Build, command: IndexCommand): Site => ({
  ...(isModifier(command.action.slot) ? modifierSpan(command.origin) : command.origin.span),
  editor: creationEditor(indexPlaceOf(context, command)),
});

export const dropSite = (context: Build, command: IndexCommand): Site => ({
  ...command.origin.span,
  editor: dropEditor(indexPlaceOf(context, command), context.table.objects),
});

/** Starts at the column's method, so that the index and the foreign key of one chain have different places. */
function modifierSpan({ span, call: { node, scope } }: Origin): Span {
  const first = node && scope?.namespace.file === span.file ? chainOf(node).at(-1)?.what : undefined;
  return first?.kind === "propertylookup" ? { ...span, start: first.offset.loc.start.offset } : span;
}

function setCreatedName(place: IndexPlace, name: string): TextEdit[] | undefined {
  const { source, slot, method, renamer, references, on, columns } = place;
  const { release } = place.environment;
  const text = source.text();
  if (!text || !slot || text.isComputed(slot)) return undefined;
  const code = text.quote(name);
  if (renamer) {
    const later = renamer.source.text();
    // A bare `->index()` after `constrained()` was meant for the column.
    const isMisplaced = renamer.isBare && slot.parameter === "indexName" && release.constrainedTakesName;
    const removal = isMisplaced ? later?.removeFromChain() : undefined;
    if (removal) return [text.insertBefore("->index()"), text.setArgument(slot, code), removal];
    const first = { position: 0, parameter: "" };
    return later && !later.isComputed(first) ? [later.setArgument(first, code)] : undefined;
  }
  if (release.constrainedTakesName || (method !== "constrained" && method !== "references"))
    return [text.setArgument(slot, code)];
  // Older versions take the name only in `foreign()`, which needs a statement of its own.
  const { variable, indent } = text;
  const [column] = columns;
  if (!variable || !column || !references || !on || !text.statement() || !text.removeFromChain())
    return [text.append(`->index(${code})`)];
  const target =
    method === "constrained" ? `->on(${text.argumentText({ position: 0, parameter: "table" }) ?? text.quote(on)})` : "";
  const foreign = `${variable}->foreign(${text.quote(column)}, ${code})->references(${text.quote(references)})${target}`;
  return [text.replaceInChain(`;\n${indent}${foreign}`)];
}

/** The object with the name decides between `dropIndex` and `dropUnique`. */
function setDroppedName(place: IndexPlace, name: string, objects: readonly SchemaObject[]): TextEdit[] | undefined {
  const { source, slot, tableName, defaultName, dialect } = place;
  const { release, dialects } = place.environment;
  const text = source.text();
  if (!text || place.renamer || (slot && text.isComputed(slot))) return undefined;
  const code = text.quote(name);
  const isForeign = place.kind === "foreign";
  const defaultOf = ({ columns }: SchemaObject, kind: string) => defaultName(tableName, columns, kind);
  const target = objects.find((object) =>
    isForeign
      ? object.kind === "foreign_key" && (object.name || defaultOf(object, "foreign")) === name
      : object.kind !== "foreign_key" && object.name === name,
  );
  // SQLite finds a foreign key only by its columns, and the other databases only by its name.
  const needsColumns = isForeign && release.sqliteDropForeign === "by-columns" && dialects.includes("sqlite");
  if (!slot) {
    const [column] = place.columns;
    const isConstrained = place.method.startsWith("dropconstrained");
    if (!isForeign || !column || !text.variable || !text.statement({ isWholeChain: true })) return undefined;
    const dropKey = needsColumns ? `->dropForeign([${text.quote(column)}])->index(${code})` : `->dropForeign(${code})`;
    return [
      text.replaceInChain(
        isConstrained ? `${dropKey};\n${text.indent}${text.variable}->dropColumn(${text.quote(column)})` : dropKey,
      ),
    ];
  }
  if (slot.parameter !== "index") return [text.setArgument(slot, code)];
  const isUnique =
    dialect === "postgresql" ? target?.kind === "unique" : target?.kind === "unique" || target?.unique === true;
  const kind =
    target && (place.kind === "index" || place.kind === "unique") ? (isUnique ? "unique" : "index") : place.kind;
  const renaming = kind === place.kind ? [] : [text.rename(kind === "unique" ? "dropUnique" : "dropIndex")];
  const columns = target && `[${target.columns.map((column) => text.quote(column)).join(", ")}]`;
  if (columns && defaultOf(target, kind) === name) return [...renaming, text.setArgument(slot, columns)];
  if (needsColumns && place.columns.length) return [text.append(`->index(${code})`)];
  if (needsColumns && dialect === "sqlite") return undefined;
  return [...renaming, text.setArgument(slot, code)];
}
