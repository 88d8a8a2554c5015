import { UNKNOWN } from "../../../support/unknown.js";
import { plural } from "../application/inflection.js";
import type { MigrationRun, Origin } from "../migration/migration-run.js";
import { callWith } from "../../../languages/php/calls.js";
import { choose } from "../../../languages/php/statements.js";
import { argument, argumentsOf, assumed, HostObject, not, textOf, truth } from "../../../languages/php/values.js";
import type { Call, Value } from "../../../languages/php/values.js";
import { beforeLast } from "../migration/str.js";
import type { Blueprint } from "./blueprint.js";

/** Laravel's `Fluent`: a call of any name sets the attribute of that name, whether or not anything reads it. */
class Fluent extends HostObject {
  readonly attributes = new Map<string, { value: Value; origin: Origin }>();

  constructor(
    readonly blueprint: Blueprint,
    readonly origin: Origin,
  ) {
    super();
  }

  call(call: Call): Value {
    const { run } = this.blueprint.connection;
    if (call.name === "when" || call.name === "unless") return callConditionable(run, this, call);
    const [value = true] = argumentsOf(call);
    return this.set(call.name, value, run.origin(call));
  }

  set(name: string, value: Value, origin = this.origin): this {
    this.attributes.set(name, { value, origin });
    return this;
  }

  get(name: string): Value {
    return assumed(this.attributes.get(name)?.value ?? null);
  }

  is(name: string): boolean {
    return truth(this.get(name)) === true;
  }
}

export type IndexKind = "primary" | "unique" | "index" | "fulltext" | "spatialIndex" | "vectorIndex" | "foreign";

/** The argument that gives an index's name, or could. */
export interface NameSlot {
  position: number;
  parameter: string;
}

export type Action =
  | { type: "create" | "drop" | "unknown" }
  | { type: "rename"; to: Value }
  | { type: "dropColumn"; columns: readonly Value[] }
  | { type: "renameColumn" | "renameIndex"; from: Value; to: Value }
  /** The name, where one is given, is the `index` attribute. A drop by name has no columns. */
  | { type: "addIndex" | "dropIndex"; kind: IndexKind; columns: readonly Value[]; slot?: NameSlot };

export class Command<Own extends Action = Action> extends Fluent {
  constructor(
    blueprint: Blueprint,
    origin: Origin,
    readonly action: Own,
  ) {
    super(blueprint, origin);
  }
}

export type IndexCommand = Command<Extract<Action, { kind: IndexKind }>>;

export class Column extends Fluent {
  constructor(
    blueprint: Blueprint,
    origin: Origin,
    /** The blueprint's method, in lower case. */
    readonly type: string,
    name: Value,
  ) {
    super(blueprint, origin);
    this.set("name", name);
  }

  /** Only the columns of `foreignId()` and its kin have `constrained()` and `references()` as real methods. */
  override call(call: Call): Value {
    const method = this.type.startsWith("foreign") ? call.name.toLowerCase() : "";
    if (method !== "constrained" && method !== "references") return super.call(call);
    const { run } = this.blueprint.connection;
    const slot = { position: method === "constrained" ? 2 : 1, parameter: "indexName" };
    const name = run.environment.release.constrainedTakesName ? argument(call, slot.position, slot.parameter) : null;
    const key = this.blueprint.addIndex(run.origin(call), "foreign", [this.get("name")], name, slot);
    const column = argument(call, slot.position - 1, "column") ?? this.get("referencesModelColumn") ?? "id";
    key.set("references", column);
    if (method === "references") return key;
    const stem = beforeLast(textOf(this.get("name")) ?? "", `_${textOf(column) ?? ""}`);
    return key.set("on", argument(call, 0, "table") ?? this.get("table") ?? (stem ? plural(stem) : UNKNOWN));
  }
}

/** `when()` and `unless()`, which blueprints and their definitions have. */
export function callConditionable(
  { vm }: MigrationRun,
  self: Value,
  { name, args: [test = null, then, otherwise] }: Call,
): Value {
  const why = () => `it depends on the condition of \`${name}()\``;
  const orElse = otherwise ? () => callWith(vm, otherwise, self, test) : undefined;
  choose(vm, name === "when" ? test : not(test), why, () => callWith(vm, then, self, test), orElse);
  return self;
}
