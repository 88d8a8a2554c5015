import { UNKNOWN } from "../../../support/unknown.js";
import type { Origin } from "../migration/migration-run.js";
import { describeModel } from "../application/models.js";
import { callWith } from "../../../languages/php/calls.js";
import {
  argument,
  argumentsOf,
  arrayOf,
  assumed,
  concatenate,
  HostObject,
  textOf,
  truth,
  type Call,
  type Cell,
  type Value,
} from "../../../languages/php/values.js";
import { Expression, type Connection } from "./connection.js";
import {
  callConditionable,
  Column,
  Command,
  type Action,
  type IndexCommand,
  type IndexKind,
  type NameSlot,
} from "./definitions.js";

/** Method names are in lower case throughout, because PHP ignores their case. */
const INDEX_KINDS = new Map<string, IndexKind>(
  (["primary", "unique", "index", "fulltext", "spatialIndex", "vectorIndex", "foreign"] as const).map((kind) => [
    kind.toLowerCase(),
    kind,
  ]),
);
const INCREMENTS = /^(id|(integer|tiny|small|medium|big)?increments)$/;
const INTEGER = /^(unsigned)?(tiny|small|medium|big)?integer$/;
const OTHER_COLUMN =
  /^(char|string|(tiny|medium|long)?text|(unsigned)?(float|double|decimal)|boolean|enum|set|jsonb?|date|(datetime|time|timestamp)(tz)?|year|binary|(foreign)?u[ul]id|foreignid|(ip|mac)address|geometry(collection)?|geography|(multi)?(point|linestring|polygon)z?|computed|(ts)?vector|rawcolumn|softdeletes(tz|datetime)?|remembertoken)$/;
const TIMESTAMPS = /^((nullable)?timestamps(tz)?|datetimes)$/;
const MORPHS = /^(nullable)?(numeric|uuid|ulid)?morphs$/;
const CHANGES_NO_NAME = /^(innodb|charset|collation|comment|get(columns|commands|addedcolumns|changedcolumns))$/;
const DEFAULT_COLUMNS: [RegExp, string][] = [
  [/softdeletes/, "deleted_at"],
  [/remembertoken/, "remember_token"],
  [/^ipaddress/, "ip_address"],
  [/^macaddress/, "mac_address"],
];
/** A command takes about as long as this many steps of PHP. */
const COMMAND_STEPS = 30;

const listOf = (value: Value | undefined): Value[] => arrayOf(value)?.values ?? [value ?? null];

/** The `$table` of a closure. It collects commands, which are carried out when the closure has returned. */
export class Blueprint extends HostObject {
  /** Columns and commands, in the order of the calls. */
  entries: (Column | Command)[] = [];
  override readonly properties = new Map<string, Cell>();

  constructor(
    readonly connection: Connection,
    readonly table: Value,
    readonly origin: Origin,
  ) {
    super();
  }

