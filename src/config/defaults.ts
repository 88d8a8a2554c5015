/** The published schema shows these defaults too. */
export const DEFAULTS = {
  failOn: "error",
  comment: true,
  openPullRequests: true,
  configFiles: [".github/namecheck.yml", ".github/namecheck.yaml"],
} as const;
