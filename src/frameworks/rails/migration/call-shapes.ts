import { MAY_CHANGE_NAMES } from "../../../languages/runtime/partial-sql.js";
import { outlineOf, RubyHash, Unknown, type Call } from "../../../languages/ruby/values.js";

/** Whether the last argument is the options hash. An unknown value counts as one if it follows the required arguments. */
export function endsInOptions({ name, args }: Call, onTable: boolean): boolean {
  const last = args.at(-1);
  if (!(last instanceof Unknown)) return last instanceof RubyHash;
  if (last.outline !== undefined || /^(rename|change_column_|change_(default|null)|exec|select_|quote)/.test(name))
    return false;
  const required = /^((add_|change_|remove_)?column|change)$/.test(name)
    ? 3
    : /^(create|change|drop)_table$/.test(name)
      ? 1
      : 2;
  return args.length > required - Number(onTable);
}

/** Whether running this call could create, drop or rename an index or constraint. */
export function mayChangeNames({ name, args: [first = null] }: Call): boolean {
  if (name === "execute") return MAY_CHANGE_NAMES.test(outlineOf(first));
  return /^rename|(index|table|references?|belongs_to|foreign_key|constraint|remove_columns?)$/.test(name);
}
