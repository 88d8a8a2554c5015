import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { CannotRunError } from "../support/errors.js";
import { VERSION_OPTIONS } from "../frameworks/index.js";
import { printable } from "../report/printable.js";
import { runCheck, runExplain, runNames, type Flags, type Outcome } from "./commands.js";
import { FORMATS } from "./formats.js";

const CANNOT_RUN = 2;

const EPILOGUE = `
Examples:
  namecheck                                   this branch and its uncommitted files
  namecheck check --dialect postgresql,mysql --fix
  namecheck check --base main --head topic --format json
  namecheck check --all -C apps/billing       every migration of one application
  namecheck names                             what a fresh database would hold
  namecheck explain name-too-long
  namecheck help check                        --base, --against, --fix and the other flags

Settings that are not given come from .github/namecheck.yml, or else are detected.
Exit codes: 0 passed, 1 findings at or above --fail-on, 2 could not run.`;

/** Gives the exit code. */
export async function runCommandLine(args: string[]): Promise<number> {
  let exitCode = 0;
  const program = defineProgram(({ output, passed }) => {
    process.stdout.write(output);
    exitCode = passed ? 0 : 1;
  });
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && CANNOT_RUN;
    complain(error instanceof CannotRunError ? error.message : describeBug(error));
    if (process.env.NAMECHECK_DEBUG) console.error(error);
    return CANNOT_RUN;
  }
}

function defineProgram(finish: (outcome: Outcome) => void): Command {
  const repeatable = (value: string, earlier: string[] = []) => [...earlier, value];
  const head = () => new Option("--head <ref>", "read this commit (default: the working tree, with untracked files)");
  const program = new Command("namecheck")
    .description("Predicts the index and constraint names that migrations make, and finds those that fail.")
    .version(manifest.version)
    .option("-C <dir>", "start in this folder")
    .option(
      "--dialect <list>",
      "postgresql, mysql, mariadb, sqlite, sqlserver or oracle, each with an optional @version",
      repeatable,
    )
    .option("--migrations <dir-or-glob>", "where the migrations are (repeatable)", repeatable);
  for (const { option, help } of VERSION_OPTIONS) program.option(`--${option} <x.y.z>`, help);
  program
    .option("--config <file>", "the config file (default: .github/namecheck.yml)")
    .option("--format <format>", FORMATS.join(", "), "text")
    .option("--color", "colour the text even when the output is not a terminal")
    .option("--no-color", "never colour the text")
    .addHelpText("afterAll", EPILOGUE)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (message) => complain(message.replace(/^error: /, "")) })
    .helpCommand(true)
    .exitOverride();

  program
    .command("check", { isDefault: true })
    .description("check the migrations that a change touches (the default command)")
    .option("--base <ref>", "the branch that the change goes into (default: the default branch)")
    .addOption(head())
    .option("--against <ref>", "another branch that may be merged first (repeatable)", repeatable)
    .option("--all", "check every migration; needs no git")
    .option("--fix", "apply the suggested edits, then report what remains")
    .option("--fail-on <level>", "error, warning, notice or never (default: error)")
    .allowExcessArguments()
    .action(async (_options, command: Command) => {
      const [stray] = command.args;
      if (stray !== undefined) {
        throw new CannotRunError(
          `"${stray}" is not a command: use check, names or explain. A folder goes after -C or --migrations.`,
        );
      }
      finish(await runCheck(command.optsWithGlobals<Flags>()));
    });
  program
    .command("names")
    .description("list the names that a fresh database holds after all migrations")
    .addOption(head())
    .action(async (_options, command: Command) => finish(await runNames(command.optsWithGlobals<Flags>())));
  program
    .command("explain")
    .description("print a rule's page, or list the rules")
    .argument("[rule]")
    .action(async (rule: string | undefined) => finish(await runExplain(rule)));
  return program;
}

function complain(message: string): void {
  process.stderr.write(`namecheck: ${printable(message.trim().replace(/\s*\n\s*/g, " "))}\n`);
}

const describeBug = (error: unknown) =>
  `${String(error)}. This is a bug in namecheck: run it with NAMECHECK_DEBUG=1 for the stack.`;
