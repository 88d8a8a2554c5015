import type { Random } from "../support/random.js";

const TABLES = ["users", "user", "posts", "user_role", "Audit-Log", "customer_subscription_invoice_lines"];
const COLUMNS = ["a", "b", "slug", "role_id", "userName", "billing_account_reference", "billing_account_period_start"];
const NAMES = [
  "by_slug",
  "by_a",
  "users",
  "a",
  `long_${"n".repeat(58)}`,
  `long_${"n".repeat(59)}`,
  `long_${"n".repeat(60)}`,
];

const quoted = (text: string) => `'${text}'`;
const list = (columns: string[]) => `[${columns.map(quoted).join(", ")}]`;

/** A statement, and the one that a developer would write to undo it. */
type Pair = [up: string, down?: string];

/** Writes migrations that mostly make sense, from few enough words that names meet. */
export class HistoryWriter {
  readonly #tables = new Map<string, string[]>();
  /** Drops that fitted when their index was created. A later rename or drop may have outdated them. */
  readonly #drops = new Map<string, string[]>();
  #count = 0;

  constructor(private readonly random: Random) {}

  /** `names` are the `table.name` labels that the real database has now. */
  next(names: string[]): string {
    const { random } = this;
    const free = TABLES.filter((table) => !this.#tables.has(table));
    const table = random.pick([...this.#tables.keys()]);
    const creates = free.length > 0 && (this.#tables.size < 2 || random.chance(0.15));
    let pair: Pair;
    if (creates) pair = this.#create(random.pick(free));
    else if (free.length && random.chance(0.1)) pair = this.#rename(table, random.pick(free));
    else pair = this.#alter(table, names);
    return `<?php

use Illuminate\\Database\\Migrations\\Migration;
use Illuminate\\Database\\Schema\\Blueprint;
use Illuminate\\Support\\Facades\\DB;
use Illuminate\\Support\\Facades\\Schema;

return new class extends Migration
{
    public function up(): void
    {
        ${pair[0]}
    }

    public function down(): void
    {
        ${pair[1] ?? ""}
    }
};
`;
  }

  #block(method: string, table: string, statements: (string | undefined)[]): string {
    const body = statements.flatMap((statement) => (statement ? `            $table->${statement};\n` : []));
    return `Schema::${method}('${table}', function (Blueprint $table) {\n${body.join("")}        });`;
  }

  #create(table: string): Pair {
    const { random } = this;
    this.#tables.set(table, []);
    const columns = Array.from({ length: random.between(2, 4) }, () => this.#addColumn(table));
    const indexes = Array.from({ length: random.between(0, 2) }, () => this.#addIndex(table));
    const statements = [...columns, ...indexes].map(([up]) => up);
    return [this.#block("create", table, ["id()", ...statements]), `Schema::dropIfExists('${table}');`];
  }

  #rename(from: string, to: string): Pair {
    this.#tables.set(to, this.#tables.get(from)!).delete(from);
    this.#drops.set(to, this.#drops.get(from) ?? []).delete(from);
    return [`Schema::rename('${from}', '${to}');`, `Schema::rename('${to}', '${from}');`];
  }

  #alter(table: string, labels: string[]): Pair {
    const { random } = this;
    const columns = this.#tables.get(table)!;
    const names = labels.filter((label) => label.includes(`${table}.`) && !/_(pkey|seq|check)\d*$/.test(label));
    const realName = () => random.pick(names)?.split(".")[1] ?? "by_slug";
    const write = random.weighted<() => Pair>([
      [4, () => this.#addColumn(table)],
      [5, () => this.#addIndex(table)],
      [4, () => [this.#drops.get(table)?.pop() ?? ""]],
      [2, () => [`${random.pick(["dropIndex", "dropUnique", "dropForeign"])}('${realName()}')`]],
      [1, () => [`renameIndex('${realName()}', '${random.pick(NAMES)}')`]],
      [
        1,
        () => [
          `unsignedBigInteger('${random.pick(columns)}')->nullable()->default(${++this.#count})${this.#modifier()}->change()`,
        ],
      ],
      [
        1,
        () =>
          columns.length > 2 ? [`dropColumn('${columns.splice(random.between(0, columns.length - 1), 1)}')`] : [""],
      ],
      [1, () => this.#renameColumn(columns)],
    ]);
    const pairs = [write(), ...(random.chance(0.3) ? [this.#addIndex(table)] : [])];
    const downs = pairs.map(([, down]) => down).reverse();
    return [
      this.#block(
        "table",
        table,
        pairs.map(([up]) => up),
      ),
      this.#block("table", table, downs),
    ];
  }

  #renameColumn(columns: string[]): Pair {
    const to = `renamed_${++this.#count}`;
    const [from] = columns.splice(this.random.between(0, columns.length - 1), 1, to);
    return [`renameColumn('${from}', '${to}')`, `renameColumn('${to}', '${from}')`];
  }

  #modifier(): string {
    const name = () => quoted(this.random.pick(NAMES));
    return this.random.weighted([
      [10, ""],
      [3, "->index()"],
      [3, "->unique()"],
      [1, "->index()->unique()"],
      [1, "->unique(false)"],
      [1, `->index(${name()})`],
    ]);
  }

  #addColumn(table: string): Pair {
    const { random } = this;
    const columns = this.#tables.get(table)!;
    const name = random.pick(COLUMNS.filter((column) => !columns.includes(column))) ?? `extra_${++this.#count}`;
    if (random.chance(0.08)) {
      const stem = `${name}${++this.#count}`;
      return [`nullableMorphs('${stem}')`, `dropMorphs('${stem}')`];
    }
    if (random.chance(0.08)) return [`enum('${name}${++this.#count}', ['x'])->nullable()`];
    columns.push(name);
    const column = `('${name}')->nullable()${this.#modifier()}`;
    if (random.chance(0.7)) return [`unsignedBigInteger${column}`, `dropColumn('${name}')`];
    this.#remember(table, `dropForeign(['${name}'])`);
    const after = random.weighted([
      [8, ""],
      [1, "->index()"],
      [1, "->unique()"],
    ]);
    const target = random.pick([...this.#tables.keys()]);
    return [`foreignId${column}->constrained('${target}')${after}`, `dropConstrainedForeignId('${name}')`];
  }

  #addIndex(table: string): Pair {
    const { random } = this;
    const columns = random.sample(this.#tables.get(table)!, random.between(1, 3));
    if (!columns.length) return [""];
    const name = random.chance(0.25) ? random.pick(NAMES) : undefined;
    const kind = random.pick(["index", "index", "unique", "unique", "foreign"]);
    const keys = list(kind === "foreign" ? columns.slice(0, 1) : columns);
    const target = kind === "foreign" ? `->references('id')->on('${random.pick([...this.#tables.keys()])}')` : "";
    const drop = `drop${kind[0].toUpperCase()}${kind.slice(1)}(${name && random.chance(0.8) ? quoted(name) : keys})`;
    this.#remember(table, drop);
    return [`${kind}(${keys}${name ? `, '${name}'` : ""})${target}`, drop];
  }

  #remember(table: string, drop: string): void {
    this.#drops.set(table, [...(this.#drops.get(table) ?? []), drop]);
  }
}
