import type { DoStmt } from "libpg-query";
import { isObject, isTypeKind, type Named } from "../../../database/model.js";
import type { Reach } from "../../../database/uncertainty.js";
import { GAP } from "../../../support/unknown.js";
import { applyEffects } from "../../unread/effects.js";
import { reportDdlCalls } from "./calls.js";
import { Execution } from "../execution.js";
import { Guards } from "./guards/guards.js";
import { as, optionOf } from "../parse/nodes.js";
import { effectsOfExecute, outlinesAt } from "./outlines.js";
import { Raised, type Session } from "../session.js";
import { split } from "../parse/split.js";
import { Statement } from "../parse/statement.js";
import { is, tokenize, type Token } from "../parse/tokens.js";
import { isIrrelevant } from "../parse/triage.js";
import { conditionOf, handles, isPredictable } from "./conditions.js";
import { BlockParser, BlockSyntaxError, type Block, type Branch, type BlockStatement } from "./parse-block.js";

type Execute = (session: Session, statement: Statement) => void;
/** Whether the steps that follow run: surely, conditionally, or not at all. */
type Flow = "on" | "maybe" | "stop";

const MAX_BLOCK_DEPTH = 8;
const UNKNOWN_CONDITION = "it runs under a condition in a `DO` block whose value is not known";
const UNKNOWN_ERROR = "an `EXCEPTION` clause may roll it back";

const blocks = new WeakMap<Statement, Block>();

export function runBlock(run: Execution, { args }: DoStmt, execute: Execute): void {
  const { session, statement } = run;
  const language = as(optionOf(args, "language"), "String")?.sval ?? "plpgsql";
  if (language.toLowerCase() !== "plpgsql") {
    run.unanalyzed(`a \`DO\` block in ${language} is not analyzed`, "every table");
    return;
  }
  session.blockDepth++;
  try {
    if (session.blockDepth > MAX_BLOCK_DEPTH) throw new BlockSyntaxError("it is nested too deeply");
    const block = blocks.get(statement) ?? parseBody(statement, as(optionOf(args, "as"), "String")?.sval ?? "");
    blocks.set(statement, block);
    new BlockRunner(run, execute, block.tokens).steps([block]);
  } catch (error) {
    if (!(error instanceof BlockSyntaxError)) throw error;
    run.unanalyzed(`the \`DO\` block could not be read: ${error.message}`, "every table");
  } finally {
    session.blockDepth--;
  }
}

/** A body with escapes has no exact locations, so each of its statements is located at the whole block. */
function parseBody(statement: Statement, body: string): Block {
  const { source } = statement;
  const at = statement.text.lastIndexOf(body);
  const start = statement.start + at;
  const inner = {
    text: body,
    isEmbedded: source.isEmbedded,
    locate: (from: number, to: number) =>
      at < 0 ? source.locate(statement.start, statement.end) : source.locate(start + from, start + to),
    editable: () => at >= 0 && source.editable(),
  };
  return new BlockParser(inner, tokenize(body)).parse();
}

class BlockRunner {
  readonly #guards: Guards;
  /** How many unknown conditions of this block enclose the running step. */
  #unknownConditions = 0;

  constructor(
    private readonly run: Execution,
    private readonly execute: Execute,
    /** The whole block. */
    private readonly tokens: readonly Token[],
  ) {
    this.#guards = new Guards(run.session, run.statement);
  }

  steps(steps: readonly BlockStatement[]): Flow {
    let flow: Flow = "on";
    for (const step of steps) {
      const next: Flow =
        flow === "on" ? this.#step(step) : this.#conditionally(UNKNOWN_CONDITION, () => this.#step(step));
      if (next === "stop") return next;
      if (next === "maybe") flow = next;
    }
    return flow;
  }

