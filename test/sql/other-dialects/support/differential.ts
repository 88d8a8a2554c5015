import { expect } from "vitest";
import { Database } from "../../../../src/database/database.js";
import { parseDialect } from "../../../../src/database/dialects/index.js";
import type { Event } from "../../../../src/database/events.js";
import { Random } from "../../../engines/support/random.js";
import { namesIn, run } from "./play.js";

export interface Engine {
  dialect: string;
  /** Gives the server's message if it refuses. */
  attempt(sql: string): Promise<string | undefined>;
  names(): Promise<string[]>;
  /** Starts afresh with only these statements, for a server in which a refused one can leave traces. */
  replay?(history: string[]): Promise<void>;
  /** Matches the messages that are about a name. */
  nameFaults: RegExp;
  /** Matches the statements that the simulation is known to accept at times when the engine refuses them. */
  mayMiss?: RegExp;
}

export const newTally = () => ({ passed: 0, refused: 0, missed: 0, uncertain: 0, discarded: 0, replayed: 0 });

const STEPS = 24;

const isCertainError = ({ type, uncertainty }: Event) => type === "rejected" && !uncertainty;
const isUncertain = (db: Database) => db.catalog.tables().some(({ uncertainty }) => uncertainty);

/**
 * Holds each statement of one random history against the engine: both accept it and have the same names after it, or
 * both refuse it. A statement that the engine refuses for another reason than a name is left out of the history.
 * Once the simulation calls a table uncertain, it only has to raise no false error.
 */
export async function compareHistory(
  engine: Engine,
  seed: number,
  write: (random: Random, db: Database) => string[],
  tally: ReturnType<typeof newTally>,
) {
  const random = new Random(seed);
  const db = new Database(parseDialect(engine.dialect));
  const history: string[] = [];
  for (let step = 0; step < STEPS; step++) {
    for (const sql of write(random, db)) {
      let message = await engine.attempt(sql);
      if (engine.replay && !!message !== db.log.dryRun(() => run(db, sql)).some(isCertainError)) {
        await engine.replay(history);
        message = await engine.attempt(sql);
      }
      if (message && !engine.nameFaults.test(message)) {
        tally.discarded++;
        break;
      }
      const story = `SEED=${seed} HISTORIES=1\n${[...history, sql].join(";\n")};\n${message ?? "It passes."}\n`;
      const events = message ? db.log.dryRun(() => run(db, sql)) : db.log.capture(() => run(db, sql));
      const isError = events.some(isCertainError);
      const isGuess = events.some(({ type }) => type === "rejected");
      const isMissed =
        !!message && !isError && (isGuess || isUncertain(db) || !!engine.mayMiss?.test(`${sql}\n${message}`));
      expect(events.filter(({ type }) => type === "unanalyzed").length, story).toBe(0);
      expect(isError || isMissed, story).toBe(!!message);
      tally[isMissed ? "missed" : message ? "refused" : "passed"]++;
      if (message) break;
      history.push(sql);
      if (isUncertain(db)) {
        tally.uncertain++;
        continue;
      }
      let names = await engine.names();
      if (engine.replay && String(names) !== String(namesIn(db))) {
        await engine.replay(history);
        names = await engine.names();
        tally.replayed++;
      }
      expect(namesIn(db), story).toEqual(names);
    }
  }
}
