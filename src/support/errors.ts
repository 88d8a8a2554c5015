/** The run cannot go on, for a reason that the user can fix. The message is one line, and the exit code is 2. */
export class CannotRunError extends Error {
  override name = "CannotRunError";
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
