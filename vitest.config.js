import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        // The workflow parser imports JSON as only a bundler can, and its source maps draw a warning for each file.
        logLevel: "error",
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/engines/**"],
          // Loading the parsers anew for each file would take longer than the tests.
          isolate: false,
          // Optimizing WebAssembly in the background costs more CPU time than it saves here.
          execArgv: ["--liftoff-only"],
          globalSetup: "test/support/bundle-folder.ts",
          server: { deps: { inline: ["@actions/workflow-parser"] } },
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      { test: { name: "engines", include: ["test/engines/**/*.test.ts"], testTimeout: 3_600_000 } },
    ],
  },
});
