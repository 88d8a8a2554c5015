import { expect, test } from "vitest";
import { split } from "../../../src/sql/postgres/parse/split.js";
import { Random } from "../../engines/support/random.js";
import { SCRIPTS } from "./scripts.js";
import { simulate } from "./simulate.js";

const RUNS = Number(process.env.NAMECHECK_FUZZ_RUNS ?? 1000);
const SAMPLES = [
  ...Object.values(SCRIPTS),
  `CREATE TABLE t (a serial PRIMARY KEY, b int CONSTRAINT c REFERENCES t DEFERRABLE, EXCLUDE (a WITH =) WHERE (b > 0));
   CREATE TABLE u (LIKE t INCLUDING ALL) INHERITS (t); CREATE VIEW v AS SELECT * FROM t; ALTER TABLE t INHERIT u;
   ALTER TABLE t ADD UNIQUE USING INDEX x, DROP b CASCADE, ALTER a TYPE int; ALTER TABLE t RENAME CONSTRAINT c TO d;
   INSERT INTO t VALUES (nextval('t_a_seq')) ON CONFLICT ON CONSTRAINT t_pkey DO NOTHING; DROP TABLE t, u CASCADE;`,
];
const SHARDS = [
  "'",
  '"',
  "$$",
  "$x$",
  "/*",
  "--",
  "(",
  ")",
  ";",
  ",",
  "\\",
  "\n\\.\n",
  "\0",
  "\ud800",
  "😀",
  "${x}",
  "{{",
  " END ",
  " BEGIN ",
];

function mutated(random: Random): string {
  const parts = random.pick(SAMPLES).split(/\b/);
  for (let left = random.between(1, 6); left > 0; left--) {
    const donor = random.pick(SAMPLES).split(/\b/);
    const from = random.between(0, donor.length);
    const graft = random.pick([
      [],
      [random.pick(SHARDS)],
      [random.pick(parts) ?? ""],
      donor.slice(from, from + random.between(1, 30)),
    ]);
    parts.splice(random.between(0, parts.length), random.pick([0, 1, 1, 8]), ...graft);
  }
  return parts.join("");
}

test("mutated SQL never throws, and every place and edit lies in the file", { timeout: 0 }, () => {
  for (let seed = 1; seed <= RUNS; seed++) {
    const sql = mutated(new Random(seed));
    try {
      const { events } = simulate(sql, seed % 2 ? "postgresql@15" : "postgresql@18");
      const edits = events.flatMap(({ site: { editor } }) =>
        [editor?.setName("x") ?? [], editor?.remove?.() ?? []].flat(),
      );
      const places = [...split(sql), ...events.map(({ site }) => site), ...edits];
      expect(places.filter(({ start, end }) => !(0 <= start && start <= end && end <= sql.length))).toEqual([]);
    } catch (cause) {
      throw new Error(`Seed ${seed}: ${JSON.stringify(sql)}`, { cause });
    }
  }
});
