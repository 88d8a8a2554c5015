import type { SqlOrigin } from "../../../languages/runtime/embedded-sql.js";
import type { Span, TextEdit } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { nodesIn, type Node, type Of } from "../../../languages/php/ast.js";
import type { Namespace } from "../../../languages/php/parse.js";
import type { NameSlot } from "../schema/definitions.js";

export const phpString = (text: string): string => `'${text.replace(/[\\']/g, "\\$&")}'`;

export const phpList = (texts: readonly string[]): string => `[${texts.map(phpString).join(", ")}]`;

/** A call in the source. Every object in the catalog keeps its source alive, so this does not lead to the whole run. */
export class CallSource implements SqlOrigin {
  constructor(
    private readonly span: Span,
    readonly node: Node | undefined,
    /** Absent when the call is not in the migration's own file. */
    private readonly namespace: Namespace | undefined,
    private readonly visits: ReadonlyMap<Node, number>,
  ) {}

  site(): Span {
    return this.span;
  }

  /** Ask only after the run: a call that ran twice cannot be edited for one of the runs. */
  runsOnce(): boolean {
    return this.node !== undefined && this.namespace !== undefined && this.visits.get(this.node) === 1;
  }

  /** Gives nothing for a call that is not safe to edit. */
  text(): CallText | undefined {
    const { node, namespace } = this;
    if (node?.kind !== "call" || !namespace || !this.runsOnce()) return undefined;
    const { what } = node;
    const isPlain =
      (what.kind === "propertylookup" || what.kind === "staticlookup") && what.offset.kind === "identifier";
    const isOdd = (arg: Node) => arg.kind === "variadic" || arg.parenthesizedExpression;
    return isPlain && !node.arguments.some(isOdd) ? new CallText(node, what, namespace) : undefined;
  }

  removeCall(): TextEdit[] | undefined {
    const text = this.text();
    const span = text?.statement({ isWholeChain: true }) && (text.enclosingStatement() ?? text.statement());
    if (!span) return undefined;
    const { file, start, end } = span;
    return [{ file, start: file.lineStart(file.lineAt(start)), end: file.lineStart(file.lineAt(end) + 1), text: "" }];
  }

  replaceStatement(code: string): TextEdit[] | undefined {
    const statement = this.text()?.statement({ isWholeChain: true });
    // `DB` is an alias in the global namespace even without an import.
    return statement && !this.namespace?.name ? [{ ...statement, text: code }] : undefined;
  }
}

/** The calls of `$table->a()->b()`, from the given one back to the first. */
export function chainOf(node: Node): Of<"call">[] {
  return node.kind === "call" ? [node, ...("offset" in node.what ? chainOf(node.what.what) : [])] : [];
}

/** The source of one method call in a migration, and the edits to it. */
class CallText {
  readonly #file: SourceFile;

  constructor(
    private readonly node: Of<"call">,
    private readonly lookup: Of<"propertylookup" | "staticlookup">,
    private readonly namespace: Namespace,
  ) {
    this.#file = namespace.file;
  }

