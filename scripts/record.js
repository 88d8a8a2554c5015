// Records what real engines do with the cases in a fixture file. CONTRIBUTING.md says how to add one.
import { fileURLToPath } from "node:url";
import { createVitest } from "vitest/node";

const [path, pattern = ""] = process.argv.slice(2);
if (!path) {
  console.error("Usage: npm run record -- FIXTURE [ID_PATTERN]");
  process.exit(2);
}

// The recorder shares the engine tests' TypeScript, which Node 20 cannot load by itself.
const vitest = await createVitest("test", { config: false, watch: false });
try {
  const recorder = new URL("../test/engines/recorder/record-fixture.js", import.meta.url);
  const { recordFixture } = await vitest.import(fileURLToPath(recorder));
  await recordFixture(path, new RegExp(pattern), (id, { dialect, outcome, error, rollback }, isLeftOut) => {
    const down = rollback?.error ? `, rollback ${rollback.outcome}: ${rollback.error}` : "";
    console.log(`${id} on ${dialect}: ${error ? `${outcome}: ${error}` : outcome}${down}`);
    if (isLeftOut) console.log("  Not recorded: the installed release is too old for this case.");
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await vitest.close();
}
