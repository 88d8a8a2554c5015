import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { simpleGit } from "simple-git";
import { CannotRunError, messageOf } from "../support/errors.js";

/** The variables that locate the user's own settings. Others, such as a hook's `GIT_DIR`, would name another repository. */
const INHERITED = [
  "GIT_CEILING_DIRECTORIES",
  "GIT_CONFIG_GLOBAL",
  "GIT_CONFIG_NOSYSTEM",
  "GIT_CONFIG_SYSTEM",
  "GIT_EXEC_PATH",
  "GIT_NO_LAZY_FETCH",
  "GIT_SSH_COMMAND",
];

export interface GitOptions {
  /** Reads a repository that belongs to another user, as a checkout in a container job does. */
  trustOwner?: boolean | undefined;
}

/** Runs git in one folder. Only commands that read go through here, and those run no hooks. */
export class Git {
  readonly #config: string[];

  constructor(
    readonly folder: string,
    readonly options: GitOptions,
  ) {
    this.#config = ["core.fsmonitor=false", ...(options.trustOwner ? ["safe.directory=*"] : [])];
  }

  /** A command that fails without a word gives empty text. */
  async run(args: string[], config: string[] = []): Promise<string> {
    try {
      return await simpleGit({
        baseDir: this.folder,
        config: [...this.#config, ...config],
        allowConfig: ["core.fsmonitor", "safe.directory", ...config.map((setting) => setting.replace(/=.*/, ""))],
        allowEnvironment: INHERITED,
        // The default also sets a timer, which may cut output short and holds the process up.
        completion: { onClose: true, onExit: false },
        errors: (error, { stdErr }) => error && new Error(Buffer.concat(stdErr).toString() || String(error)),
      }).raw(args);
    } catch (error) {
      throw gitFailure(messageOf(error), this.folder);
    }
  }

  /** For a command that answers one request after another, which simple-git cannot hold open. */
  start(args: string[]): ChildProcessWithoutNullStreams {
    const inherited = Object.entries(process.env).filter(([key]) => !key.startsWith("GIT_") || INHERITED.includes(key));
    // A partial clone would fetch with whatever program the other user's settings name.
    if (this.options.trustOwner) inherited.push(["GIT_NO_LAZY_FETCH", "1"]);
    const settings = this.#config.flatMap((setting) => ["-c", setting]);
    return spawn("git", [...settings, ...args], {
      cwd: this.folder,
      env: Object.fromEntries(inherited),
      windowsHide: true,
    });
  }
}

/** Git is not installed, or will not take the folder for a repository. */
export class NoRepositoryError extends CannotRunError {}

export function gitFailure(output: string, folder: string): CannotRunError {
  const instead = "To check every migration without git, use --all.";
  if (/spawn git ENOENT/.test(output)) return new NoRepositoryError(`git is not installed. ${instead}`);
  const remedy = /git config --global --add safe\.directory .*/.exec(output)?.[0];
  if (remedy) return new NoRepositoryError(`The repository belongs to another user. If you trust it, run: ${remedy}`);
  if (/not a git repository/i.test(output))
    return new NoRepositoryError(`${folder} is not in a git repository. ${instead}`);
  const lines = output.trim().split("\n");
  const cause = lines.find((line) => line.includes("fatal: ")) ?? lines[0];
  return new CannotRunError(`git failed in ${folder}: ${cause?.replace(/^(Error: )?(fatal: )?/, "") ?? ""}`);
}
