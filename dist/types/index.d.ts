import type { CheckOptions, NamesOptions } from "./check/options.js";
import type { NamesReport } from "./findings/report.js";
import type { CheckResult } from "./findings/verdict.js";
export { CannotRunError } from "./support/errors.js";
export type { CheckOptions, NamesOptions } from "./check/options.js";
export type { Finding, Name, NamesReport, Severity, Suggestion, Unanalyzed, VersionImpact } from "./findings/report.js";
export type { CheckResult, Verdict } from "./findings/verdict.js";
/** Checks the migrations that a change touches, or with `all` every one. Rejects with a `CannotRunError` on bad input. */
export declare const check: (options?: CheckOptions) => Promise<CheckResult>;
/** Lists the names that a fresh database holds after all migrations. */
export declare const names: (options?: NamesOptions) => Promise<NamesReport>;
