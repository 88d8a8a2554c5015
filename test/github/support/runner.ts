import { spawn } from "node:child_process";
import { once } from "node:events";
import { devNull } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { summary } from "@actions/core";
import { context } from "@actions/github";
import { defaults } from "@actions/github/lib/utils";
import { runAction as main } from "../../../src/github/run-action.js";
import { bundled, captureOutput } from "../../support/bundle.js";
import { temporaryFolder } from "../../support/temporary.js";
import { skipWaits } from "./fast-clock.js";
import { TOKEN } from "./loopback-github.js";

const FAST_CLOCK = new URL("fast-clock.js", import.meta.url).href;

/**
 * Runs the action as a runner does: in this process, or from the bundle if `bundle` or NAMECHECK_BUNDLE is set.
 * The environment is built from nothing, so it holds no address, proxy or token but the test's own.
 */
export async function runAction(github, options) {
  const {
    event,
    workspace,
    inputs = {},
    env = {},
    host = "127.0.0.1",
    bundle = process.env.NAMECHECK_BUNDLE,
  } = options;
  const temp = (github.runnerTemp ??= temporaryFolder());
  temp.write({ "event.json": JSON.stringify(event.payload), output: "", summary: "", waits: "" });
  const server = `http://${host}:${github.port}`;
  const given = Object.entries({ "github-token": TOKEN, ...inputs });
  const requestsBefore = github.requests.length;
  const environment = {
    PATH: process.env.PATH,
    HOME: temp.dir,
    GIT_CONFIG_GLOBAL: devNull,
    GIT_CONFIG_NOSYSTEM: "1",
    GITHUB_ACTIONS: "true",
    GITHUB_ACTION_REPOSITORY: "example/migration-namecheck",
    GITHUB_ACTION_REF: "v1",
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(temp.dir, "event.json"),
    GITHUB_JOB: "namecheck",
    GITHUB_OUTPUT: join(temp.dir, "output"),
    GITHUB_REPOSITORY: "example/shop",
    GITHUB_SHA: event.sha,
    GITHUB_STEP_SUMMARY: join(temp.dir, "summary"),
    GITHUB_WORKFLOW_REF: "example/shop/.github/workflows/names.yml@refs/pull/1/merge",
    GITHUB_WORKSPACE: workspace.dir,
    RUNNER_TEMP: temp.dir,
    TEST_WAITS: join(temp.dir, "waits"),
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    // Links are built from this address, and no request goes to it.
    GITHUB_SERVER_URL: server,
    ...env,
    GITHUB_API_URL: github.enterprise ? `${server}/api/v3` : server,
    GITHUB_GRAPHQL_URL: github.enterprise ? `${server}/api/graphql` : `${server}/graphql`,
  };
  const { status, log } = await (bundle ? runBundle(environment) : runInProcess(environment));
  const requests = github.requests.slice(requestsBefore);
  return {
    status,
    log,
    workspace,
    requests: requests.map(({ name }) => name),
    writes: requests.filter(({ isWrite }) => isWrite).map(({ name }) => name),
    /** The lines that a runner would obey. */
    commands: log.split(/\r\n|\r|\n/).filter((line) => /^\s*::|##\[/.test(line)),
    outputs: Object.fromEntries(
      [...temp.read("output").matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [name, value]),
    ),
    jobSummary: temp.read("summary"),
    waits: temp.read("waits").split("\n").filter(Boolean).map(Number),
  };
}

async function runBundle(env) {
  // Optimizing the WebAssembly would take a third of so short a run's CPU time.
  const args = ["--liftoff-only", "--import", FAST_CLOCK, bundled("action.js")];
  const child = spawn(process.execPath, args, { cwd: env.GITHUB_WORKSPACE, env });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status, log: stdout + stderr };
}

async function runInProcess(env) {
  const restoreClock = skipWaits(env);
  try {
    const { result, stdout, stderr } = await captureOutput(env, async () => {
      // The toolkit reads these once in a process.
      Object.assign(context, new context.constructor());
      Object.assign(defaults, { baseUrl: env.GITHUB_API_URL, request: { fetch } });
      Object.assign(summary, { _filePath: undefined });
      await main();
      return process.exitCode ?? 0;
    });
    return { status: result, log: stdout + stderr };
  } finally {
    process.exitCode = undefined;
    restoreClock();
  }
}
