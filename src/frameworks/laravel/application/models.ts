import { UNKNOWN } from "../../../support/unknown.js";
import { pluralStudly, snake } from "./inflection.js";
import type { MigrationRun } from "../migration/migration-run.js";
import { callMethod } from "../../../languages/php/calls.js";
import { baseName } from "../../../languages/php/parse.js";
import { concatenate, Instance, newScope, textOf, type Call, type Value } from "../../../languages/php/values.js";

const ELOQUENT_MODEL = /^Illuminate\\(Database\\Eloquent\\Model|Foundation\\Auth\\User)$/;

/** Eloquent's own answers about a model of the repository. Gives undefined for any other method. */
export function callModel(run: MigrationRun, model: Instance, { name }: Call): Value | undefined {
  const className = baseName(model.type.name);
  const setting = (property: string, position: number, parameter: string) =>
    model.properties.get(property)?.value ?? tableAttribute(run, model, position, parameter);
  if (name === "getKeyName") return setting("primaryKey", 1, "key") ?? "id";
  if (name === "getForeignKey")
    return concatenate([`${snake(className)}_`, callMethod(run.vm, model, { name: "getKeyName", args: [] })]);
  if (name === "getConnectionName") return model.properties.get("connection")?.value ?? null;
  if (name !== "getTable") return undefined;
  const isPlain = ELOQUENT_MODEL.test(model.type.foreignBase ?? "");
  return setting("table", 0, "name") ?? (isPlain ? snake(pluralStudly(className)) : UNKNOWN);
}

/** An argument of `#[Table(…)]`, which stands for the properties from Laravel 13. */
function tableAttribute({ vm }: MigrationRun, { type }: Instance, position: number, parameter: string): Value {
  const attributes = type.node.attrGroups?.flatMap(({ attrs }) => attrs) ?? [];
  const args = attributes.find(({ name }) => baseName(name) === "Table")?.args ?? [];
  const written = args.find((arg, at) => (arg.kind === "namedargument" ? arg.name === parameter : at === position));
  const node = written?.kind === "namedargument" ? written.value : written;
  return vm.evaluate(node ?? null, newScope(type.namespace, type));
}

/** What `foreignIdFor()` asks of a model or its class name. A package's model is assumed to keep the defaults. */
export function describeModel({ vm }: MigrationRun, given: Value): { foreignKey: Value; table: Value; key: Value } {
  const className = given instanceof Instance ? given.type.name : textOf(given);
  const model = given instanceof Instance ? given : vm.findClass(className ?? "")?.allocate();
  if (!model) return { foreignKey: className ? `${snake(baseName(className))}_id` : UNKNOWN, table: null, key: null };
  const ask = (name: string) => callMethod(vm, model, { name, args: [] });
  return { foreignKey: ask("getForeignKey"), table: ask("getTable"), key: ask("getKeyName") };
}
