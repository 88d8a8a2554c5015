import { appendFileSync } from "node:fs";

// Shorter timers include undici's own clock, which must keep real time.
const SHORTEST_BACK_OFF = 500;

/** Makes back-offs take no time, and appends what each would have waited to a file. Returns the undo. */
export function skipWaits({ TEST_WAITS: file, TEST_REQUEST_TIMEOUT: requestTimeout }) {
  const realTimeout = globalThis.setTimeout;
  const realSignal = AbortSignal.timeout;
  globalThis.setTimeout = (callback, ms, ...rest) => {
    // Only undici's keep-alive timer passes arguments.
    if (!(ms >= SHORTEST_BACK_OFF) || rest.length) return realTimeout(callback, ms, ...rest);
    appendFileSync(file, `${ms}\n`);
    return realTimeout(callback, 1, ...rest);
  };
  if (requestTimeout) AbortSignal.timeout = () => realSignal.call(AbortSignal, Number(requestTimeout));
  return () => {
    globalThis.setTimeout = realTimeout;
    AbortSignal.timeout = realSignal;
  };
}

// Set only in the bundle's process, which loads this file with --import.
if (process.env.TEST_WAITS) skipWaits(process.env);
