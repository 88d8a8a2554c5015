import { expect, test } from "vitest";
import { historySeeds } from "../../engines/support/trials.js";
import { compareHistories } from "./histories/compare.js";
import { readSchema, type Engine } from "./histories/schema.js";
import { SCRIPTS } from "./scripts.js";
import { simulate } from "./simulate.js";

const EMPTY = `ROLLBACK; RESET search_path; DO $$ DECLARE s regnamespace; BEGIN
  FOR s IN SELECT oid FROM pg_namespace WHERE nspname !~ '^pg_|^information_schema$' LOOP
    EXECUTE format('DROP SCHEMA %s CASCADE', s);
  END LOOP; CREATE SCHEMA public; END $$`;

/** The same tests serve PGlite and a real server. */
export function testAgreement(engine: () => Engine, histories: number) {
  test("random histories agree name for name", async () => {
    const seeds = historySeeds(histories);
    const { passed, refused, disagreements } = await compareHistories(engine(), seeds);
    expect(disagreements).toEqual([]);
    expect(passed + refused).toBeGreaterThan(seeds.length * 3);
  });

  test.each(Object.entries(SCRIPTS))("%s", async (_, sql) => {
    await engine().run(EMPTY);
    await engine().run(sql);
    const { names, errors, guesses, unanalyzed, uncertain } = simulate(sql, engine().dialect);
    expect(names).toEqual((await readSchema(engine())).names);
    expect([...errors, ...guesses, ...unanalyzed, ...uncertain]).toEqual([]);
  });
}
