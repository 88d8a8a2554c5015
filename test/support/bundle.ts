import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject, vi } from "vitest";
import { runCommandLine } from "../../src/cli/program.js";
import { GIT_ENVIRONMENT } from "./temporary.js";

const BUILD = fileURLToPath(new URL("../../scripts/build.js", import.meta.url));

/** The path of an entry in a bundle of the current source, or in the folder that NAMECHECK_BUNDLE names. */
export function bundled(entry: "cli.js" | "action.js" | "index.js") {
  const folder = process.env.NAMECHECK_BUNDLE ?? join(inject("bundleFolder"), "dist");
  if (!existsSync(folder)) buildOnce(folder);
  return join(folder, entry);
}

/** The worker that creates the draft folder builds, and any other waits for it. */
function buildOnce(folder: string) {
  const draft = `${folder}-draft`;
  if (!mkdirSync(draft, { recursive: true })) {
    while (existsSync(draft)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    return;
  }
  try {
    execFileSync(process.execPath, [BUILD, "--out", join(draft, "dist"), "--no-types"]);
    if (!existsSync(folder)) renameSync(join(draft, "dist"), folder);
  } finally {
    rmSync(draft, { recursive: true });
  }
}

const CLI_ENVIRONMENT = { ...GIT_ENVIRONMENT, CI: "true", FORCE_COLOR: undefined, NO_COLOR: undefined };

/** Runs the bundled command. That takes about half a second, so most tests use `namecheckInProcess`. */
export function namecheck(cwd: string, args: string[], env: Record<string, string> = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--liftoff-only", bundled("cli.js"), ...args], {
    cwd,
    env: { ...CLI_ENVIRONMENT, ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

/** Runs the command from source, unless NAMECHECK_BUNDLE names a bundle to test. */
export async function namecheckInProcess(cwd: string, args: string[]) {
  if (process.env.NAMECHECK_BUNDLE) return namecheck(cwd, args);
  const realFolder = process.cwd();
  process.chdir(cwd);
  try {
    const { result, ...output } = await captureOutput(CLI_ENVIRONMENT, () => runCommandLine(args));
    return { status: result, ...output };
  } finally {
    process.chdir(realFolder);
  }
}

/** Runs `main` with only these environment variables, and collects what it prints. */
export async function captureOutput(env, main) {
  const realEnvironment = process.env;
  const output = { stdout: "", stderr: "" };
  const spies = Object.keys(output).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text) => Boolean((output[stream] += text))),
  );
  process.env = { ...env };
  try {
    const result = await main();
    return { result, ...output };
  } finally {
    process.env = realEnvironment;
    for (const spy of spies) spy.mockRestore();
  }
}
