import type { Lookup, Subject } from "../../database/events.js";
import { schemaOf } from "../../database/catalog.js";
import { isUnique } from "../../database/model.js";
import type { Simulation } from "../../simulation/simulation.js";
import type { Site } from "../../source/site.js";
import { listOf } from "../../support/prose.js";
import type { Advice } from "./rule.js";
import { asCode, code, nounOf, placeOf } from "./wording.js";

interface DialectMiss {
  lookup: Lookup;
  candidates: Subject[];
  site: Site;
  simulation: Simulation;
}

/**
 * Explains a miss where the statement has the right name and still does not find the object.
 * The fix has a `name` if setting that name corrects the statement.
 */
export function adviseOnCause(violation: DialectMiss): Advice | undefined {
  return missingQuotes(violation) ?? otherSchema(violation) ?? nameAsColumn(violation) ?? severalAsOne(violation);
}

const namedHere = ({ site, name }: Pick<Subject, "site" | "name">) => [
  { span: site, label: `${code(name)} is named here` },
];

/** The objects of the wanted kinds that have exactly this name: those that the lookup saw, then any in the catalog. */
function holdersOf(name: string, { lookup, candidates, simulation: { database } }: DialectMiss): Subject[] {
  const inCatalog = [...database.catalog.named(name)].map((named) => database.log.describe(named));
  return [...candidates, ...inCatalog].filter(
    (each) => each.name === name && lookup.kinds.includes(each.kind) && (lookup.table ?? each.table) === each.table,
  );
}

function missingQuotes(violation: DialectMiss): Advice | undefined {
  const {
    lookup: { unquoted, name },
    simulation,
  } = violation;
  const [holder] = unquoted === undefined ? [] : holdersOf(unquoted, violation);
  if (!holder) return undefined;
  return {
    lines: [`Without quotes, ${simulation.dialect.title} reads ${code(holder.name)} as ${code(name ?? "")}.`],
    fix: { words: `Put the name in double quotes: ${code(`"${holder.name}"`)}.`, name: holder.name },
    related: namedHere(holder),
  };
}

function otherSchema(violation: DialectMiss): Advice | undefined {
  const { lookup, simulation } = violation;
  const { name, schemas } = lookup;
  if (name === undefined || !schemas || lookup.table !== null) return undefined;
  const holders = [...simulation.database.catalog.named(name)].filter(
    (named) => named.name === name && lookup.kinds.includes(named.kind) && !schemas.includes(schemaOf(named)),
  );
  const [holder] = holders;
  if (!holder) return undefined;
  const searched = schemas.map(code).join(", ");
  const where = isQualified(violation)
    ? `and the statement names ${searched}`
    : `which is not on the search path (${searched})`;
  return {
    lines: [
      `The ${nounOf(holder.kind)} from ${placeOf(holder.site)} is in the schema ${code(schemaOf(holder))}, ${where}.`,
    ],
    fix: { words: `Write ${holders.map((each) => code(`${schemaOf(each)}.${name}`)).join(" or ")}.` },
    related: namedHere(holder),
  };
}

const isQualified = ({ site, lookup }: DialectMiss): boolean =>
  site.file.text
    .slice(site.start, site.end)
    .replaceAll('"', "")
    .toLowerCase()
    .includes(`.${lookup.name?.toLowerCase() ?? ""}`);

function nameAsColumn({ lookup, candidates, site }: DialectMiss): Advice | undefined {
  const [column, ...others] = lookup.columns ?? [];
  const meant = candidates.find(({ name, columns }) => name === column && !columns.includes(name));
  if (!meant || others.length) return undefined;
  const { name, kind } = meant;
  const table = meant.table ?? "";
  const remedy =
    kind === "foreign_key"
      ? asCode(site, { type: "drop-foreign-key", table, name })
      : asCode(site, { type: "drop-index", table, name, unique: isUnique(meant) });
  return {
    lines: [`${code(name)} is the name of the ${nounOf(kind)}, but the statement passes it as a column.`],
    fix: { words: `Pass it as a name${remedy}.` },
    related: namedHere(meant),
  };
}

/** A list stands for the columns of one object, and is often meant as a list of objects. */
function severalAsOne({ lookup, candidates }: DialectMiss): Advice | undefined {
  const { columns: listed = [] } = lookup;
  const own = listed.flatMap(
    (each) => candidates.find(({ name, columns }) => [name, String(columns)].includes(each)) ?? [],
  );
  const hasAll = ({ columns }: Subject) =>
    columns.length === listed.length && listed.every((each) => columns.includes(each));
  const [first] = own;
  if (!first || listed.length < 2 || own.length < listed.length || candidates.some(hasAll)) return undefined;
  const names = listOf(own.flatMap(({ name }) => (name ? code(name) : [])));
  return {
    lines: [
      `The statement reads the list as the columns of one ${nounOf(first.kind)}, but each entry has its own${names && `: ${names}`}.`,
    ],
    fix: { words: "Drop each in a statement of its own." },
  };
}
