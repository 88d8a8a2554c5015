import { UNKNOWN } from "../../../support/unknown.js";
import type { MigrationRun } from "./migration-run.js";
import { callWith } from "../../../languages/php/calls.js";
import { contains, filter } from "../../../languages/php/functions.js";
import { equals } from "../../../languages/php/operators.js";
import {
  arrayOf,
  assuming,
  Closure,
  concatenate,
  HostObject,
  keyOf,
  not,
  PhpArray,
  some,
} from "../../../languages/php/values.js";
import type { Call, Value } from "../../../languages/php/values.js";
import { itemOf } from "../../../languages/php/variables.js";

export const collect = (run: MigrationRun, items: Value = null): Value =>
  assuming([items], ([known = null]) => {
    const array = known === null ? new PhpArray() : arrayOf(known);
    return array ? new Collection(run, array) : UNKNOWN;
  });

/** The methods of Laravel's `Collection` that migrations loop and search with. */
class Collection extends HostObject {
  constructor(
    private readonly run: MigrationRun,
    override readonly items: PhpArray,
  ) {
    super();
  }

  call(call: Call): Value {
    const { run, items } = this;
    const { name, args } = call;
    const [first = null, second = null] = args;
    run.vm.budget.spend(items.entries.size);
    const callback = (value: Value, key: Value) => callWith(run.vm, first, value, key);
    const mapped = (change: typeof callback) =>
      new PhpArray([...items.entries].map(([key, value]) => [key, change(value, key)]));
    const matches = first instanceof Closure ? callback : (row: Value) => equals(itemOf(row, first), second, false);
    const isSimple = args.length === (first instanceof Closure ? 1 : 2);
    if (name === "all" || name === "toArray") return items;
    if (name === "count") return items.entries.size;
    if (name === "isEmpty" || name === "isNotEmpty") return !items.entries.size === (name === "isEmpty");
    if (name === "keys") return collect(run, PhpArray.of([...items.entries.keys()]));
    if (name === "values") return collect(run, PhpArray.of(items.values));
    if (name === "has" && keyOf(first) !== undefined) return items.entries.has(keyOf(first) ?? "");
    if (name === "pluck" && args.length === 1)
      return collect(
        run,
        mapped((row) => itemOf(row, first)),
      );
    if (name === "map") return collect(run, mapped(callback));
    if (name === "each") {
      mapped(callback);
      return this;
    }
    if ((name === "implode" || name === "join") && args.length === 1)
      return run.vm.sized(concatenate(items.values.flatMap((item, at) => (at ? [first, item] : [item]))));
    if ((name === "contains" || name === "doesntContain") && args.length <= 2) {
      const found = isSimple ? some(mapped(matches).values) : contains(items, first);
      return name === "contains" ? found : not(found);
    }
    if (isSimple && /^(filter|where|reject|first|firstWhere)$/.test(name)) {
      const kept = filter(items, name === "reject" ? (value, key) => not(matches(value, key)) : matches);
      if (!name.startsWith("first")) return collect(run, kept);
      return assuming([kept], ([known]) => (arrayOf(known) ? (arrayOf(known)?.values[0] ?? null) : UNKNOWN));
    }
    return run.callMethod(UNKNOWN, call);
  }
}
