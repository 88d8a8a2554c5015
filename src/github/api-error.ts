import { messageOf } from "../support/errors.js";

/** `unsure` is a 5xx or a lost reply: the request may have been carried out. */
export type Failure = "unsure" | "rate-limit" | "bad-token" | "denied" | "not-found" | "refused";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export function responseOf(error: unknown): { status: unknown; headers: Record<string, unknown> } | undefined {
  const response = isRecord(error) ? error.response : undefined;
  return isRecord(response) && isRecord(response.headers)
    ? { status: response.status, headers: response.headers }
    : undefined;
}

/** Undefined for an error that is not the API's. */
export function failureOf(error: unknown): Failure | undefined {
  if (!(error instanceof Error)) return undefined;
  const status = "status" in error && typeof error.status === "number" ? error.status : graphqlStatus(error);
  if (status === undefined) return undefined;
  if (status >= 500) return "unsure";
  if (status === 429 || (status === 403 && /rate limit/i.test(error.message))) return "rate-limit";
  return ({ 401: "bad-token", 403: "denied", 404: "not-found" } as const)[status] ?? "refused";
}

/** GraphQL answers 200 and lists what went wrong. */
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
  // A gateway answers with a whole page, and the API with a link to its manual.
  const said = /^\s*</.test(message)
    ? ""
    : message
        .replace(/ - https?:\S+/, "")
        .replace(/\s+/g, " ")
        .slice(0, 300);
  const status = responseOf(error)?.status;
  const answer = [typeof status === "number" && status >= 400 && `HTTP ${status}`, said].filter(Boolean).join(": ");
  switch (failureOf(error)) {
    case "unsure":
      return `GitHub failed or could not be reached, also on retries (${answer}). Run the job again.`;
    case "rate-limit":
      return `the token's API rate limit is used up (${answer}). Run the job again later.`;
    case "bad-token":
      return `GitHub does not accept the github-token input (${answer}).`;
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
