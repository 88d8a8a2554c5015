import { nameOf } from "../../../source/tree-paths.js";
import { byNumbers, isCode, isSql, type Entry, type Layout } from "./layout.js";
import { withoutLeadingZeros } from "../../../support/version.js";

const NAME = /^(?:([VUB])(\d+(?:[._]\d+)*)(?:__.*)?|R__(.*))\.\w+$/;
/** A class that implements `getVersion` itself may have one underscore after its version. */
const OWN_VERSION = /^(V\d+(?:_\d+)*)_(?=[A-Z]\w*\.(?:java|kt|scala|groovy)$)/;
const ROLES: Record<string, Entry["role"]> = { V: "up", U: "down", B: "baseline" };

export function flywayEntry(path: string): Entry | undefined {
  const [name, prefix = "", written, description = ""] = NAME.exec(nameOf(path).replace(OWN_VERSION, "$1__")) ?? [];
  if (!name || !(isSql(path) || /\.(java|kt|scala|groovy|py|sh|bash|ps1|bat|cmd)$/.test(path))) return undefined;
  const role = ROLES[prefix] ?? "up";
  if (isCode(path) && role !== "up") return undefined;
  const entry = { path, role: isCode(path) ? "code" : role } as const;
  // Repeatable migrations run last, by description.
  if (!written)
    return { ...entry, repeatable: true, version: `R__${description}`, order: `R${description.replaceAll("_", " ")}` };
  const version = written
    .split(/[._]/)
    .map(withoutLeadingZeros)
    .join(".")
    .replace(/(\.0)+$/, "");
  return { ...entry, version, order: `${byNumbers(version)}${role === "baseline" ? "!" : " "}` };
}

export const flyway: Layout = {
  title: "Flyway",
  entries: (paths) => paths.flatMap((path) => flywayEntry(path) ?? []),
  example: "V2__add_index.sql",
  repeats: "refuses",
  keepsSession: false,
};
