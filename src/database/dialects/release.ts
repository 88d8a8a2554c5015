/** A partial version means its last release: `8.0` includes the features of 8.0.16. */
export function lastRelease(version: string): string {
  const [major = "0", minor = "99", patch = "99"] = version.split(".");
  return `${major}.${minor}.${patch}`;
}
