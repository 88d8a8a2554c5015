import type { CallNode } from "@ruby/prism/src/nodes.js";
import type { Site, SourceEditor, Span, Step, TextEdit } from "../../../source/site.js";
import type { Origin, Slot } from "../active-record/command.js";
import { withoutAffixes } from "../active-record/naming.js";
import type { Application } from "../application/application.js";
import type { Interpreter } from "../../../languages/ruby/interpreter.js";
import type { RubyFile } from "../../../languages/ruby/parse.js";
import type { Call } from "../../../languages/ruby/values.js";
import { CallEditor, type NestedOption } from "./call-editor.js";
import { descendants, Style } from "./style.js";

/** Every object in the catalog keeps its source alive, so this holds nothing that leads back to the whole run. */
interface Source {
  span: Span;
  file: RubyFile;
  /** Absent when the call is not in the migration's own file, or does not show all its arguments. */
  node: CallNode | undefined;
  visits: Interpreter["visits"];
  /** Gives the prefix and suffix that a migration leaves out of a table's name. */
  application: Application | undefined;
}

interface View {
  within?: NestedOption;
  shared?: boolean;
  inverted?: boolean;
  legacy?: boolean;
}

/** A call in the source. Few of a history's thousands of sites are edited, so the editor is created on demand. */
export class CallOrigin implements Origin {
  private constructor(
    private readonly source: Source,
    private readonly view: View,
  ) {}

  /** A call in another file is placed at the migration's own call that led to it. */
  static of({ stack, visits }: Interpreter, file: RubyFile, call: Call, application?: Application): CallOrigin {
    const own = stack.findLast((entry) => entry.file === file)?.node;
    const node = own === call.node ? call.node : undefined;
    return new CallOrigin(
      { span: own ? headOf(file, own) : { file: file.source, start: 0, end: 0 }, file, node, visits, application },
      {},
    );
  }

  site(slot?: Slot): Site {
    const { file, start, end } = this.source.span;
    return { file, start, end, editor: new SiteEditor(this, slot, this.view.legacy) };
  }

  within(option: NestedOption): Origin {
    return new CallOrigin(this.source, { ...this.view, within: option });
  }

  shared(): Origin {
    return new CallOrigin(this.source, { ...this.view, shared: true });
  }

  inverted(): Origin {
    return new CallOrigin(this.source, { ...this.view, inverted: !this.view.inverted });
  }

  legacy(): Origin {
    return new CallOrigin(this.source, { ...this.view, legacy: true });
  }

  runsOnce(): boolean {
    const { node, visits } = this.source;
    return node !== undefined && visits.get(node) === 1;
  }

  rewriteOption(key: string, to: { option: string } | { statement: string }): TextEdit[] | undefined {
    return this.editor()?.rewriteOption(key, to);
  }

  setOption(key: string, name: string): TextEdit[] | undefined {
    return this.editor()?.setOption(key, name);
  }

  moveOptionsIn(keys: readonly string[]): TextEdit[] | undefined {
    return this.editor()?.moveOptionsIn(keys);
  }

  moveOptionsOutOfList(): TextEdit[] | undefined {
    return this.editor()?.moveOptionsOutOfList();
  }

  removeCall(): TextEdit[] | undefined {
    return this.editor()?.removeCall();
  }

  code(step: Step): string {
    const { file, node, application } = this.source;
    return stepCode(file, node, { ...step, table: application ? withoutAffixes(application, step.table) : step.table });
  }

  editor(): CallEditor | undefined {
    const { file, node } = this.source;
    return node && this.runsOnce() && !this.view.shared
      ? new CallEditor(file, node, this.view.within, this.view.inverted === true)
      : undefined;
  }
}

const PREFERS_DEFAULT_NAME =
  "Under `Migration[4.2]`, `remove_index` with columns removes the index that has the default name. So write a `down` that passes only `name:`.";

class SiteEditor implements SourceEditor {
  constructor(
    private readonly origin: CallOrigin,
    private readonly slot: Slot | undefined,
    readonly derivesName: boolean | undefined,
  ) {}

  get whyNoSecondName(): string | undefined {
    return this.derivesName ? PREFERS_DEFAULT_NAME : undefined;
  }

  setName(name: string): TextEdit[] | undefined {
    return this.slot && this.origin.editor()?.setName(this.slot, name);
  }

  remove(): TextEdit[] | undefined {
    return this.slot && this.origin.editor()?.remove();
  }

  renameIndexFirst(table: string, from: string, to: string): TextEdit[] | undefined {
    return this.origin.editor()?.insertBefore(this.code({ type: "rename-index", table, from, to }));
  }

  statement(): Span | undefined {
    return this.origin.editor()?.statement();
  }

  code(step: Step): string {
    return this.origin.code(step);
  }
}

/** A call without its block, so that a finding on `create_table` does not cover the whole table. */
function headOf(file: RubyFile, node: CallNode): Span {
  const span = file.span(node.location);
  const last = node.block && (node.closingLoc ?? node.arguments_?.location ?? node.messageLoc);
  return last ? { ...span, end: file.span(last).end } : span;
}

import * as prism from "@ruby/prism/src/nodes.js";

/** The `change_table` or `create_table` whose block parameter receives this call. */
function tableBlockOf(file: RubyFile, call: prism.CallNode): prism.CallNode | undefined {
  if (!(call.receiver instanceof prism.LocalVariableReadNode)) return undefined;
  return descendants(file.program)
    .filter((node) => node instanceof prism.CallNode)
    .findLast(({ name, block }) => /^(change|create)_table$/.test(name) && block && descendants(block).includes(call));
}

/** A step as a Ruby statement that could stand next to this call, and that `change` can roll back if possible. */
function stepCode(file: RubyFile, call: prism.CallNode | undefined, step: Step): string {
  const style = new Style(file, call);
  const block = call && tableBlockOf(file, call);
  const [blockTable] = block?.arguments_?.arguments_ ?? [];
  const isLiteral = blockTable instanceof prism.SymbolNode || blockTable instanceof prism.StringNode;
  const onTable = block !== undefined && (!isLiteral || step.table === blockTable.unescaped.value);
  const receiver = call?.receiver && (onTable || !block) ? `${file.text(call.receiver.location)}.` : "";
  const [method, ...args] = partsOf(step, style);
  const name = onTable ? method.replace(/^add_/, "") : method;
  return `${receiver}${name} ${[...(onTable ? [] : [style.symbol(step.table)]), ...args].join(", ")}`;
}

function partsOf(step: Step, style: Style): [method: string, ...args: string[]] {
  if (step.type === "rename-index") return ["rename_index", style.string(step.from), style.string(step.to)];
  const name = style.pair("name", style.string(step.name));
  const symbols = (step.columns ?? []).map((column) => style.symbol(column));
  const columns = symbols.length > 1 ? [`[${symbols.join(", ")}]`] : symbols;
  if (step.type === "add-index") return ["add_index", ...columns, name];
  if (step.type === "drop-index")
    return ["remove_index", ...columns, ...(step.unique ? [style.pair("unique", "true")] : []), name];
  // SQLite aside, the name alone finds the key. The rest lets Rails add it back.
  const table = step.referencedTable === undefined ? [] : [style.symbol(step.referencedTable)];
  return ["remove_foreign_key", ...table, ...columns.map((each) => style.pair("column", each)), name];
}
