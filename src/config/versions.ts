import { VERSION_OPTIONS } from "../frameworks/index.js";

/** Frameworks' versions by their flag, input and config key, such as `rails-version`. */
export type Versions<Value = string> = Partial<Record<`${string}-version`, Value | undefined>>;

/** The same by the library's option names, such as `railsVersion`. */
export type VersionOverrides = Partial<Record<`${string}Version`, string | undefined>>;

export const overrideKey = (option: `${string}-version`): keyof VersionOverrides =>
  `${option.slice(0, -"-version".length)}Version`;

export const versionOverrides = (valueOf: (option: `${string}-version`) => string | undefined): VersionOverrides =>
  Object.fromEntries(VERSION_OPTIONS.map(({ option }) => [overrideKey(option), valueOf(option)]));

/** For each framework, the overrides win, and then the first part of the config file that names a version. */
export function chooseVersions(overrides: VersionOverrides, ...configured: Versions<string | number>[]): Versions {
  const versions: Versions = {};
  for (const version of VERSION_OPTIONS) {
    const written = [overrides[overrideKey(version.option)], ...configured.map((each) => each[version.option])]
      .map((each) => String(each ?? "").trim())
      .find(Boolean);
    if (written) versions[version.option] = version.parse(written);
  }
  return versions;
}
