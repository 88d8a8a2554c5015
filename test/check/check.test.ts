import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { CannotRunError, check, names } from "../../src/index.js";

const cwd = fileURLToPath(new URL("../../examples/rails", import.meta.url));

describe("the library", () => {
  it("checks, with options that win over what is detected", async () => {
    const { findings, verdict } = await check({
      cwd,
      all: true,
      dialects: ["mysql"],
      migrations: [`${cwd}/db/migrate`],
    });
    expect(findings.map(({ rule, dialects }) => [rule, dialects])).toEqual([
      ["name-too-long", ["mysql"]],
      ["ignored-option", ["mysql"]],
    ]);
    expect(verdict).toMatchObject({ passed: false, counts: { error: 1 } });
  });

  it("lists names", async () => {
    expect((await names({ cwd })).names).toContainEqual(
      expect.objectContaining({ table: "students", name: "by_email" }),
    );
  });

  it("rejects bad input with its own error", async () => {
    await expect(names({ cwd, dialects: "db2" })).rejects.toBeInstanceOf(CannotRunError);
  });
});
