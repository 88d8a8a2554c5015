import { CannotRunError } from "../../../support/errors.js";

export const NEWEST_RAILS = "8.1.3";

/** The newest known release of each series, newest first. */
export const RAILS_RELEASES = [
  NEWEST_RAILS,
  "8.0.5",
  "7.2.3",
  "7.1.6",
  "7.0.10",
  "6.1.7.10",
  "6.0.6.1",
  "5.2.8.1",
  "5.1.7",
  "5.0.7.2",
  "4.2.11.3",
];

/** A series such as `7.1` stands for its newest known release. */
export function newestInSeries(version: string): string {
  if (version.split(".").length > 2) return version;
  return RAILS_RELEASES.find((release) => release.startsWith(`${version}.`)) ?? version;
}

export function parseRailsVersion(text: string): string {
  const version = /^v?(\d+(?:\.\d+)*(?:\.[a-z][a-z\d.]*)?)$/.exec(text.trim().toLowerCase())?.[1];
  if (!version) throw new CannotRunError(`${JSON.stringify(text)} is not a Rails version. Write one such as 7.1.6.`);
  return newestInSeries(version);
}
