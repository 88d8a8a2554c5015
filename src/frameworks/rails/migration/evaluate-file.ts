import type { Database } from "../../../database/database.js";
import { topOf, type Span } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { NotKnown } from "../active-record/command.js";
import { Irreversible } from "../active-record/inversion.js";
import { MigrationRun, type Environment } from "./migration-run.js";
import { parseRuby, RubyFile } from "../../../languages/ruby/parse.js";
import { Jump, OverBudget, Raised } from "../../../languages/runtime/signals.js";

/** Evaluates a Ruby file against a database. Whatever stops the evaluation becomes an event. */
export function evaluateFile(
  environment: Environment,
  db: Database,
  source: SourceFile,
  work?: (run: MigrationRun) => void,
): void {
  const file = parseRuby(source);
  const unread = (site: Span, reason: string) => {
    db.log.capture(() => db.log.unanalyzed(site, reason, "every table"));
    db.log.record({ type: "unanalyzed", reason, whole: true }, site);
  };
  if (!(file instanceof RubyFile)) {
    unread(file.span, file.problem);
    return;
  }
  const { searchPath } = db;
  try {
    const run = new MigrationRun(environment, db, file);
    run.vm.load(file);
    work?.(run);
  } catch (error) {
    if (error instanceof OverBudget) unread(topOf(source), error.message);
    else if (error instanceof RangeError) unread(topOf(source), "the code nests or recurses too deeply to evaluate");
    else if (error instanceof Raised)
      db.log.unanalyzed(
        error.span.file === source ? error.span : topOf(source),
        "the migration raises an exception here, so the rest of it was skipped",
      );
    else if (error instanceof NotKnown)
      db.log.unanalyzed(topOf(source), `${error.message} cannot be known without running the code`, "every table");
    else if (error instanceof Irreversible)
      db.log.unanalyzed(topOf(source), `\`revert\` is given \`${error.message}\`, which is irreversible`);
    else if (!(error instanceof Jump)) throw error;
  } finally {
    db.searchPath = searchPath;
  }
}
