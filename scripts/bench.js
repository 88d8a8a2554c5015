// Times whole processes side by side: a command and its yardstick take turns, and their medians are compared.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { railsMigration, sqlMigration } from "./bench/histories.js";

const { values: options } = parseArgs({
  options: {
    cli: { type: "string", default: fileURLToPath(new URL("../dist/cli.js", import.meta.url)) },
    rounds: { type: "string", default: "15" },
    keep: { type: "boolean" },
  },
});
const CLI = resolve(options.cli);
const SQUAWK = createRequire(import.meta.url).resolve("squawk-cli/js/bin/squawk");
const MOST_MEGABYTES = 500;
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

const history = (length, migration) => Array.from({ length }, (_, step) => migration(step));

function pullRequest(name, length, head, expected) {
  const base = [["Gemfile.lock", "GEM\n  specs:\n    activerecord (7.2.3)\n"], ...history(length, railsMigration)];
  const args = [CLI, "check", "--base", "main", "--dialect", "postgresql,mysql,sqlite"];
  return { cwd: repository(name, base, [head]), args, expected };
}

/** A command that does not print what is expected has not done the work, and its time means nothing. */
function run({ cwd, args, expected }) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (!expected.test(stdout) || /Not analyzed/.test(stdout))
    throw new Error(`${cwd}:\n${stdout.slice(-2000)}${stderr}`);
  return { seconds, stderr };
}

function peakMegabytes(command) {
  const probe = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;
  return (Number(run({ ...command, args: ["--import", probe, ...command.args] }).stderr) * 1024) / 1e6;
}

function compare(command, yardstick, against, target) {
  const round = () => [run(command).seconds, run(yardstick).seconds];
  round();
  const rounds = Array.from({ length: Number(options.rounds) }, round);
  const [own, other] = [0, 1].map(
    (side) => rounds.map((each) => each[side]).sort((left, right) => left - right)[rounds.length >> 1],
  );
  return {
    seconds: Number(own.toFixed(3)),
    against: `${against}, ${other.toFixed(3)} s`,
    ratio: Number((own / other).toFixed(2)),
    target,
    met: own / other <= target,
  };
}

function measure() {
  const sql = history(342, sqlMigration);
  const sqlFolder = repository(
    "sql",
    [["prisma/migrations/migration_lock.toml", 'provider = "postgresql"\n'], ...sql],
    [],
  );
  const oneMigration = /^Passed: .* in 1 migration\./m;
  const commands = {
    node: { cwd: scratch, args: ["--eval", ""], expected: /^$/ },
    small: pullRequest("small", 1000, railsMigration(1000), oneMigration),
    large: pullRequest("large", 10_000, railsMigration(10_000), oneMigration),
    none: pullRequest("none", 1000, ["app/models/item.rb", "class Item; end\n"], /^Passed: no migrations/m),
    sql: { cwd: sqlFolder, args: [CLI, "check", "--all"], expected: /^Passed: .* in 342 migrations\./m },
    squawk: { cwd: sqlFolder, args: [SQUAWK, "--reporter=gcc", ...sql.map(([path]) => path)], expected: /warning/ },
  };
  const row = (name, yardstick, against, target) => compare(commands[name], commands[yardstick], against, target);
  const megabytes = (sql.reduce((sum, [, text]) => sum + text.length, 0) / 1e6).toFixed(1);
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, medians of ${options.rounds} rounds`);
  console.table({
    "Pull request on 1,000 migrations": row("small", "node", "bare Node", 6),
    "Pull request on 10,000 migrations": row("large", "small", "1,000 migrations", 10),
    "Change with no migrations": row("none", "node", "bare Node", 2),
    [`--all on 342 SQL files, ${megabytes} MB`]: row("sql", "squawk", "squawk-cli", 3),
  });
  console.log(
    `Peak memory on 10,000 migrations: ${peakMegabytes(commands.large).toFixed(0)} MB (target ${MOST_MEGABYTES})`,
  );
}

try {
  measure();
} finally {
  if (options.keep) console.log(`The repositories are in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}
