import { transformSync } from "esbuild";

const OWN_URL = 'const importMetaUrl = require("node:url").pathToFileURL(__filename).href;';

/**
 * Only ES modules can be split into chunks, but Node starts much sooner on CommonJS.
 * It also gives bundled packages the `require` and `__dirname` that they expect.
 */
export function toCommonJs(chunk) {
  return transformSync(withPlainImports(chunk), {
    format: "cjs",
    platform: "node",
    target: "node20",
    // Less text loads sooner. Names stay, for the stack of a bug.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "importMetaUrl" },
    banner: `"use strict";${chunk.includes("import.meta.url") ? `\n${OWN_URL}` : ""}`,
  }).code;
}

/** esbuild would read a name from another chunk through a getter at every use. No chunk exports one that changes. */
const withPlainImports = (chunk) =>
  chunk.replace(
    /^import (\{[^}]*\}) from ("\.\/chunk-\w+\.js");$/gm,
    (_, names, path) => `const ${names.replaceAll(" as ", ": ")} = require(${path});`,
  );
