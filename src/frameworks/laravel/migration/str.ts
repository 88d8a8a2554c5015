import { UNKNOWN } from "../../../support/unknown.js";
import { plural, snake } from "../application/inflection.js";
import { assuming, orUnknown, textOf, type Call, type Value } from "../../../languages/php/values.js";

/** The methods of Laravel's `Str` that names are built with. */
const STR = new Map<string, (text: string, other: string) => Value>([
  ["lower", (text) => text.toLowerCase()],
  ["upper", (text) => text.toUpperCase()],
  ["snake", (text, delimiter) => (delimiter ? UNKNOWN : snake(text))],
  ["plural", (text, count) => (count ? UNKNOWN : plural(text))],
  ["contains", (text, part) => part !== "" && text.includes(part)],
  ["startsWith", (text, part) => part !== "" && text.startsWith(part)],
  ["endsWith", (text, part) => part !== "" && text.endsWith(part)],
  ["before", (text, part) => (part && text.includes(part) ? text.slice(0, text.indexOf(part)) : text)],
  ["beforeLast", beforeLast],
  ["after", (text, part) => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : text)],
]);

export function beforeLast(text: string, part: string): string {
  return part && text.includes(part) ? text.slice(0, text.lastIndexOf(part)) : text;
}

export function callStr({ name, args }: Call): Value {
  return assuming(args, (known) => {
    const text = textOf(known[0]);
    const other = textOf(known[1]);
    return text === undefined || other === undefined || known.length > 2
      ? UNKNOWN
      : orUnknown(STR.get(name)?.(text, other));
  });
}
