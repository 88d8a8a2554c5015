import { type CheckReport, type Severity, type Unanalyzed } from "./report.js";
export type FailOn = Severity | "never";
export interface Verdict {
    passed: boolean;
    counts: Record<Severity, number>;
    /** Migrations under review of which nothing could be read. Such a migration may well pass, so each counts as a warning. */
    unread: Unanalyzed[];
    /** One line of plain text, such as `Failed: 1 error and 2 notices in 3 migrations.` */
    text: string;
}
export interface CheckResult extends CheckReport {
    verdict: Verdict;
}
export declare function withVerdict(report: CheckReport, failOn: FailOn): CheckResult;
export declare function verdictOf(report: CheckReport, failOn: FailOn): Verdict;
