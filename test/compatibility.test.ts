// The fixtures are what version 0.1.0 wrote. Open pull requests and code scanning alerts still hold these values, so a
// failure here means duplicate comments for users: fix the source, and never regenerate the fixtures.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BOT } from "./github/support/loopback-github.js";
import { CLEAN, COLLISION, FILE, openPullRequest, TRUNCATION } from "./github/support/pull-request.js";
import { checkFiles } from "./support/check-files.js";

const released = (name: string) =>
  JSON.parse(readFileSync(new URL(`fixtures/released/${name}.json`, import.meta.url), "utf8"));

test.each(released("fingerprints"))("$rule keeps its fingerprints in $language", async (example) => {
  const { findings } = await checkFiles(example.change);
  expect(findings.map(({ fingerprint }) => fingerprint)).toEqual(expect.arrayContaining(example.fingerprints));
});

test.each(released("comments"))("posted comments are recognized with the inputs $inputs", async (posted) => {
  const pr = await openPullRequest({ [FILE]: COLLISION + TRUNCATION });
  pr.github.addComment({ author: BOT, body: posted.summary });
  for (const thread of posted.threads) pr.github.addThread({ author: BOT, ...thread });

  const { writes } = await pr.run({ inputs: posted.inputs });
  expect(writes.filter((name) => name.includes("create"))).toEqual([]);
  expect(pr.inline).toEqual([`open ${FILE}:1`, `open ${FILE}:2`]);

  pr.push({ [FILE]: CLEAN });
  await pr.run({ inputs: posted.inputs });
  expect(pr.inline).toEqual([`fixed ${FILE}:outdated`, `fixed ${FILE}:outdated`]);
  expect(pr.summary).toContain("### ✅");
});
