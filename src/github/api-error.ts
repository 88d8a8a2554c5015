import { messageOf } from "../support/errors.js";

/** `server-error` is a 5xx or a lost response, so the request may still have taken effect. */
export type Failure = "server-error" | "rate-limit" | "bad-token" | "denied" | "not-found" | "refused";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export function responseOf(error: unknown): { status: unknown; headers: Record<string, unknown> } | undefined {
  const response = isRecord(error) ? error.response : undefined;
  return isRecord(response) && isRecord(response.headers)
    ? { status: response.status, headers: response.headers }
    : undefined;
}

/** Classifies an API error. Returns undefined for any other error. */
export function failureOf(error: unknown): Failure | undefined {
  if (!(error instanceof Error)) return undefined;
  const status = "status" in error && typeof error.status === "number" ? error.status : graphqlStatus(error);
  if (status === undefined) return undefined;
  if (status >= 500) return "server-error";
  if (status === 429 || (status === 403 && /rate limit/i.test(error.message))) return "rate-limit";
  return ({ 401: "bad-token", 403: "denied", 404: "not-found" } as const)[status] ?? "refused";
}

/** A failure of this one request, after which a different request may still succeed. */
export const isRequestFailure = (error: unknown): boolean =>
  failureOf(error) === "server-error" || failureOf(error) === "refused";

/** GraphQL reports errors with status 200, so derive an HTTP status from their types. */
function graphqlStatus(error: Error): number | undefined {
  if (error.name !== "GraphqlResponseError") return undefined;
  const errors: unknown[] = "errors" in error && Array.isArray(error.errors) ? error.errors : [];
  const has = (type: string): boolean => errors.some((entry) => isRecord(entry) && entry.type === type);
  if (has("FORBIDDEN") || has("INSUFFICIENT_SCOPES")) return 403;
  return has("NOT_FOUND") ? 404 : 422;
}

/** Why a request failed and what to do about it, in one line. `permission` is what the request needs. */
export function explainFailure(error: unknown, permission: string): string {
  const message = messageOf(error);
  // Drop a gateway's HTML error page, and the documentation link that the API appends.
  const detail = /^\s*</.test(message)
    ? ""
    : message
        .replace(/ - https?:\S+/, "")
        .replace(/\s+/g, " ")
        .slice(0, 300);
  const status = responseOf(error)?.status;
  const answer = [typeof status === "number" && status >= 400 && `HTTP ${status}`, detail].filter(Boolean).join(": ");
  switch (failureOf(error)) {
    case "server-error":
      return `GitHub failed or could not be reached, even after retries (${answer}). Run the job again.`;
    case "rate-limit":
      return `the token's API rate limit is exhausted (${answer}). Run the job again later.`;
    case "bad-token":
      return `GitHub rejected the github-token input (${answer}).`;
    case "denied":
      return `the token lacks the permission "${permission}" (${answer}).`;
    case "not-found":
      return `GitHub did not find it, or the token lacks the permission "${permission}" (${answer}).`;
    case "refused":
      return `GitHub refused the request (${answer}).`;
    case undefined:
      return message;
  }
}
