import { expect, test } from "vitest";
import { CLEAN, COLLISION, FILE, openPullRequest, OTHER_COLLISION, TRUNCATION } from "./support/pull-request.js";

const REMARK = "-- Indexes for the search.\n";
const OTHER_FILE = "migrations/003_more.sql";
const MAKES_ROOM = "DROP INDEX also_taken;\n";

/** Each push, and the state and line of every inline comment after it. */
const PUSHES = [
  { what: "adds an error", push: { [FILE]: COLLISION }, comments: ["open 1"], verdict: "❌" },
  { what: "moves it", push: { [FILE]: REMARK + COLLISION }, comments: ["open 2"], verdict: "❌" },
  { what: "adds a second", push: { [OTHER_FILE]: OTHER_COLLISION }, comments: ["open 2", "open 1"], verdict: "❌" },
  { what: "fixes the first", push: { [FILE]: REMARK + CLEAN }, comments: ["fixed outdated", "open 1"], verdict: "❌" },
  {
    what: "squashes",
    force: { [FILE]: CLEAN, [OTHER_FILE]: OTHER_COLLISION },
    comments: ["fixed outdated", "open 1"],
    verdict: "❌",
  },
  {
    what: "fixes the second elsewhere",
    push: { [FILE]: CLEAN + MAKES_ROOM },
    comments: ["fixed outdated", "fixed 1"],
    verdict: "✅",
  },
  { what: "reopens the second", push: { [FILE]: CLEAN }, comments: ["fixed outdated", "open 1"], verdict: "❌" },
  {
    what: "reopens the first on a new line, and drops the second",
    force: { [FILE]: COLLISION.replace(" ON", "  ON") },
    comments: ["fixed outdated", "fixed outdated", "open 1"],
    verdict: "❌",
  },
  {
    what: "trades it for a warning",
    push: { [FILE]: CLEAN + TRUNCATION },
    comments: ["fixed outdated", "fixed outdated", "fixed outdated", "open 2"],
    verdict: "⚠️",
  },
  { what: "fixes all", push: { [FILE]: CLEAN }, comments: Array(4).fill("fixed outdated"), verdict: "✅" },
];

// Each faulty run must end in the state of the faultless one, so the next push goes on from the same state in any case.
test(
  "ten pushes end with exactly the right comments, with a 502 at each write in turn",
  { timeout: 600_000 },
  async () => {
    const pr = await openPullRequest({});
    const { github } = pr;
    for (const { what, push, force, comments, verdict } of PUSHES) {
      if (force) pr.forcePush(force);
      else pr.push(push);
      const event = pr.event();
      const before = structuredClone(github.state);
      const { writes, status } = await pr.run({ event });
      expect(
        pr.inline.map((comment) => comment.replace(/ .*:/, " ")),
        what,
      ).toEqual(comments);
      expect(pr.summary, what).toContain(`### ${verdict}`);
      const after = github.state;

      for (const [failing, write] of writes.entries()) {
        // Only a write that creates something can do harm by having arrived all the same.
        for (const carriedOut of write.includes("create") ? [false, true] : [false]) {
          github.state = structuredClone(before);
          let seen = 0;
          github.inject({ on: ({ isWrite }) => isWrite && seen++ === failing, status: 502, carriedOut });
          const run = await pr.run({ event });
          expect(seen).toBe(failing + 1);
          expect(
            { status: run.status, state: github.state },
            `${what}: 502 ${carriedOut ? "after" : "before"} ${write}`,
          ).toEqual({ status, state: after });
        }
      }
    }
    expect(github.state.reviews.map(({ size }) => size)).toEqual([1, 1, 1, 1]);
    expect((await pr.run()).writes).toEqual([]);
  },
);
