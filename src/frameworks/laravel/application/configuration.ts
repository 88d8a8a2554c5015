import { Raised } from "../../../languages/runtime/signals.js";
import { UNKNOWN } from "../../../support/unknown.js";
import type { MigrationRun } from "../migration/migration-run.js";
import { argument, arrayOf, HostObject, keyOf, likely, textOf } from "../../../languages/php/values.js";
import type { Call, Value } from "../../../languages/php/values.js";

const ENV_WORDS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

const envValue = (text: string): Value => (ENV_WORDS.has(text) ? (ENV_WORDS.get(text) ?? null) : text);

/** `config()` and `env()`. The environment of production is not known, so whatever comes from it is only likely. */
export class Configuration extends HostObject {
  /** What the migration has set with `config([…])`. */
  readonly #changed = new Map<string, Value>();

  constructor(private readonly run: MigrationRun) {
    super();
  }

  call(call: Call): Value {
    const key = argument(call, 0, "key") ?? null;
    const second = argument(call, 1, "default") ?? null;
    if (!/^(config|get|string|array|boolean|integer|set)$/.test(call.name)) return UNKNOWN;
    const changes = arrayOf(key)?.entries ?? (call.name === "set" ? [[key, second] as const] : undefined);
    if (!changes) return key === null ? this : this.get(textOf(key), second);
    for (const [name, value] of changes)
      this.#changed.set(textOf(name) ?? "", this.run.vm.uncertainty.reason ? UNKNOWN : value);
    return null;
  }

  get(key: string | undefined, fallback: Value = null): Value {
    if (key === undefined) return UNKNOWN;
    const { connections } = this.run;
    if (this.#changed.has(key)) return this.#changed.get(key) ?? null;
    if (key === "database.default") return connections.name;
    if (key === `database.connections.${connections.defaultName}.driver`) return connections.driver;
    const parts = key.split(".");
    // A file in a subfolder of config/ takes two parts of the key.
    const depth = this.#file(parts[0] ?? "") === UNKNOWN ? 2 : 1;
    const name = parts.slice(0, depth).join("/");
    const path = parts.slice(depth);
    let value: Value | undefined = this.#file(name);
    // Without the file, a package's own defaults apply.
    if (value === UNKNOWN) return fallback === null ? UNKNOWN : likely(fallback);
    for (const part of path) {
      if (value === UNKNOWN) return UNKNOWN;
      value = arrayOf(value)?.entries.get(keyOf(part) ?? part);
    }
    if (value !== undefined) return value;
    // Laravel and packages merge their defaults into the file. A `testing` switch is set only by tests.
    return key.endsWith(".testing") ? fallback : likely(fallback);
  }

  env(call: Call): Value {
    const name = textOf(argument(call, 0, "key"));
    const { connections } = this.run;
    if (name === "DB_CONNECTION") return connections.name;
    const inTests = connections.tests?.variables.get(name ?? "");
    if (inTests) return envValue(inTests);
    const example = this.run.environment.databases.env.get(name ?? "");
    if (!example) return name ? likely(argument(call, 1, "default") ?? null) : UNKNOWN;
    return likely(envValue(example));
  }

  #file(name: string): Value {
    const { environment, db, vm } = this.run;
    const { configFiles, sources } = environment;
    const key = `${db.dialect.id} ${name}`;
    if (!configFiles.has(key)) {
      configFiles.set(key, UNKNOWN);
      const file = sources.configFile(name);
      try {
        if (file) configFiles.set(key, arrayOf(vm.load(file)) ?? UNKNOWN);
      } catch (error) {
        if (!(error instanceof Raised)) throw error;
      }
    }
    return configFiles.get(key) ?? UNKNOWN;
  }
}
