import { topOf, type Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import { Unreadable } from "./signals.js";

export interface SyntaxFault {
  span: Span;
  problem: string;
}

/**
 * Parses each file once. A syntax tree can take 200 times the memory of its source, hence `maxKibibytes`.
 * `parse` throws `Unreadable` for a syntax error.
 */
export function parser<Tree>(language: string, maxKibibytes: number, parse: (file: SourceFile) => Tree) {
  const parsed = new WeakMap<SourceFile, Tree | SyntaxFault>();
  const parseAnew = (file: SourceFile): Tree | SyntaxFault => {
    const span = topOf(file);
    if (file.text.length > maxKibibytes << 10)
      return { span, problem: `the file is larger than the limit of ${maxKibibytes} KiB for ${language}` };
    try {
      return parse(file);
    } catch (error) {
      if (error instanceof Unreadable)
        return { span: error.span ?? span, problem: `${language} syntax error: ${error.message}` };
      if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError)
        return { span, problem: `the ${language} is nested too deeply to parse` };
      return { span, problem: `the ${language} parser failed: ${String(error)}` };
    }
  };
  return (file: SourceFile): Tree | SyntaxFault => {
    let result = parsed.get(file);
    if (!result) parsed.set(file, (result = parseAnew(file)));
    return result;
  };
}
