import type { Definition } from "../../../database/model.js";
import type { TextEdit } from "../../../source/site.js";
import { phpList, phpString } from "../edits/call-text.js";
import { plural } from "../application/inflection.js";
import type { Origin } from "../migration/migration-run.js";
import { textOf } from "../../../languages/php/values.js";
import { beforeLast } from "../migration/str.js";
import { isIndexCommand, type Build } from "./build.js";
import { Column, type IndexCommand } from "./definitions.js";

interface Ignored {
  origin: Origin;
  wanted: Definition;
  remedy: string;
  effect?: string;
  retires?: string | undefined;
  edits?: () => TextEdit[] | undefined;
}

/** Columns and commands accept any method, so a call in the wrong place silently does nothing, or something else. */
export function reportIgnoredCalls(context: Build): void {
  const { db, table, blueprint, run } = context;
  for (const entry of blueprint.entries) {
    const all = entry instanceof Column ? onColumn(entry) : isIndexCommand(entry) ? onIndex(context, entry) : [];
    for (const { origin, wanted, remedy, effect, retires, edits } of all) {
      const subject = db.log.describe(db.draft(table, { ...wanted, name: "" }, origin.span));
      const option = `${origin.call.name}()`;
      run.perform(origin, () =>
        db.log.record(
          { type: "ignored-option", option, subject, remedy, effect, retires, edits: edits?.() },
          origin.span,
        ),
      );
    }
  }
}

function onColumn(column: Column): Ignored[] {
  const name = textOf(column.get("name"));
  const { origin } =
    ["constrained", "references", "foreign"].flatMap((call) => column.attributes.get(call) ?? [])[0] ?? {};
  if (!name || !origin) return [];
  const isConstrained = origin.call.name === "constrained";
  const method = column.origin.call.name;
  const replacement = { unsignedBigInteger: "foreignId", uuid: "foreignUuid", ulid: "foreignUlid" }[method];
  const written = (attribute: string) => (column.get(attribute) === true ? undefined : textOf(column.get(attribute)));
  const table = written("on") || written("constrained") || plural(beforeLast(name, "_id"));
  const target = `references(${phpString(written("references") || "id")})->on(${phpString(table)})`;
  const remedy =
    replacement && origin.call.name !== "foreign"
      ? `$table->${replacement}(${phpString(name)})->${isConstrained ? "constrained()" : target}`
      : `$table->foreign(${phpString(name)})->${target}`;
  const edits = () => {
    const text = replacement && origin.call.name !== "foreign" ? column.origin.source.text() : undefined;
    // Modifiers after `constrained()` would go to the foreign key, and no longer to the column.
    const later = [...column.attributes].filter(([, each]) => each.origin.span.end > origin.span.end);
    return text && later.every(([call]) => /^on|On(Delete|Update)$/.test(call))
      ? [text.rename(replacement ?? "")]
      : undefined;
  };
  return [{ origin, wanted: { kind: "foreign_key", columns: [name] }, remedy, edits }];
}

function onIndex({ release }: Build, command: IndexCommand): Ignored[] {
  const { type, kind } = command.action;
  const columns = command.action.columns.flatMap((column) => textOf(column) ?? []);
  if (type !== "addIndex" || !columns.length) return [];
  const own = command.origin.call;
  const isChained = /^(constrained|references)$/i.test(own.name);
  const listed = columns.length > 1 ? phpList(columns) : phpString(columns.join());
  const found: Ignored[] = [];
  const renamed = command.attributes.get("name");
  if (renamed) {
    const name = phpString(textOf(renamed.value) ?? "…");
    const takesName = isChained && release.constrainedTakesName;
    const edits = () => {
      const naming =
        !isChained || takesName
          ? command.action.slot && command.origin.source.text()?.setArgument(command.action.slot, name)
          : undefined;
      const removal = textOf(renamed.value) ? renamed.origin.source.text()?.removeFromChain() : undefined;
      return naming && removal && [naming, removal];
    };
    found.push({
      origin: renamed.origin,
      wanted: { kind: kind === "foreign" ? "foreign_key" : "index", columns, unique: kind === "unique" },
      remedy: takesName ? `->${own.name}(indexName: ${name})` : `$table->${kind}(${listed}, ${name})`,
      edits,
    });
  }
  for (const modifier of ["index", "unique"]) {
    const { value, origin } = command.attributes.get(modifier) ?? {};
    if (
      !origin ||
      origin === command.origin ||
      modifier === kind ||
      (modifier === "index" && (value !== true || kind !== "foreign"))
    )
      continue;
    const edits = () => {
      const removal = origin.source.text()?.removeFromChain();
      const insertion = isChained ? command.origin.source.text()?.insertBefore(`->${modifier}()`) : undefined;
      return removal && insertion && value === true ? [insertion, removal] : undefined;
    };
    found.push({
      origin,
      wanted: { kind: "index", columns, unique: modifier === "unique" },
      remedy: isChained ? `->${modifier}()->${own.name}()` : `$table->${modifier}(${listed})`,
      effect:
        modifier === "index"
          ? `After \`${own.name}()\`, \`index()\` creates no index, and names the foreign key \`1\`.`
          : undefined,
      retires: modifier === "index" ? "1" : undefined,
      edits,
    });
  }
  return found;
}
