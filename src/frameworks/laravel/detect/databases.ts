import type { DialectId } from "../../../database/dialect.js";
import { ANY_COMMON_DIALECT, type Evidence } from "../../../migrations/candidate.js";
import { databaseNamedBy, dialectsOf, familyOf } from "../../../migrations/database-words.js";
import { listOf } from "../../../support/prose.js";

export const CONFIG_FOLDERS = ["config", "app/Config"];
const DATABASE_CONFIGS = CONFIG_FOLDERS.map((folder) => `${folder}/database.php`);
const ENV_EXAMPLE = ".env.example";
const TEST_CONFIGS = ["phpunit.xml", "phpunit.xml.dist", "phpunit.dist.xml"];
export const DATABASE_FILES = [...DATABASE_CONFIGS, ENV_EXAMPLE, ...TEST_CONFIGS];

/** The connections of a new application, each named after its driver. */
export const STOCK_CONNECTIONS = new Map<string, DialectId>([
  ["pgsql", "postgresql"],
  ["mysql", "mysql"],
  ["mariadb", "mariadb"],
  ["sqlite", "sqlite"],
  ["sqlsrv", "sqlserver"],
]);

/** Takes out comments. Strings are matched only so that a `//` or `#` inside one starts none. */
export const withoutComments = (php: string): string =>
  php.replace(/('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g, "$1");

function parseDotEnv(text: string): Map<string, string> {
  const lines = text.matchAll(/^[ \t]*(?:export[ \t]+)?(\w+)[ \t]*=[ \t]*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s#]*))/gm);
  return new Map(Array.from(lines, ([, key = "", double, single, bare]) => [key, double ?? single ?? bare ?? ""]));
}

/** What an application's files say about its connections. They are searched as text, so that no parser is loaded. */
export class Databases {
  readonly env: Map<string, string>;
  /** The default connection: as `.env.example` sets it, and as `config/database.php` does without that. */
  readonly #example: string | undefined;
  readonly #configured: string | undefined;
  readonly #isFixed: boolean;
  readonly #configPath: string;
  readonly #config: string;

  /** `textOf` takes a path relative to the application. */
  constructor(private readonly textOf: (path: string) => string | undefined) {
    this.#configPath = DATABASE_CONFIGS.find((path) => textOf(path) !== undefined) ?? "the connection's name";
    this.#config = withoutComments(textOf(this.#configPath) ?? "");
    this.env = parseDotEnv(textOf(ENV_EXAMPLE) ?? "");
    const setting = /['"]default['"]\s*=>\s*([^[\s].*)/.exec(this.#config)?.[1] ?? "";
    const variable = /env\(\s*['"](\w+)/.exec(setting)?.[1];
    this.#configured = [...setting.matchAll(/['"]([a-z][\w-]*)['"]/g)].at(-1)?.[1];
    this.#isFixed = /^['"]/.test(setting);
    this.#example = this.#isFixed ? undefined : this.env.get(variable ?? "DB_CONNECTION") || undefined;
  }

  get defaultName(): string | undefined {
    return this.#example ?? this.#configured;
  }

  /** The database behind a connection, by its `driver` or else by its name. */
  of(connection: string, from = this.#configPath): Evidence | undefined {
    const start = this.#config.search(
      new RegExp(String.raw`['"]${connection.replace(/\W/g, ".")}['"]\s*=>\s*(\[|array)`),
    );
    const line = start < 0 ? "" : (/['"]driver['"]\s*=>(.*)/.exec(this.#config.slice(start))?.[1] ?? "");
    const driver = [...line.matchAll(/['"]([a-z]\w*)['"]/g)].at(-1)?.[1] ?? connection;
    return databaseNamedBy(STOCK_CONNECTIONS.get(driver) ?? driver, from);
  }

  /** Whether a connection that a migration names is the application's main one. */
  isDefault(connection: string): boolean {
    const { defaultName } = this;
    if (connection === defaultName || connection === this.#configured) return true;
    const stock = STOCK_CONNECTIONS.get(connection);
    const [main = "sqlite"] = dialectsOf(defaultName ? this.of(defaultName) : undefined);
    return stock !== undefined && (main === "sqlite" || familyOf(stock) === familyOf(main));
  }

  /** Whether a connection that has a dump may be the default one somewhere. */
  mayBeMain(connection: string): boolean {
    return STOCK_CONNECTIONS.has(connection) || this.isDefault(connection);
  }

  /** The default connection's database, with that of the tests. `dumped` are the connections that have a dump. */
  evidence(dumped: readonly string[]): Evidence {
    const named = [
      this.#example && this.of(this.#example, ENV_EXAMPLE),
      this.#configured && this.of(this.#configured),
      ...dumped
        .filter((name) => STOCK_CONNECTIONS.has(name))
        .map((name) => this.of(name, "the dump in database/schema")),
    ].filter((evidence) => typeof evidence === "object");
    // A new application defaults to SQLite, which says nothing about production.
    const production = named.find((evidence) => this.#isFixed || !dialectsOf(evidence).includes("sqlite"));
    if (!production || !("dialects" in production)) return production ?? ANY_COMMON_DIALECT;
    const tests = this.#ofTests(dumped);
    const others = dialectsOf(tests).filter((id) => !production.dialects.map(familyOf).includes(familyOf(id)));
    if (!tests || !("from" in tests) || !others.length) return production;
    return { dialects: [...production.dialects, ...others], from: listOf([production.from, tests.from]) };
  }

  #ofTests(dumped: readonly string[]): Evidence | undefined {
    const path = TEST_CONFIGS.find((each) => this.textOf(each) !== undefined);
    const xml = (this.textOf(path ?? "") ?? "").replace(/<!--[^]*?(-->|$)/g, "");
    const connection = /name="DB_CONNECTION"\s+value="([^"]+)"/.exec(xml)?.[1];
    // Tests that alone have a dump load it because the migrations do not run on their database.
    return path && connection && !this.#isFixed && String(dumped) !== connection
      ? this.of(connection, path)
      : undefined;
  }
}

export const DEFAULT_CONNECTION = "";

/** The connections that a migration's text names for its schema changes. */
export function connectionsIn(migration: string, databases: Databases): string[] {
  if (!/connection/i.test(migration)) return [DEFAULT_CONNECTION];
  const code = withoutComments(migration);
  const own = /(?:protected|public)\s+(?:\??string\s+)?\$connection\s*=\s*['"]([\w-]+)['"]/.exec(code)?.[1];
  const named = Array.from(code.matchAll(/Schema::connection\(\s*['"]([\w-]+)['"]/g), ([, name = ""]) => name);
  const usesOwn = !named.length || /Schema::(?!connection\(\s*['"])|DB::(statement|unprepared)/.test(code);
  const all = usesOwn ? [own ?? DEFAULT_CONNECTION, ...named] : named;
  return [...new Set(all.map((name) => (databases.isDefault(name) ? DEFAULT_CONNECTION : name)))];
}
