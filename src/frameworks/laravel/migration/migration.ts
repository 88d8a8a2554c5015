import type { Database } from "../../../database/database.js";
import { Jump, OverBudget, Raised } from "../../../languages/runtime/signals.js";
import { topOf, type Span } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { MigrationRun, type Environment } from "./migration-run.js";
import { callMethod, instantiate } from "../../../languages/php/calls.js";
import { parsePhp, type Namespace } from "../../../languages/php/parse.js";
import { choose } from "../../../languages/php/statements.js";
import { Instance, type Value } from "../../../languages/php/values.js";

type Direction = "up" | "down";

/** Evaluates a migration against a database, as Laravel's migrator runs it. Whatever stops it becomes an event. */
export function runMigration(environment: Environment, db: Database, file: SourceFile, direction: Direction): void {
  const unread = (site: Span, reason: string) => {
    db.log.capture(() => db.log.unanalyzed(site, reason, "every table"));
    db.log.record({ type: "unanalyzed", reason, whole: true }, site);
  };
  const namespaces = parsePhp(file);
  if (!Array.isArray(namespaces)) {
    unread(namespaces.span, namespaces.problem);
    return;
  }
  const { searchPath } = db;
  try {
    const run = new MigrationRun(environment, db, file);
    const migration = resolve(run, namespaces);
    if (migration) migrate(run, migration, direction);
    else unread(topOf(file), "it defines no migration class");
  } catch (error) {
    if (error instanceof OverBudget) unread(topOf(file), error.message);
    else if (error instanceof RangeError) unread(topOf(file), "it nests or recurses too deeply to evaluate");
    else if (!(error instanceof Raised || error instanceof Jump)) throw error;
    // A `down()` that throws says that the migration cannot be rolled back, which is no fault.
    else if (error instanceof Raised && direction === "up") {
      const site = error.span.file === file ? error.span : topOf(file);
      db.log.unanalyzed(site, "it throws an exception here, so the rest was not analyzed", "every table");
    }
  } finally {
    db.searchPath = searchPath;
  }
}

/** The object that the file returns, or else an instance of the class that it declares. */
function resolve({ vm, file }: MigrationRun, namespaces: readonly Namespace[]): Instance | undefined {
  const returned = vm.load(file);
  if (returned instanceof Instance) return returned;
  const classes = namespaces.flatMap((namespace) =>
    namespace.statements.flatMap((node) =>
      node.kind === "class" && node.name ? (vm.findClass(namespace.qualify(node.name.name)) ?? []) : [],
    ),
  );
  const type = classes.findLast(({ methods }) => methods.has("up")) ?? classes.at(-1);
  return type && instantiate(vm, type, { name: "new", args: [] });
}

function migrate(run: MigrationRun, migration: Instance, direction: Direction): void {
  const { vm, db, file, environment } = run;
  const { methods, foreignBase } = migration.type;
  const send = (name: string) => callMethod(vm, migration, { name, args: [] });
  if (!methods.has(direction)) {
    if (direction === "up" && foreignBase && foreignBase !== "Illuminate\\Database\\Migrations\\Migration")
      db.log.unanalyzed(topOf(file), `its base class \`${foreignBase}\` is not in the repository`, "every table");
    return;
  }
  if (!migration.properties.has("connection")) migration.properties.set("connection", { value: null });
  run.connections.start(send("getConnection"));
  const asksFirst = direction === "up" && environment.release.hasShouldRun && methods.has("shouldrun");
  const shouldRun: Value = asksFirst ? send("shouldRun") : true;
  const work = () =>
    choose(
      vm,
      shouldRun,
      () => "it depends on `shouldRun()`",
      () => send(direction),
    );
  if (db.dialect.id === "sqlite" || migration.properties.get("withinTransaction")?.value === false) work();
  else run.transaction.run(work);
}
