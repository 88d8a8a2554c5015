/** Compares dotted numbers. Missing parts count as 0, and a pre-release suffix is ignored. */
export function compareVersions(left: string, right: string): number {
  const these = parts(left);
  const those = parts(right);
  for (let at = 0; at < Math.max(these.length, those.length); at++) {
    const difference = (these[at] ?? 0) - (those[at] ?? 0);
    if (difference) return difference;
  }
  return 0;
}

export const atLeast = (version: string, minimum: string): boolean => compareVersions(version, minimum) >= 0;

/** A run compares the same few versions many thousand times. */
const parsed = new Map<string, number[]>();

function parts(version: string): number[] {
  let numbers = parsed.get(version);
  if (!numbers) parsed.set(version, (numbers = (/^\d+(\.\d+)*/.exec(version)?.[0] ?? "0").split(".").map(Number)));
  return numbers;
}

export const withoutLeadingZeros = (digits: string): string => digits.replace(/^0+(?=\d)/, "");

/** A partial version means its last release: `8.0` includes the features of 8.0.16. */
export function lastRelease(version: string): string {
  const [major = "0", minor = "99", patch = "99"] = version.split(".");
  return `${major}.${minor}.${patch}`;
}
