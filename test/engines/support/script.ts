import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** `RUBY` is a shell command, such as `bundle exec ruby`, and so chooses the version of Active Record. */
export const RUBY = {
  command: `${process.env.RUBY || "ruby"} -EUTF-8`,
  packages: "ruby ruby-activerecord ruby-pg ruby-mysql2 ruby-sqlite3",
};

export const PHP = {
  command: "php -d display_errors=stderr",
  packages: "php-cli php-laravel-framework php-doctrine-dbal php-pgsql php-mysql php-sqlite3",
};

/** Starts a script that takes `settings` as JSON, and answers each line of JSON on its stdin with one line. */
export function startScript({ command, packages }, script: URL, settings: object) {
  const child = spawn("sh", ["-c", `${command} "$@"`, "sh", fileURLToPath(script), JSON.stringify(settings)]);
  const closed = new Promise((resolve) => child.on("close", resolve));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let complaints = "";
  child.stderr.on("data", (chunk) => (complaints = (complaints + chunk).slice(-4000)));
  child.stdin.on("error", (error) => (complaints += error.message));
  async function answer() {
    const { done, value } = await lines.next();
    if (!done) return JSON.parse(value);
    await closed;
    throw new Error(`\`${command}\` stopped. On Debian it needs: apt-get install ${packages}\n${complaints}`);
  }
  return {
    answer,
    ask(request: unknown) {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      return answer();
    },
    async end() {
      child.stdin.end();
      await closed;
    },
  };
}
