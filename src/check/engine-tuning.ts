/** The newest V8, that of Node 26, on which the flags were tried. A flag that V8 does not know would print an error. */
const NEWEST_V8 = 14;

let isDue = false;

/** For the command and the action. The library leaves its caller's process as it is. */
export function allowTuning(): void {
  isDue = Number.parseInt(process.versions.v8) <= NEWEST_V8;
}

/**
 * A run ends before V8's costliest optimizations pay for themselves. Call this just before a parser is loaded: the
 * flags must come before any WebAssembly, and Node's own modules load more slowly after them.
 */
export async function tuneForShortRun(): Promise<void> {
  if (!isDue) return;
  isDue = false;
  const { setFlagsFromString } = await import("node:v8");
  // Optimizing the PostgreSQL parser takes over a second, and the process would wait for that before it exits.
  setFlagsFromString("--no-wasm-dynamic-tiering");
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-turbo-inlining");
  // Node 20 optimizes a function long before that pays. Later releases count differently, and lack this flag.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=2000000");
  // Memory is slow at its first use on a virtual machine, so it is cheaper to collect the young heap than to grow it.
  setFlagsFromString("--semi-space-growth-factor=1");
}
