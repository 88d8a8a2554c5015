import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** Starting a process takes longer the more memory a worker holds, so the files that start many go first. */
class ProcessesFirst extends BaseSequencer {
  async sort(files) {
    const startsMany = ({ moduleId }) => Number(/\/test\/(git\/|cli\/|action\.|github\/events)/.test(moduleId));
    return (await super.sort(files)).sort((a, b) => startsMany(b) - startsMany(a));
  }
}

export default defineConfig({
  test: {
    maxWorkers: "100%",
    sequence: { sequencer: ProcessesFirst },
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
          // These optimizations cost V8 more CPU time than they save here.
          execArgv: ["--liftoff-only", "--no-turbo-inlining"],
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
