/** The run cannot go on, for a reason that the user can fix. The message is one line, and the exit code is 2. */
export declare class CannotRunError extends Error {
    name: string;
}
export declare const messageOf: (error: unknown) => string;
