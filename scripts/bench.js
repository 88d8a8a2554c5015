// Shows how time and memory grow with the history: one pull request on 1,000 and on 10,000 migrations, run in turns.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { laravelMigration, railsMigration, sqlMigration } from "./bench/histories.js";

const { values: options } = parseArgs({
  options: {
    cli: { type: "string", default: fileURLToPath(new URL("../dist/cli.js", import.meta.url)) },
    rounds: { type: "string", default: "5" },
    keep: { type: "boolean" },
  },
});
const CLI = resolve(options.cli);
const MOST_GROWTH = 10;
const MOST_MEGABYTES = 350;
const scratch = mkdtempSync(join(tmpdir(), "namecheck-bench-"));

/** A repository with `base` on main, checked out at a branch that adds `head`. */
function repository(name, base, head) {
  const cwd = join(scratch, name);
  const settings = ["user.name=bench", "user.email=bench@example.com", "commit.gpgsign=false", "gc.auto=0"];
  const git = (...args) => execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], { cwd });
  const commit = (files) => {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "--message", "change");
  };
  mkdirSync(cwd);
  git("init", "--quiet", "--initial-branch=main");
  commit(base);
  git("switch", "--quiet", "--create", "topic");
  commit(head);
  // A clone has its objects in a pack.
  git("repack", "-adq");
  return cwd;
}

const THREE_DIALECTS = ["--dialect", "postgresql,mysql,sqlite"];
const KINDS = {
  Rails: {
    migration: railsMigration,
    beside: ["Gemfile.lock", "GEM\n  specs:\n    activerecord (7.2.3)\n"],
    flags: THREE_DIALECTS,
  },
  Laravel: {
    migration: laravelMigration,
    beside: ["composer.lock", JSON.stringify({ packages: [{ name: "laravel/framework", version: "v12.0.0" }] })],
    flags: THREE_DIALECTS,
  },
  SQL: {
    migration: sqlMigration,
    beside: ["prisma/migrations/migration_lock.toml", 'provider = "postgresql"\n'],
    flags: [],
  },
};

function pullRequest(name, length) {
  const { migration, beside, flags } = KINDS[name];
  const base = [beside, ...Array.from({ length }, (_, step) => migration(step))];
  return {
    cwd: repository(`${name}-${length}`, base, [migration(length)]),
    args: [CLI, "check", "--base", "main", ...flags],
  };
}

/** A command that does not print what is expected has not done the work, and its time means nothing. */
function run({ cwd, args }) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (!/^Passed: .* in 1 migration\./m.test(stdout) || /Not analyzed/.test(stdout))
    throw new Error(`${cwd}:\n${stdout.slice(-2000)}${stderr}`);
  return { seconds, stderr };
}

function peakMegabytes(command) {
  const probe = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;
  return (Number(run({ ...command, args: ["--import", probe, ...command.args] }).stderr) * 1024) / 1e6;
}

function measure(name) {
  const commands = [1000, 10_000].map((length) => pullRequest(name, length));
  const megabytes = Math.round(peakMegabytes(commands[1]));
  const rounds = Array.from({ length: Number(options.rounds) }, () => commands.map((each) => run(each).seconds));
  const [small, large] = [0, 1].map(
    (side) => rounds.map((each) => each[side]).sort((left, right) => left - right)[rounds.length >> 1],
  );
  const met = large / small <= MOST_GROWTH && megabytes < MOST_MEGABYTES;
  if (!met) process.exitCode = 1;
  const rounded = (number) => Number(number.toFixed(2));
  return {
    "1,000 (s)": rounded(small),
    "10,000 (s)": rounded(large),
    growth: rounded(large / small),
    "peak (MB)": megabytes,
    met,
  };
}

try {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, medians of ${options.rounds} rounds`);
  console.table(Object.fromEntries(Object.keys(KINDS).map((name) => [name, measure(name)])));
} finally {
  if (options.keep) console.log(`The repositories are in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}
