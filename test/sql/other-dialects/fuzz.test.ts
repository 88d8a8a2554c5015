import { expect, test } from "vitest";
import { Random } from "../../engines/support/random.js";
import { play } from "./support/play.js";
import { SCRIPTS } from "./support/scripts.js";

const RUNS = Number(process.env.NAMECHECK_FUZZ_RUNS ?? 1000);
const DIALECTS = ["mysql", "mysql@5.7", "mariadb@10.11", "mariadb@12.1", "sqlite", "sqlserver", "oracle@11"];

const piecesOf = (sql: string) => sql.match(/\s*(?:\w+|\S)/g) ?? [];
const ODD = [
  "\0",
  "\ud800",
  "😀",
  "\nGO\n",
  "\n/\n",
  "\nDELIMITER x\n",
  "/*!",
  "*/",
  "${",
  " constructor",
  " __proto__",
  "\\",
];
const PIECES = [...SCRIPTS.flatMap(({ sql }) => piecesOf(sql)), ...ODD, ...ODD, ...ODD];

function mutate(random: Random, sql: string) {
  const pieces = piecesOf(sql);
  for (let count = random.between(1, 8); count > 0; count--) {
    const from = random.between(0, PIECES.length - 1);
    const inserted = PIECES.slice(from, from + random.pick([0, 0, 1, 1, 3, 12]));
    pieces.splice(random.between(0, pieces.length), random.pick([0, 1, 1, 2, 10]), ...inserted);
  }
  return pieces.join("");
}

const generate = (random: Random) =>
  Array.from({ length: random.between(1, 20) }, () => {
    const from = random.between(0, PIECES.length - 1);
    return PIECES.slice(from, from + random.between(1, 8)).join("");
  }).join(" ");

test("no input crashes the reader, or gives a place outside its file", { timeout: 3_600_000 }, () => {
  const faults = [];
  for (let seed = 1; seed <= RUNS; seed++) {
    const random = new Random(seed);
    const script = random.pick(SCRIPTS);
    const dialect = random.chance(0.7) ? script.dialect : random.pick(DIALECTS);
    const sql = random.chance(0.7) ? mutate(random, script.sql) : generate(random);
    try {
      for (const { site } of play(dialect, sql).events) {
        const spans = [site, ...(site.editor?.setName("x") ?? []), ...(site.editor?.remove?.() ?? [])];
        if (!spans.every(({ start, end }) => start >= 0 && start <= end && end <= sql.length))
          throw new Error("a bad span");
      }
    } catch (error) {
      faults.push({ seed, dialect, sql, error });
    }
  }
  expect(faults.slice(0, 3)).toEqual([]);
});

// Each flood would overflow the stack of a recursive parser.
test.each([
  "(",
  "[",
  "/*",
  "'a' ",
  "IF ",
  "NOT ",
  "a.",
  "BEGIN ",
  "CREATE TRIGGER g BEGIN ;",
  "DECLARE ",
  "q'[",
  "${",
  "CALL p;",
])("a flood of %j is survived", (piece) => {
  for (const dialect of ["mysql", "sqlserver", "oracle"]) {
    expect(play(dialect, `IF ${piece.repeat(10_000)}`).errors).toEqual([]);
  }
});
