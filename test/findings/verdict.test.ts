import { describe, expect, it } from "vitest";
import { emptyReport } from "../../src/findings/report.js";
import { verdictOf } from "../../src/findings/verdict.js";

const LEVELS = ["error", "warning", "notice", "never"] as const;
const failsOn = (parts: object) =>
  LEVELS.filter((level) => !verdictOf({ ...emptyReport(), migrations: ["new.rb"], ...parts }, level).passed);

describe("verdictOf", () => {
  it.each([
    ["error", ["error", "warning", "notice"]],
    ["warning", ["warning", "notice"]],
    ["notice", ["notice"]],
  ])("fails on a finding of severity %s at that level and below", (severity, levels) => {
    expect(failsOn({ findings: [{ severity }] })).toEqual(levels);
  });

  it("weighs an unread migration as a warning, but not an untouched one or a single statement", () => {
    expect(failsOn({ unanalyzed: [{ file: "new.rb", whole: true }] })).toEqual(["warning", "notice"]);
    expect(failsOn({ unanalyzed: [{ file: "old.rb", whole: true }, { file: "new.rb" }] })).toEqual([]);
  });
});
