import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";

export const HOST = "127.0.0.1";

export interface ServerRecipe {
  /** The command that fills an empty data folder. */
  install(folder: string): string[];
  serve(folder: string, port: number): string[];
  env?: Record<string, string>;
  /** What the server logs once it listens. */
  ready: RegExp;
  /** The signal that ends the server at once. */
  signal: "QUIT" | "KILL";
}

/** Ends the server and removes its folder when stdin closes, which it does even if the test process is killed. */
const WATCHDOG = `
  folder=$1 signal=$2; shift 2
  exec 3<&0
  "$@" >&2 & server=$!
  (read -r _ <&3; kill -s "$signal" "$server") & watcher=$!
  wait "$server"
  kill "$watcher" 2>/dev/null
  rm -rf "$folder"`;

export function findProgram(name: string, debianPackage: string, folders: string[]): string {
  const places = [...(process.env.PATH ?? "").split(delimiter), ...folders];
  const found = places.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!found) throw new Error(`The engine tests need \`${name}\`. On Debian: apt-get install ${debianPackage}`);
  return found;
}

export async function startServerProcess(recipe: ServerRecipe): Promise<{ port: number; stop(): Promise<void> }> {
  const user = unprivilegedUser();
  const folder = mkdtempSync(join(tmpdir(), "namecheck-server-"));
  const options = { ...user, cwd: "/", env: { PATH: process.env.PATH, LC_ALL: "C", ...recipe.env } };
  try {
    if (user) chownSync(folder, user.uid, user.gid);
    const [installer, ...flags] = recipe.install(folder);
    await promisify(execFile)(installer, flags, options);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  const port = await freePort();
  const command = recipe.serve(folder, port);
  const watchdog = spawn("sh", ["-c", WATCHDOG, "sh", folder, recipe.signal, ...command], {
    ...options,
    // A process group of its own lets the watchdog survive Ctrl-C and clean up.
    detached: true,
    stdio: ["pipe", "ignore", "pipe"],
  });
  const ended = once(watchdog, "close");
  await new Promise<void>((resolve, reject) => {
    let log = "";
    watchdog.stderr.on("data", (chunk) => {
      log = (log + chunk).slice(-4000);
      if (recipe.ready.test(log)) resolve();
    });
    ended.then(() => reject(new Error(`${command[0]} did not start:\n${log}`)), reject);
  });
  return {
    port,
    async stop() {
      watchdog.stdin.end();
      await ended;
    },
  };
}

/** The servers refuse to run as root. */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
