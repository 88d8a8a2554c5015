import type { Framework, Language } from "../migrations/framework.js";
import { laravel } from "./laravel/index.js";
import { rails } from "./rails/index.js";
import { sqlFiles } from "./sql-files/index.js";

/** In the order of detection. SQL files come last, because those beside a framework's migrations belong to it. */
export const FRAMEWORKS: readonly Framework[] = [rails, laravel, sqlFiles];

export const VERSION_OPTIONS = FRAMEWORKS.flatMap(({ version }) => version ?? []);

export function frameworkOf(layout: string): Framework {
  const framework = FRAMEWORKS.find(({ layouts }) => layouts.includes(layout));
  if (!framework) throw new Error(`No framework has the layout ${layout}`);
  return framework;
}

export const languageOf = (path: string): Language | undefined =>
  FRAMEWORKS.find(({ language }) => language.files.test(path))?.language;
