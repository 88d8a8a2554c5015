import { UNKNOWN } from "../../../support/unknown.js";
import { compareVersions } from "../../../support/version.js";
import { HostObject, RubyModule, type Call, type Value } from "../../../languages/ruby/values.js";

const COMPARISONS = new Map<string, (difference: number) => boolean>([
  ["<", (difference) => difference < 0],
  ["<=", (difference) => difference <= 0],
  [">", (difference) => difference > 0],
  [">=", (difference) => difference >= 0],
]);

/** A `Gem::Version`. Migrations that ship in gems and engines compare these to support several Rails releases. */
export class GemVersion extends HostObject {
  constructor(readonly text: string) {
    super();
  }

  receive({ name, args: [other] }: Call): Value {
    const text = other instanceof GemVersion ? other.text : other;
    return (
      (typeof text === "string" ? COMPARISONS.get(name)?.(compareVersions(this.text, text)) : undefined) ?? UNKNOWN
    );
  }

  respondsTo(name: string) {
    return COMPARISONS.has(name) || UNKNOWN;
  }
}

/** `ActiveRecord::VERSION` and `Rails::VERSION`. */
export function versionModule(path: string, gem: string): RubyModule | undefined {
  if (path !== "ActiveRecord::VERSION" && path !== "Rails::VERSION") return undefined;
  const module = new RubyModule(path);
  const [major = 0, minor = 0] = gem.split(".").map(Number);
  module.constants.set("MAJOR", major).set("MINOR", minor).set("STRING", gem);
  return module;
}