  #step(step: BlockStatement): Flow {
    const { session } = this.run;
    switch (step.type) {
      case "block":
        return step.handlers.length ? this.#guarded(step) : this.steps(step.steps);
      case "choice":
        return this.#choice(step.branches);
      case "loop":
        this.#guards.forgetAll();
        return this.#conditionally("it runs in a loop of a `DO` block", () => this.steps(step.steps)) === "on"
          ? "on"
          : "maybe";
      case "return":
        return "stop";
      case "exit":
        return "maybe";
      case "raise":
        // RAISE aborts the migration on purpose, so later steps matter only if it was not reached.
        return this.#unknownConditions ? "on" : "maybe";
      case "assign":
        if (step.expression) reportDdlCalls(new Execution(session, step.statement));
        this.#guards.assign(step.variable, this.#unknownConditions ? "" : step.expression);
        return "on";
      case "dynamic":
        this.#dynamic(step.statement);
        return "on";
      case "sql":
        this.execute(session, step.statement);
        this.#guards.selectInto(step.into, this.#unknownConditions ? undefined : step.query);
        return "on";
    }
  }

  #choice(branches: readonly Branch[]): Flow {
    const flows = new Set<Flow>();
    for (const { condition, steps } of branches) {
      const holds = condition === undefined || this.#guards.holds(condition);
      if (holds === false) {
        const wouldHold = () => this.#guards.holds(condition) === true;
        const statements = steps.flatMap((step) => (step.type === "sql" ? step.statement : []));
        recordSkipped(this.run, condition, wouldHold, () => {
          for (const statement of statements) this.execute(this.run.session, statement);
        });
        continue;
      }
      if (holds && !flows.size) return this.steps(steps);
      flows.add(this.#conditionally(UNKNOWN_CONDITION, () => this.steps(steps)));
      if (holds) break;
    }
    return flows.has("stop") || flows.has("maybe") ? "maybe" : "on";
  }

  /** Runs `EXECUTE` where its SQL is known. Otherwise it is listed, and what it may change becomes uncertain. */
  #dynamic(statement: Statement): void {
    const { session, db } = this.run;
    const run = new Execution(session, statement);
    const { tokens, source } = statement;
    const end = tokens.find((token) => is(token, "using") || is(token, "into"))?.start ?? statement.end;
    const text = this.#guards.textOf(source.text.slice(tokens[0]?.end, end));
    const at = this.tokens.findIndex(({ start }) => start === statement.start);
    const runText = (sql: string) => {
      const inner = { text: sql, locate: () => source.locate(statement.start, statement.end), editable: () => false };
      for (const piece of split(sql)) this.execute(session, new Statement(inner, piece));
    };
    const outlines = text === undefined ? outlinesAt(this.tokens, at + 1) : undefined;
    if (text !== undefined) runText(text);
    else if (outlines?.every((outline) => !outline.includes(GAP))) {
      for (const outline of outlines)
        this.#conditionally("it is one of several statements that `EXECUTE` may run", () => runText(outline));
    } else {
      const effects = effectsOfExecute(db, this.tokens, at);
      // A `GRANT` or the like has no name to check, whatever its text.
      if (effects.length || !outlines?.every(isIrrelevant)) db.log.unanalyzed(run.site, "dynamic SQL is not run");
      applyEffects(db, effects, run.site);
    }
  }

  #guarded(block: Block): Flow {
    if (isPredictable(block.steps, block.handlers)) return this.#attempt(block);
    const flows = this.#conditionally(UNKNOWN_ERROR, () => {
      const ran = new Set<BlockStatement[]>();
      const flow = this.#attempt(block, ran);
      return [flow, ...block.handlers.filter(({ steps }) => !ran.has(steps)).map(({ steps }) => this.steps(steps))];
    });
    return flows.every((flow) => flow === "on") ? "on" : "maybe";
  }

  /** A handled error rolls the whole block back. */
  #attempt(block: Block, ran = new Set<BlockStatement[]>()): Flow {
    const { db, session } = this.run;
    const handlerOf = (condition: string) => block.handlers.find((handler) => handles(handler, condition));
    const outerCondition = db.log.condition;
    let flow: Flow = "on";
    const raised = db.catalog.savepoint(() => {
      const undo = db.log.mark();
      session.handlers.push((condition) => handlerOf(condition) !== undefined);
      try {
        const caught = db.log.catching(
          (rejection) => handlerOf(conditionOf(rejection)) !== undefined,
          () => (flow = this.steps(block.steps)),
        );
        if (!caught) return undefined;
        undo();
        const { rejection, site, uncertainty } = caught;
        // A handled collision counts as `IF NOT EXISTS`, which does not apply to a rename.
        if (rejection.reason !== "collision" || !rejection.renamed) db.log.swallow(rejection, site, uncertainty);
        return new Raised(conditionOf(rejection), uncertainty);
      } catch (error) {
        if (!(error instanceof Raised) || !handlerOf(error.condition)) throw error;
        undo();
        return error;
      } finally {
        session.handlers.pop();
      }
    });
    const steps = raised && handlerOf(raised.condition)?.steps;
    if (!steps) return flow;
    ran.add(steps);
    if (!raised.uncertainty || raised.uncertainty === outerCondition) return this.steps(steps);
    for (const table of this.run.tablesIn(block.tokens))
      db.log.markUncertain(table, UNKNOWN_ERROR, this.#reachOf(block));
    return this.#conditionally(raised.uncertainty, () => this.steps(steps)) === "on" ? "on" : "maybe";
  }

  /** The most that a block which was rolled back may have done after all. */
  #reachOf({ steps }: Block): Reach {
    const texts = steps.map((step) => (step.type === "sql" ? step.statement.text : ""));
    if (texts.every((text) => /^(?:create|drop)\s+(?:policy|trigger)\b/i.test(text))) return "attachments";
    if (texts.every((text) => /^drop\b/i.test(text))) return "removes";
    return texts.every((text) => /^create\b/i.test(text)) ? "adds" : "anything";
  }

  #conditionally<Result>(reason: string, work: () => Result): Result {
    this.#unknownConditions++;
    try {
      return this.run.db.log.conditionally(reason, work);
    } finally {
      this.#unknownConditions--;
    }
  }
}

/**
 * A condition such as `NOT EXISTS (… conname = 'x')` may find another object than the one that its branch creates.
 * Records each creation that the branch skips only because of an object with the same name.
 */
function recordSkipped(run: Execution, condition: string, holds: () => boolean, runBranch: () => void): void {
  const { db } = run;
  const { catalog, log } = db;
  const isCause = (named: Named) => {
    let wouldHold = false;
    log.dryRun(() => {
      catalog.remove(named);
      wouldHold = holds();
    });
    return wouldHold;
  };
  const literals = tokenize(condition).filter(({ kind }) => kind === "string");
  const mentioned = literals.flatMap(({ value }) => [...catalog.named(db.stored(value.split(".").at(-1) ?? ""))]);
  for (const existing of mentioned.filter((named) => (isObject(named) || isTypeKind(named.kind)) && isCause(named))) {
    const events = log.dryRun(() => {
      catalog.remove(existing);
      try {
        log.catching(() => true, runBranch);
      } catch (error) {
        if (!(error instanceof Raised)) throw error;
      }
    });
    for (const event of events) {
      if (event.type !== "created" || event.subject.name !== existing.name) continue;
      log.skipped(event.subject, existing, event.site);
    }
  }
}
