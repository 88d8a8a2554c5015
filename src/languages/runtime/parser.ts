import { topOf, type Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import { MAX_MEBIBYTES } from "./budget.js";
import { Unreadable } from "./signals.js";

export interface SyntaxFault {
  span: Span;
  problem: string;
}

/** Parses each file once, within the size limit. `parse` throws `Unreadable` for a syntax error. */
export function parser<Tree>(language: string, parse: (file: SourceFile) => Tree) {
  const parsed = new WeakMap<SourceFile, Tree | SyntaxFault>();
  const parseAnew = (file: SourceFile): Tree | SyntaxFault => {
    const span = topOf(file);
    if (file.text.length > MAX_MEBIBYTES << 20)
      return { span, problem: `the file is larger than the limit of ${MAX_MEBIBYTES} MiB for ${language}` };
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