  /** The parser counts a statement's `;` to its last call. */
  get #end(): number {
    const { start, end } = this.namespace.span(this.node);
    return start + this.#file.text.slice(start, end).lastIndexOf(")") + 1;
  }

  /** Where the `->` before the method's name starts. */
  get #arrow(): number {
    return this.#file.text.lastIndexOf("->", this.lookup.offset.loc.start.offset);
  }

  /** The indentation of the line on which the chain starts. */
  get indent(): string {
    const line = this.#file.lineText(this.#file.lineAt(this.node.loc.start.offset));
    return line.slice(0, line.length - line.trimStart().length);
  }

  /** The variable that the chain starts from, such as `$table`. */
  get variable(): string | undefined {
    const first = chainOf(this.node).at(-1)?.what;
    return first?.kind === "propertylookup" && first.what.kind === "variable" ? this.#textOf(first.what) : undefined;
  }

  /** A string in the quotes that the call's statement uses. */
  quote(text: string): string {
    const source = this.#textOf(this.node);
    return source.includes('"') && !source.includes("'") && /^[\w.-]*$/.test(text) ? `"${text}"` : phpString(text);
  }

  argumentText(slot: NameSlot): string | undefined {
    const argument = this.#argument(slot);
    return argument && this.#textOf(argument);
  }

  /** Whether an argument comes from a helper, a variable or a constant. Other statements may share that. */
  isComputed(slot: NameSlot): boolean {
    const argument = this.#argument(slot);
    return argument !== undefined && !/^(string|nullkeyword|boolean|array)$/.test(argument.kind);
  }

  setArgument(slot: NameSlot, code: string): TextEdit {
    const argument = this.#argument(slot);
    if (argument) return { ...this.namespace.span(argument), text: code };
    const args = this.node.arguments;
    const isNext = args.length === slot.position && !args.some(({ kind }) => kind === "namedargument");
    const text = isNext ? code : `${slot.parameter}: ${code}`;
    const last = args.at(-1);
    if (!last) return this.#edit(this.#end - 1, this.#end - 1, text);
    const before = this.#file.text.slice(
      this.#file.lineStart(this.#file.lineAt(last.loc.start.offset)),
      last.loc.start.offset,
    );
    return this.#edit(last.loc.end.offset, last.loc.end.offset, before.trim() ? `, ${text}` : `,\n${before}${text}`);
  }

  rename(method: string): TextEdit {
    return { ...this.namespace.span(this.lookup.offset), text: method };
  }

  /** Replaces `->method(…)`, with the white space before it. */
  replaceInChain(text: string): TextEdit {
    return this.#edit(this.#file.text.slice(0, this.#arrow).trimEnd().length, this.#end, text);
  }

  /** Gives nothing where a comment before the call would swallow what follows it. */
  removeFromChain(): TextEdit | undefined {
    const edit = this.replaceInChain("");
    return this.#file.text[edit.start - 1] === ")" && this.lookup.what.loc.end.offset === edit.start ? edit : undefined;
  }

  insertBefore(text: string): TextEdit {
    return this.#edit(this.#arrow, this.#arrow, text);
  }

  append(text: string): TextEdit {
    return this.#edit(this.#end, this.#end, text);
  }

  /** The statement that this call's chain is, if it stands in a block and has its lines to itself. */
  statement({ isWholeChain = false } = {}): Span | undefined {
    return this.#statementWhere((chain) => chain.includes(this.node) && !(isWholeChain && chain.length > 1));
  }

  /** The `Schema::table(…)` whose closure has no statement but this call. */
  enclosingStatement(): Span | undefined {
    const holdsOnlyThis = (arg: Node) => {
      const [only, ...others] = arg.kind === "closure" && arg.body?.kind === "block" ? arg.body.children : [];
      return !others.length && only?.kind === "expressionstatement" && only.expression === this.node;
    };
    const isTable = ({ what }: Of<"call">) =>
      what.kind === "staticlookup" && what.offset.kind === "identifier" && what.offset.name === "table";
    return this.#statementWhere(([last]) => last !== undefined && isTable(last) && last.arguments.some(holdsOnlyThis));
  }

  #statementWhere(fits: (chain: Of<"call">[]) => boolean): Span | undefined {
    const { text } = this.#file;
    for (const block of this.namespace.statements.flatMap((statement) => [...nodesIn(statement)])) {
      for (const child of block.kind === "block" ? block.children : []) {
        if (child.kind !== "expressionstatement" || !fits(chainOf(child.expression))) continue;
        const span = this.namespace.span(child);
        const before = text.slice(this.#file.lineStart(this.#file.lineAt(span.start)), span.start);
        const after = text.slice(span.end, this.#file.lineStart(this.#file.lineAt(span.end) + 1));
        return !before.trim() && /^\s*((\/\/|#).*\s*)?$/.test(after) && text[span.end - 1] === ";" ? span : undefined;
      }
    }
    return undefined;
  }

  #argument({ position, parameter }: NameSlot): Node | undefined {
    const isMeant = (arg: Node, at: number) =>
      arg.kind === "namedargument" && parameter ? arg.name === parameter : at === position;
    const found = this.node.arguments.find(isMeant);
    return found?.kind === "namedargument" ? found.value : found;
  }

  #textOf({ loc }: Node): string {
    return this.#file.text.slice(loc.start.offset, loc.end.offset);
  }

  #edit(start: number, end: number, text: string): TextEdit {
    return { file: this.#file, start, end, text };
  }
}
