import { describe, expect, it } from "vitest";
import { applyEdits, planEdits } from "../../../src/cli/fix/apply.js";

const edit = (line: number, endLine: number, replacement: string, file = "a") => ({ file, line, endLine, replacement });

describe("applyEdits", () => {
  it.each([
    ["1\n2\n3\n", [edit(1, 1, "x\ny"), edit(3, 3, "z")], "x\ny\n2\nz\n"],
    ["1\r\n2\r\n", [edit(2, 2, "x\ny")], "1\r\nx\r\ny\r\n"],
    ["1\r2\r", [edit(1, 1, "x\ny")], "x\ry\r2\r"],
    ["1\n2\r\n3\n4", [edit(2, 3, "x\ny")], "1\nx\r\ny\n4"],
    ["1\r\n2", [edit(2, 2, "x\ny")], "1\r\nx\r\ny"],
    ["1\n2\n3\n", [edit(1, 2, "")], "3\n"],
  ])("keeps the line ends of %j", (text, edits, expected) => {
    expect(applyEdits(text, edits)).toBe(expected);
  });
});

describe("planEdits", () => {
  it("applies a shared suggestion once, with each finding's companions", () => {
    const findings = [
      { suggestion: edit(1, 1, "x") },
      { suggestion: edit(1, 1, "x"), companions: [edit(4, 4, "y", "b")] },
      {},
    ];
    expect(Object.fromEntries(planEdits(findings))).toEqual({ a: [edit(1, 1, "x")], b: [edit(4, 4, "y", "b")] });
  });

  it("leaves out a whole suggestion when one of its companions overlaps another edit", () => {
    const findings = [{ suggestion: edit(1, 2, "x") }, { suggestion: edit(5, 5, "y"), companions: [edit(2, 3, "z")] }];
    expect(Object.fromEntries(planEdits(findings))).toEqual({ a: [edit(1, 2, "x")] });
  });
});
