// Each folder in fixtures/released holds what the build of that commit wrote or accepted. Users' scripts, open pull
// requests and code scanning alerts still rely on it. After a failure here, fix the source, and never the fixtures.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { BOT } from "./github/support/loopback-github.js";
import { CLEAN, COLLISION, FILE, openPullRequest, TRUNCATION } from "./github/support/pull-request.js";
import { bundled, namecheckInProcess } from "./support/bundle.js";
import { checkFiles } from "./support/check-files.js";
import { fieldsOf } from "./support/json-fields.js";
import { temporaryRepository } from "./support/temporary.js";

const RELEASES = new URL("fixtures/released/", import.meta.url);

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

/** A later release may add to anything. */
const expectKept = (present, released = []) => expect(released.filter((each) => !present.includes(each))).toEqual([]);

async function keepsFingerprints({ change, fingerprints }) {
  const { findings } = await checkFiles(change);
  expectKept(
    findings.map(({ fingerprint }) => fingerprint),
    fingerprints,
  );
}

async function recognizesComments(posted) {
  const { inputs, threads, base, head = { [FILE]: COLLISION + TRUNCATION }, fix = { [FILE]: CLEAN } } = posted;
  const pr = await openPullRequest(head, base);
  if (posted.other) pr.github.addPullRequest(posted.other);
  pr.github.addComment({ author: BOT, body: posted.summary });
  for (const thread of threads) pr.github.addThread({ author: BOT, ...thread });
  const asPosted = pr.inline;

  const { writes, outputs } = await pr.run({ inputs });
  expect(writes.filter((name) => name.includes("create"))).toEqual([]);
  expect(pr.inline).toEqual(asPosted);
  expectKept(fieldsOf(JSON.parse(readFileSync(outputs["report-file"], "utf8"))), posted.reportFields);

  pr.push(fix);
  await pr.run({ inputs });
  expect(pr.inline).toEqual(threads.map(({ path }) => `fixed ${path}:outdated`));
  expect(pr.summary).toContain("### ✅");
}

async function keepsOutput({ base, head, args, ...released }) {
  const repository = temporaryRepository(base);
  repository.write(head);
  const { status, stdout, stderr } = await namecheckInProcess(repository.dir, args);
  expect({ status, stderr }).toEqual({ status: released.status, stderr: "" });
  const report = JSON.parse(stdout);
  expectKept(fieldsOf(report), released.fields);
  const labels = (findings = []) => findings.map(({ severity, rule, file }) => `${severity} ${rule} ${file}`);
  expectKept(labels(report.findings), released.findings);
  expectKept(labels(report.ignored), released.ignored);
}

function describeInterface(released) {
  test("the config file takes every rule and layout", () => {
    const { rules, sets } = JSON.parse(read("schema/namecheck.schema.json")).properties;
    expectKept(Object.keys(rules.properties), released.rules);
    expectKept(sets.items.properties.layout.enum, released.layouts);
  });

  test.each(Object.entries(released.flags))("the command %s keeps its flags and formats", async (command, flags) => {
    const { stdout: help } = await namecheckInProcess(".", ["help", command]);
    const listed = [...help.matchAll(/^ {2}(-[\w-]+)(?:, (--[\w-]+))?/gm)].flatMap((match) => match.slice(1));
    expectKept(listed, flags);
    expectKept(/^ {2}--format <\w+>([^(]*)/m.exec(help)[1].match(/\w+/g), released.formats);
  });

  test("the Action keeps its inputs and outputs", () => {
    const { inputs, outputs } = parse(read("action.yml"));
    expectKept(Object.keys(inputs), released.inputs);
    expectKept(Object.keys(outputs), released.outputs);
  });

  test("the library keeps its exports", async () => {
    const entry = process.env.NAMECHECK_BUNDLE ? pathToFileURL(bundled("index.js")).href : "../src/index.js";
    expectKept(Object.keys(await import(entry)), released.exports);
    const types = [...read("src/index.ts").matchAll(/export type \{([^}]*)\}/g)];
    expectKept(
      types.flatMap(([, names]) => names.match(/\w+/g)),
      released.types,
    );
  });
}

describe.each(readdirSync(RELEASES))("release %s", (release) => {
  /** A release needs no file for what an earlier one holds. */
  function released(name) {
    const file = new URL(`${release}/${name}.json`, RELEASES);
    return existsSync(file) ? [JSON.parse(readFileSync(file, "utf8"))].flat() : [];
  }

  test.each(released("fingerprints"))("$rule keeps its fingerprints in $language", keepsFingerprints);
  for (const posted of released("comments")) {
    const about = posted.about ?? `the inputs ${JSON.stringify(posted.inputs)}`;
    test(`posted comments are recognized with ${about}`, () => recognizesComments(posted));
  }
  test.each(released("commands"))("the exit code and JSON are kept for $about", keepsOutput);
  released("interface").forEach(describeInterface);
});
