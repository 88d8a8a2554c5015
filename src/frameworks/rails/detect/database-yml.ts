/** One database of one environment. */
export interface DatabaseEntry {
  name: string;
  /** Whether this is the database called `primary`, or else the environment's first. */
  primary: boolean;
  /** Several adapters if ERB chooses among them, and none if an environment variable decides. */
  adapters: string[];
  /** `migrations_paths`, relative to the application. Empty means db/migrate. */
  paths: string[];
  dump?: string | false | undefined;
  format?: string | undefined;
}

type Mapping = Record<string, unknown>;
const isMapping = (value: unknown): value is Mapping => typeof value === "object" && !!value && !Array.isArray(value);
const UNKNOWN = "__erb__";
const known = (value: unknown) => (typeof value === "string" && !value.includes(UNKNOWN) ? value : undefined);

/** `environments` are the top-level keys that Rails would pick; the others only hold anchors. */
export async function readDatabaseYml(erb: string, environments: ReadonlySet<string>): Promise<DatabaseEntry[]> {
  const text = withoutErb(erb);
  const top = await parseLoosely(text);
  const used = Object.keys(top).filter((key) => environments.has(key));
  const entries = (used.length ? used : Object.keys(top)).flatMap((key) => databasesOf(top[key]));
  if (entries.length && !/<%-?\s*(if|unless|case)\b/.test(erb)) return entries;

  // The YAML parser keeps only the last branch of an ERB condition, so collect the adapters from the text.
  const secondary = entries.filter(({ primary }) => !primary).flatMap(({ adapters }) => adapters);
  const written = [...text.matchAll(/^[^#\n]*\badapter:[ \t]*["']?(\w+)/gm)].flatMap(
    ([, adapter]) => known(adapter) ?? [],
  );
  const adapters = written.filter((adapter) => !secondary.includes(adapter));
  const main = entries.find(({ primary }) => primary);
  return [...entries, { name: "primary", primary: true, paths: [], ...main, adapters }];
}

/** Keeps the default of `ENV.fetch("X", "default")` and similar forms, and runs nothing. */
function withoutErb(text: string): string {
  return text.replace(/<%(=?)([^]*?)%>/g, (_, prints: string, code: string) => {
    if (!prints) return "";
    const literals = [...code.replace(/ENV(\.fetch)?\W{1,2}["']\w+["']/g, "").matchAll(/["']([^"']*)["']/g)];
    const isPlain =
      /^\s*(ENV|["']|Rails\.root\.join)/.test(code) && literals.every(([, value = ""]) => /^[\w./:@*-]+$/.test(value));
    if (!isPlain || !literals.length || / \? /.test(code)) return UNKNOWN;
    return literals
      .slice(code.includes("Rails.root") ? 0 : -1)
      .map(([, value]) => value)
      .join("/");
  });
}

async function parseLoosely(text: string): Promise<Mapping> {
  const { parseDocument } = await import("yaml");
  // A line that is only ERB output would be invalid YAML.
  const yaml = text.replace(new RegExp(`^[ \\t]*${UNKNOWN}[ \\t]*$`, "gm"), "");
  try {
    const top: unknown = parseDocument(yaml, { merge: true, uniqueKeys: false, logLevel: "silent" }).toJS({
      maxAliasCount: 1000,
    });
    return isMapping(top) ? top : {};
  } catch {
    return {};
  }
}

function databasesOf(environment: unknown): DatabaseEntry[] {
  if (typeof environment === "string") return databasesOf({ url: environment });
  if (!isMapping(environment)) return [];
  const values = Object.values(environment);
  const databases = values.length && values.every(isMapping) ? environment : { primary: environment };
  return Object.entries(databases).flatMap(([name, config], at) => {
    if (!isMapping(config) || config.replica === true || config.database_tasks === false) return [];
    const scheme = typeof config.url === "string" ? /^(?:jdbc:)?([a-z][\w-]*):/.exec(config.url)?.[1] : undefined;
    const adapter = scheme ?? known(config.adapter);
    return {
      name,
      primary: name === "primary" || (at === 0 && !("primary" in databases)),
      adapters: adapter ? [adapter] : [],
      paths: [config.migrations_paths].flat().flatMap((path) => known(path) ?? []),
      dump: config.schema_dump === false || config.schema_dump === null ? false : known(config.schema_dump),
      format: known(config.schema_format)?.replace(":", ""),
    };
  });
}
