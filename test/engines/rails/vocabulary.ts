import { storedName, type Draft, type Made, type Table } from "./draft.js";

/** Each table with its singular, which the generator must not get from the code under test. */
export const SINGULARS = new Map(
  Object.entries({
    users: "user",
    posts: "post",
    people: "person",
    categories: "category",
    statuses: "status",
    analyses: "analysis",
    order_items: "order_item",
    order_notes: "order_note",
    terms: "term",
    terms_on_hold: "terms_on_hold",
    LegacyItems: "LegacyItem",
    élèves: "élèfe",
    注文の明細: "注文の明細",
    course_section_enrollments: "course_section_enrollment",
    subscription_billing_period_adjustments: "subscription_billing_period_adjustment",
  }),
);

const COLUMNS = [
  ...["slug", "email", "position", "reason", "hold_on_reason", "slug_and_email", "Code", "user_id", "post_id"],
  ...["academic_term_id", "external_reference_number", "originating_institution_id", "numéro", "配送先の郵便番号"],
];
const REFERENCES = ["owner", "author", "subject", "commentable", "responsible_organizational_unit", "propriétaire"];
const FILLERS = [
  "regional_quarterly_revenue_forecast_",
  "regional_quarterly_revenue_estimate_",
  "prévision_été_",
  "四半期_",
];

const PREFIXES: Record<Made["kind"], string> = {
  index: "by_",
  reference: "by_",
  foreign_key: "fk_",
  check_constraint: "chk_",
  unique_constraint: "uniq_",
  exclusion_constraint: "excl_",
};

/** A name of exactly this many characters. Long ones often agree in their first 63 bytes. */
function padded({ random }: Draft, start: string, length: number): string {
  const filler = random.chance(0.85) ? random.pick(FILLERS.slice(0, 2)) : random.pick(FILLERS);
  return start.padEnd(length - 1, filler) + random.pick([..."abc"]);
}

function unused(taken: string[], invent: () => string): string {
  // PostgreSQL keeps 63 bytes of a name, and the other two ignore its case.
  const key = (name: string) => Buffer.from(name.toLowerCase()).subarray(0, 60).toString();
  for (let attempt = 0; ; attempt++) {
    const name = attempt < 8 ? invent() : `spare${attempt}`;
    if (!taken.some((other) => key(other) === key(name))) return name;
  }
}

export function newTableName(draft: Draft): string {
  const { random, tables } = draft;
  return unused(
    tables.map((table) => table.name),
    () => (random.chance(0.85) ? random.pick([...SINGULARS.keys()]) : padded(draft, "", random.between(44, 65))),
  );
}

/** Often of a length that brings its default index name near the limits, and now and then too long itself. */
export function newColumnName(draft: Draft, table: Table): string {
  const { random } = draft;
  if (random.chance(0.015)) return padded(draft, "", random.between(63, 65));
  const room = random.between(60, 66) - `index_${storedName(draft, table)}_on_`.length;
  return unused(table.columns, () => (room > 3 && random.chance(0.2) ? padded(draft, "", room) : random.pick(COLUMNS)));
}

export function newReferenceName({ random }: Draft, table: Table, preferred: string | undefined): string {
  const taken = table.columns.map((column) => column.replace(/_(id|type)$/, ""));
  return unused(taken, () => (preferred && random.chance(0.7) ? preferred : random.pick(REFERENCES)));
}

export function newObjectName(draft: Draft, kind: Made["kind"]): string {
  const { random, names, tables } = draft;
  const plain = PREFIXES[kind] + random.pick(COLUMNS) + random.pick(["", "_1", "_2", "_3", "_4"]);
  const taken = random.pick(names)?.split(".").at(-1) ?? plain;
  return random.weighted([
    [60, plain],
    [12, padded(draft, PREFIXES[kind], random.between(61, 66))],
    [4, taken],
    [2, taken.toUpperCase()],
    [2, `${PREFIXES[kind]}${random.pick(tables)?.name.replace(".", "_")}_lookup`],
    [1, random.pick(tables)?.name ?? plain],
    [1, random.pick(["PRIMARY", "primary", "sqlite_lookup"])],
  ]);
}

/** Mostly a name of this kind that the table really holds; else one that it once held, or never did. */
export function existingName(draft: Draft, table: Table, kind: Made["kind"]): string | undefined {
  const { random } = draft;
  const start = `${storedName(draft, table)}.`;
  const pattern = kind === "index" ? /^(index_|idx_|by_)/ : new RegExp(`^${PREFIXES[kind]}`);
  const onTable = (labels: string[]) =>
    labels.filter((label) => label.startsWith(start)).map((label) => label.slice(start.length));
  const held = random.pick(onTable(draft.names).filter((name) => pattern.test(name)));
  if (random.chance(0.85)) return held;
  const past = draft.pastNames.map((label) => label.split(".").at(-1)!).filter((name) => pattern.test(name));
  return random.weighted([
    [3, random.pick(past)],
    [1, held?.toUpperCase()],
    [1, `${PREFIXES[kind]}missing`],
  ]);
}
