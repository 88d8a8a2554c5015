import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** A folder of src/ imports only from the rows below its own. docs/architecture.md says what each one does. */
const ROWS = [
  ["github", "cli"],
  ["check", "report"],
  ["review"],
  ["rules"],
  ["suggest", "discovery"],
  ["config"],
  ["frameworks"],
  ["languages"],
  ["simulation", "sql"],
  ["migrations", "findings"],
  ["database", "git"],
  ["source"],
  ["support"],
];

const foldersIn = (path) =>
  readdirSync(new URL(path, import.meta.url), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? entry.name : [],
  );

const unlisted = foldersIn("src").filter((folder) => !ROWS.flat().includes(folder));
if (unlisted.length) throw new Error(`Give src/${unlisted[0]} a row in eslint.config.js`);

/** Covers static imports, re-exports and `import()`. A selector cannot hold a slash, hence `\x2f`. */
function forbidImports(folder, others) {
  const path = String.raw`^(\.\.\x2f)+((${others.join("|")})\x2f|frameworks\x2f(?!index\.js))`;
  const selector = `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)[source.value=/${path}/]`;
  const message = "Import only from the rows below this folder's, and reach a framework only through the registry.";
  return { files: [`src/${folder}/**/*.ts`], rules: { "no-restricted-syntax": ["error", { selector, message }] } };
}

const notBelow = (folder) => ROWS.slice(0, ROWS.findIndex((row) => row.includes(folder)) + 1).flat();
const frameworks = foldersIn("src/frameworks");
const languages = foldersIn("src/languages").filter((name) => name !== "runtime");
const folderOrder = [
  ...ROWS.flat().map((folder) => forbidImports(folder, notBelow(folder))),
  ...frameworks.map((name) => forbidImports(`frameworks/${name}`, [...notBelow("frameworks"), ...frameworks])),
  ...[...languages, "runtime"].map((name) =>
    forbidImports(`languages/${name}`, [...notBelow("languages"), ...languages]),
  ),
];

export default defineConfig(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "max-lines": ["error", { max: 400, skipBlankLines: true, skipComments: true }],
    },
  },
  folderOrder,
);
