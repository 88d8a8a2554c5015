import type { DialectId } from "../../../database/dialect.js";
import { ANY_COMMON_DIALECT, type Evidence } from "../../../migrations/candidate.js";
import { databaseNamedBy, dialectsOf, familyOf } from "../../../migrations/database-words.js";
import type { SourceFile } from "../../../source/source-file.js";
import { listOf } from "../../../support/prose.js";
import { readConfig, type Config } from "./config-file.js";
import { ENV_EXAMPLE, parseDotEnv, parseTestVariables, TEST_CONFIGS } from "./environment-files.js";

export const CONFIG_FOLDERS = ["config", "app/Config"];
const DATABASE_CONFIGS = CONFIG_FOLDERS.map((folder) => `${folder}/database.php`);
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

/** The connections that `config/database.php` gives under one set of environment variables. */
interface Setup {
  config: Config;
  defaultName: string | undefined;
}

/** What the tests run on. */
export interface TestDatabase {
  connection: string;
  dialects: DialectId[];
  /** The file that sets `variables`. */
  path: string;
  variables: ReadonlyMap<string, string>;
}

/** What an application's files say about its connections. */
export class Databases {
  readonly env: Map<string, string>;
  readonly tests: TestDatabase | undefined;
  /** The tests' dialects, where production is known to have another. */
  readonly onlyInTests: DialectId[];
  /** With no variable set, with those of `.env.example`, and with each variable's `$NAME` as its value. */
  readonly #bare: Setup;
  readonly #example: Setup;
  readonly #symbolic: Setup;
  readonly #configPath: string;
  readonly #file: SourceFile | undefined;
  readonly #shared = new Map<string, boolean>();

  /** `fileAt` takes a path relative to the application. */
  constructor(fileAt: (path: string) => SourceFile | undefined) {
    this.#configPath = DATABASE_CONFIGS.find(fileAt) ?? "the connection's name";
    this.#file = fileAt(this.#configPath);
    this.env = parseDotEnv(fileAt(ENV_EXAMPLE)?.text ?? "");
    this.#bare = this.#setUp(() => undefined);
    this.#example = this.#setUp((name) => this.env.get(name));
    this.#symbolic = this.#setUp((name) => `$${name}`);

    const path = TEST_CONFIGS.find(fileAt) ?? "";
    const variables = parseTestVariables(fileAt(path)?.text ?? "");
    const setup = this.#setUp((name) => variables.get(name) ?? this.env.get(name));
    const connection = setup.defaultName;
    const isOwn = variables.has(this.#variable) || driverOf(setup) !== driverOf(this.#example);
    const dialects = isOwn && connection ? dialectsOf(databaseOf(setup, connection, path)) : [];
    this.tests = connection && dialects.length ? { connection, dialects, path, variables } : undefined;
    this.onlyInTests = this.#testedBesides(this.#production([]));
  }

  #setUp(variables: (name: string) => string | undefined): Setup {
    const config = readConfig(this.#file, variables);
    // Since Laravel 11 the file may be absent, or leave settings to the framework's own.
    return { config, defaultName: config("default") ?? (variables("DB_CONNECTION") || undefined) };
  }

  /** The variable that chooses the default connection. Empty if the config file alone does. */
  get #variable(): string {
    return /^\$(\w+)$/.exec(this.#symbolic.defaultName ?? "")?.[1] ?? "";
  }

  get defaultName(): string | undefined {
    return this.#example.defaultName;
  }

  /** The database behind a connection, by its `driver` or else by its name. */
  of(connection: string, from = this.#configPath): Evidence | undefined {
    return databaseOf(this.#example, connection, from);
  }

  /** Whether a connection that a migration names leads to the application's main database. */
  isDefault(connection: string): boolean {
    const { defaultName } = this;
    if (connection === defaultName || connection === this.#bare.defaultName) return true;
    const [main = "sqlite"] = dialectsOf(defaultName ? this.of(defaultName) : undefined);
    const stock = [...STOCK_CONNECTIONS].flatMap(([name, id]) =>
      main === "sqlite" || familyOf(id) === familyOf(main) ? name : [],
    );
    if (STOCK_CONNECTIONS.has(connection)) return stock.includes(connection);
    const isShared =
      this.#shared.get(connection) ?? [defaultName ?? "", ...stock].some((name) => this.#shareTables(name, connection));
    this.#shared.set(connection, isShared);
    return isShared;
  }

  /** A second connection often differs only in its user, or in the pooler or replica that it goes through. */
  #shareTables(main: string, other: string): boolean {
    const written = (name: string, key: string) => this.#symbolic.config("connections", name, key);
    const database = written(main, "database");
    if (!database || database === ":memory:" || written(main, "driver") !== written(other, "driver")) return false;
    if ((written(other, "url") ?? written(main, "url")) !== written(main, "url")) return false;
    // Two variables that are both unset may well have the same default, and say nothing by that.
    const { config } = this.#setUp((name) => this.env.get(name) || (`$${name}` === database ? database : undefined));
    const agree = (key: string) => config("connections", main, key) === config("connections", other, key);
    const schemaOf = (name: string) =>
      config("connections", name, "search_path") ?? config("connections", name, "schema") ?? "public";
    const isSameVariable = database.startsWith("$") && database === written(other, "database");
    return (
      (isSameVariable || (agree("database") && agree("host"))) && agree("prefix") && schemaOf(main) === schemaOf(other)
    );
  }

  /** Whether a connection that has a dump may be the default one somewhere. */
  mayBeMain(connection: string): boolean {
    return STOCK_CONNECTIONS.has(connection) || this.isDefault(connection);
  }

  /** The default connection's database, with that of the tests. `dumped` are the connections that have a dump. */
  evidence(dumped: readonly string[]): Evidence {
    const production = this.#production(dumped);
    const { tests } = this;
    if (!production) return { ...ANY_COMMON_DIALECT, testsOnly: tests?.dialects.filter((id) => id === "sqlite") ?? [] };
    if (!("dialects" in production)) return production;
    // Tests that alone have a dump load it because the migrations do not run on their database.
    const testsOnly = tests && String(dumped) !== tests.connection ? this.#testedBesides(production) : [];
    if (!tests || !testsOnly.length) return production;
    return { dialects: [...production.dialects, ...testsOnly], testsOnly, from: listOf([production.from, tests.path]) };
  }

  #testedBesides(production: Evidence | undefined): DialectId[] {
    const deployed = dialectsOf(production).map(familyOf);
    return this.tests?.dialects.filter((id) => deployed.length && !deployed.includes(familyOf(id))) ?? [];
  }

  #production(dumped: readonly string[]): Evidence | undefined {
    const { defaultName } = this;
    const configured = this.#bare.defaultName;
    const named = [
      defaultName && this.env.get(this.#variable) && this.of(defaultName, ENV_EXAMPLE),
      configured && this.of(configured),
      ...dumped
        .filter((name) => STOCK_CONNECTIONS.has(name))
        .map((name) => this.of(name, "the dump in database/schema")),
    ].filter((evidence) => typeof evidence === "object");
    // A new application defaults to SQLite, which says nothing about production.
    return named.find((evidence) => !this.#variable || !dialectsOf(evidence).includes("sqlite"));
  }
}

const driverOf = ({ config, defaultName }: Setup, connection = defaultName ?? ""): string =>
  config("connections", connection, "driver") ?? connection;

function databaseOf(setup: Setup, connection: string, from: string): Evidence | undefined {
  const driver = driverOf(setup, connection);
  return databaseNamedBy(STOCK_CONNECTIONS.get(driver) ?? driver, from);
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
