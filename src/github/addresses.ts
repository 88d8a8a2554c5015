import { encodePath, type Links } from "../report/links.js";
import type { Change } from "./read-change.js";

/** Rule links point at the running version of the action's repository. A local action has no rule links. */
export function linksFor(serverUrl: string, repository: string, { comparison, head, base }: Change): Links {
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: version } = process.env;
  const changed = new Set(comparison.changes.filter(({ status }) => status !== "deleted").map(({ path }) => path));
  const blob = (slug: string, ref: string, path: string): string =>
    `${serverUrl}/${encodePath(`${slug}/blob/${ref}/${path}`)}`;
  return {
    // Link an unchanged file at the base, because the head may not have it.
    place: ({ file, line }) => `${blob(repository, changed.has(file) ? head : (base ?? head), file)}#L${line}`,
    ...(action && version && { rule: (rule) => blob(action, version, `docs/rules/${rule}.md`) }),
  };
}

/**
 * A link to a pull request that adds no "mentioned this" entry to its timeline. Only github.com has a host for that,
 * so elsewhere the link is a search for the head commit.
 */
export function pullRequestUrl(repositoryUrl: string, number: number, head: string): string {
  const redirected = repositoryUrl.replace(/^https:\/\/github\.com\//, "https://redirect.github.com/");
  return redirected === repositoryUrl ? `${repositoryUrl}/pulls?q=${head}` : `${redirected}/pull/${number}`;
}
