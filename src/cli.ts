#!/usr/bin/env node
import { runCommandLine } from "./cli/program.js";
import { allowTuning } from "./check/engine-tuning.js";

// A reader such as `head` may leave early, and that changes no verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  process.stderr.write(`namecheck: The output cannot be written: ${error.message}\n`);
  process.exit(2);
});

allowTuning();
void runCommandLine(process.argv.slice(2)).then((code) => {
  // Exiting at once would cut off what a pipe has not taken yet. Exiting then saves tidying the heap.
  process.once("beforeExit", () => process.exit(code));
});
