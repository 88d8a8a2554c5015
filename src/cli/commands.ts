import { isatty } from "node:tty";
import { names, withCheck, type CheckRun } from "../check/local.js";
import { FAIL_ON, parseChoice } from "../config/values.js";
import type { CheckOptions } from "../check/options.js";
import type { Finding } from "../findings/report.js";
import { FORMATS, renderCheck, renderNames, type Style } from "./formats.js";

/** A framework's version flag has its library option's name, and is passed on as it is. */
export interface Flags {
  C?: string;
  dialect?: string[];
  migrations?: string[];
  config?: string;
  format: string;
  color?: boolean;
  base?: string;
  head?: string;
  against?: string[];
  all?: boolean;
  fix?: boolean;
  failOn?: string;
}

export interface Outcome {
  output: string;
  passed: boolean;
}

export async function runCheck(flags: Flags): Promise<Outcome> {
  const options = optionsOf(flags);
  const style = styleOf(flags);
  const show = async (run: CheckRun, fixed?: Finding[]) => ({
    output: await renderCheck(run, style, fixed),
    passed: run.report.verdict.passed,
  });
  return flags.fix ? (await import("./fix/fix.js")).withFix(options, show) : withCheck(options, show);
}

export async function runNames(flags: Flags): Promise<Outcome> {
  const style = styleOf(flags);
  return { output: await renderNames(await names(optionsOf(flags)), style), passed: true };
}

export async function runExplain(rule: string | undefined): Promise<Outcome> {
  const { explain, listRules } = await import("./explain.js");
  const page = rule === undefined ? listRules() : explain(rule);
  return { output: `${page.trimEnd()}\n`, passed: true };
}

function optionsOf({ C, dialect, failOn, ...others }: Flags): CheckOptions {
  const level = failOn === undefined ? undefined : parseChoice("--fail-on value", failOn, FAIL_ON);
  return { ...others, cwd: C, dialects: dialect, failOn: level };
}

function styleOf({ format, color }: Flags): Style {
  return { format: parseChoice("format", format, FORMATS), color: color ?? wantsColor(process.env) };
}

function wantsColor({ NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return !["0", "false"].includes(FORCE_COLOR);
  return isatty(1) && TERM !== "dumb";
}