  call(call: Call): Value {
    const { run } = this.connection;
    const method = call.name.toLowerCase();
    const origin = run.origin(call);
    run.vm.budget.spend(COMMAND_STEPS);
    const defined = this.#column(method, origin) ?? this.#index(method, origin) ?? this.#drop(method, origin);
    if (defined) return defined;
    const first = argumentsOf(call)[0] ?? null;
    switch (method) {
      case "create":
        return this.#add(origin, { type: "create" });
      case "rename":
        return this.#add(origin, { type: "rename", to: first });
      case "renamecolumn":
      case "renameindex": {
        const type = method === "renameindex" ? "renameIndex" : "renameColumn";
        return this.#add(origin, {
          type,
          from: argument(call, 0, "from") ?? null,
          to: argument(call, 1, "to") ?? null,
        });
      }
      case "removecolumn":
        this.entries = this.entries.filter((entry) => !(entry instanceof Column) || entry.get("name") !== first);
        return this;
      case "after":
        return callWith(run.vm, argument(call, 1, "callback"), this);
      case "temporary":
      case "engine":
        this.properties.set(method, { value: first ?? true });
        return null;
      case "gettable":
        return this.table;
      case "getprefix":
        return this.connection.prefix;
      case "when":
      case "unless":
        return callConditionable(run, this, call);
    }
    const value = CHANGES_NO_NAME.test(method) ? UNKNOWN : run.macros.call(["Blueprint"], this, call);
    return value === undefined ? this.addUnknown(call) : value;
  }

  /** Notes a call that is not modelled, and may add or drop anything on this table. */
  addUnknown(call: Call): Value {
    return this.#add(this.connection.run.origin(call), { type: "unknown" });
  }

  addIndex(
    origin: Origin,
    kind: IndexKind,
    columns: readonly Value[],
    name: Value | undefined,
    slot: NameSlot,
  ): IndexCommand {
    return this.#named(this.#add(origin, { type: "addIndex", kind, columns, slot }), name);
  }

  dropIndex(origin: Origin, kind: IndexKind, columns: readonly Value[], name?: Value, slot?: NameSlot): IndexCommand {
    return this.#named(this.#add(origin, { type: "dropIndex", kind, columns, slot }), name);
  }

  #named(command: IndexCommand, name: Value = null): IndexCommand {
    return truth(assumed(name)) === false ? command : command.set("index", name);
  }

  #add<Own extends Action>(origin: Origin, action: Own): Command<Own> {
    const command = new Command(this, origin, action);
    this.entries.push(command);
    return command;
  }

  #addColumn(origin: Origin, type: string, name: Value): Column {
    const column = new Column(this, origin, type, name);
    this.entries.push(column);
    return column;
  }

  #column(method: string, origin: Origin): Value | undefined {
    const { call } = origin;
    if (INCREMENTS.test(method) || INTEGER.test(method)) {
      const increments = INCREMENTS.test(method) || (argument(call, 1, "autoIncrement") ?? false);
      return this.#addColumn(origin, "integer", argument(call, 0, "column") ?? "id").set("autoIncrement", increments);
    }
    if (OTHER_COLUMN.test(method)) {
      const column = this.#addColumn(origin, method, columnOf(method, call));
      return /^(soft|remember)/.test(method) ? column.set("nullable", true) : column;
    }
    if (method === "addcolumn")
      return this.#addColumn(origin, textOf(argument(call, 0, "type")) ?? "", argument(call, 1, "name") ?? null);
    if (TIMESTAMPS.test(method)) {
      for (const name of ["created_at", "updated_at"]) this.#addColumn(origin, "timestamp", name).set("nullable", true);
      return UNKNOWN;
    }
    if (!/^foreign(id|uuid|ulid)for$/.test(method)) return undefined;
    const { run } = this.connection;
    const { usesModelTable, usesModelKey } = run.environment.release;
    const { foreignKey, table, key } = describeModel(run, argument(call, 0, "model") ?? null);
    const column = this.#addColumn(origin, "foreignid", argument(call, 1, "column") || foreignKey);
    return column.set("table", usesModelTable ? table : null).set("referencesModelColumn", usesModelKey ? key : null);
  }

  #index(method: string, origin: Origin): Value | undefined {
    const { call } = origin;
    const kind = INDEX_KINDS.get(method);
    const slot = { position: 1, parameter: MORPHS.test(method) ? "indexName" : "name" };
    const name = argument(call, slot.position, slot.parameter);
    if (kind) {
      const command = this.addIndex(
        origin,
        kind,
        listOf(argument(call, 0, kind === "vectorIndex" ? "column" : "columns")),
        name,
        slot,
      );
      return command.set("algorithm", kind === "spatialIndex" ? null : (argument(call, 2, "algorithm") ?? null));
    }
    if (method === "rawindex")
      return this.addIndex(origin, "index", [new Expression(argument(call, 0, "expression") ?? null)], name, slot);
    if (!MORPHS.test(method)) return undefined;
    for (const column of morphColumns(call))
      this.#addColumn(origin, "string", column).set("nullable", method.startsWith("nullable"));
    const { indexesMorphTypeFirst } = this.connection.run.environment.release;
    this.addIndex(
      origin,
      "index",
      indexesMorphTypeFirst ? morphColumns(call) : morphColumns(call).reverse(),
      name,
      slot,
    );
    return UNKNOWN;
  }

  #drop(method: string, origin: Origin): Value | undefined {
    if (!method.startsWith("drop")) return undefined;
    const { call } = origin;
    const { run } = this.connection;
    const what = method.slice("drop".length);
    const dropColumns = (columns: Value[]) => this.#add(origin, { type: "dropColumn", columns });
    const kind = INDEX_KINDS.get(what);
    if (kind) {
      const index = argument(call, 0, "index") ?? null;
      const columns = arrayOf(index)?.values;
      return this.dropIndex(origin, kind, columns ?? [], columns ? null : index, { position: 0, parameter: "index" });
    }
    if (what === "" || what === "ifexists") return this.#add(origin, { type: "drop" });
    if (what === "column") return dropColumns(arrayOf(argumentsOf(call)[0])?.values ?? argumentsOf(call));
    if (TIMESTAMPS.test(what)) return dropColumns(["created_at", "updated_at"]);
    if (/^(softdeletes(tz)?|remembertoken)$/.test(what)) return dropColumns([columnOf(what, call)]);
    if (what === "morphs") {
      this.dropIndex(origin, "index", morphColumns(call), argument(call, 1, "indexName"), {
        position: 1,
        parameter: "indexName",
      });
      return dropColumns(morphColumns(call));
    }
    if (!/^(constrainedforeignid(for)?|foreignidfor)$/.test(what)) return undefined;
    const column = what.endsWith("for")
      ? argument(call, 1, "column") || describeModel(run, argument(call, 0, "model") ?? null).foreignKey
      : columnOf(what, call);
    if (what.startsWith("constrained")) this.dropIndex(origin, "foreign", [column]);
    else if (!run.environment.release.dropForeignIdForDropsColumn) return this.dropIndex(origin, "foreign", [column]);
    return dropColumns([column]);
  }
}

const columnOf = (method: string, call: Call): Value =>
  argument(call, 0, "column") ?? DEFAULT_COLUMNS.find(([pattern]) => pattern.test(method))?.[1] ?? method;

const morphColumns = (call: Call): Value[] =>
  ["_type", "_id"].map((suffix) => concatenate([argument(call, 0, "name") ?? null, suffix]));
