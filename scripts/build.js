// Bundles the command, the action and the library. The output is the same byte for byte in any folder.
import { chmodSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { toCommonJs } from "./build/commonjs.js";
import { licenseNotices } from "./build/licenses.js";

const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
const ENTRIES = ["src/cli.ts", "src/action.ts", "src/index.ts"];
const WASM = {
  "prism.wasm": "node_modules/@ruby/prism/src/prism.wasm",
  "libpg-query.wasm": "node_modules/libpg-query/wasm/libpg-query.wasm",
};
const NOTICES = "licenses.txt";

const { values: options } = parseArgs({ options: { out: { type: "string" }, "no-types": { type: "boolean" } } });
const out = options.out ? resolve(options.out) : join(ROOT, "dist");
if (options.out && existsSync(out) && readdirSync(out).length && !existsSync(join(out, NOTICES))) {
  console.error(`${out} holds files that are not an earlier build. Choose an empty folder.`);
  process.exit(2);
}

/** Keeps the rest of package.json out of the bundle, so that a new script or tool does not change it. */
const versionOnly = {
  name: "version-only",
  setup(bundler) {
    bundler.onLoad({ filter: /package\.json$/ }, ({ path }) => {
      if (path !== join(ROOT, "package.json")) return undefined;
      return { loader: "json", contents: JSON.stringify({ version: JSON.parse(readFileSync(path, "utf8")).version }) };
    });
  },
};

/**
 * esbuild makes a chunk for each set of importers, and every chunk costs time at start-up.
 * When all lazy modules import the code that is loaded anyway, that code stays in one piece.
 */
const oneStartupChunk = {
  name: "one-startup-chunk",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir, importer }) => {
      if (kind !== "dynamic-import" || !importer.endsWith(".ts")) return undefined;
      return { namespace: "lazy", path: relative(ROOT, join(resolveDir, path)).replaceAll("\\", "/") };
    });
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `import "./src/check/local.js"; export * from "./${path}";`,
      resolveDir: ROOT,
    }));
  },
};

const { outputFiles, metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: ENTRIES,
  outdir: "dist",
  write: false,
  metafile: true,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  preserveSymlinks: true,
  legalComments: "none",
  logLevel: "warning",
  alias: { debug: "./scripts/build/silent-debug.cjs" },
  plugins: [versionOnly, oneStartupChunk],
});

const files = new Map(outputFiles.map(({ path, text }) => [basename(path), toCommonJs(text)]));
for (const [name, source] of Object.entries(WASM)) files.set(name, readFileSync(join(ROOT, source)));
for (const page of readdirSync(join(ROOT, "docs/rules")).filter((name) => name !== "README.md")) {
  files.set(join("rules", page), readFileSync(join(ROOT, "docs/rules", page)));
}
files.set(NOTICES, licenseNotices(ROOT, [...Object.keys(metafile.inputs), ...Object.values(WASM)]));
files.set("package.json", `{ "type": "commonjs" }\n`);
if (!options["no-types"]) {
  const { declarations } = await import("./build/declarations.js");
  for (const [path, text] of declarations(join(ROOT, "src"), "index.ts")) files.set(join("types", path), text);
  files.set("index.d.ts", `export * from "./types/index.js";\n`);
}

rmSync(out, { recursive: true, force: true });
for (const [path, contents] of files) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), contents);
}
chmodSync(join(out, "cli.js"), 0o755);
