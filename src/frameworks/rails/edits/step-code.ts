import * as prism from "@ruby/prism/src/nodes.js";
import type { Step } from "../../../source/site.js";
import type { RubyFile } from "../../../languages/ruby/parse.js";
import { descendants, Style } from "./style.js";

/** The `change_table` or `create_table` whose block parameter receives this call. */
function tableBlockOf(file: RubyFile, call: prism.CallNode): prism.CallNode | undefined {
  if (!(call.receiver instanceof prism.LocalVariableReadNode)) return undefined;
  return descendants(file.program)
    .filter((node) => node instanceof prism.CallNode)
    .findLast(({ name, block }) => /^(change|create)_table$/.test(name) && block && descendants(block).includes(call));
}

/** A step as a Ruby statement that could stand next to this call, and that `change` can roll back if possible. */
export function stepCode(file: RubyFile, call: prism.CallNode | undefined, step: Step): string {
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
