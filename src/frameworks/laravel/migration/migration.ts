import type { Database } from "../../../database/database.js";
import { evaluateFile, type Direction } from "../../../languages/runtime/evaluate-file.js";
import { Unreadable } from "../../../languages/runtime/signals.js";
import { topOf } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { MigrationRun, type Environment } from "./migration-run.js";
import { callMethod, instantiate } from "../../../languages/php/calls.js";
import { parsePhp, type Namespace } from "../../../languages/php/parse.js";
import { choose } from "../../../languages/php/statements.js";
import { Instance, type Value } from "../../../languages/php/values.js";

/** Evaluates a migration against a database, as Laravel's migrator runs it. */
export function runMigration(environment: Environment, db: Database, file: SourceFile, direction: Direction): void {
  evaluateFile(db, file, direction, () => {
    const namespaces = parsePhp(file);
    if ("problem" in namespaces) throw new Unreadable(namespaces.problem, namespaces.span);
    const run = new MigrationRun(environment, db, file);
    const migration = resolve(run, namespaces);
    if (!migration) throw new Unreadable("the file defines no migration class");
    migrate(run, migration, direction);
  });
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
