import type { Statement, Instruction } from "../statements.js";
import { readCondition } from "./conditions.js";
import type { Cursor } from "./cursor.js";
import { passUnit, takeStatement, takeTransactCondition } from "./extent.js";
import { outlineOfStrings } from "./outlines.js";

/** Blocks are parsed leniently: an unclosed block ends with its batch. */
export interface BlockReader {
  readonly isInBlock: boolean;
  statement(batch: Cursor): Statement[];
  statements(batch: Cursor, ...stops: string[]): Statement[];
  nested<Result>(read: () => Result): Result;
}

const conditionally = (then: Statement[]): Instruction[] => [
  { type: "if", condition: { type: "unknown" }, then, otherwise: [] },
];

const passLabel = (batch: Cursor): boolean => {
  const isLabel = batch.atName && batch.key(1) === ":" && !["=", ":"].includes(batch.key(2));
  if (isLabel) batch.at += 2;
  return isLabel;
};

/** T-SQL's control flow. Gives undefined at any other statement. */
export function readTransactBlock(batch: Cursor, reader: BlockReader): Instruction[] | undefined {
  if (passLabel(batch)) return [];
  if (batch.accept("IF")) {
    const condition = readCondition(takeTransactCondition(batch));
    const then = reader.statement(batch);
    while (batch.accept(";"));
    return [{ type: "if", condition, then, otherwise: batch.accept("ELSE") ? reader.statement(batch) : [] }];
  }
  if (batch.acceptOne("WHILE", "ELSE")) {
    takeTransactCondition(batch);
    return conditionally(reader.statement(batch));
  }
  if (/^(?:TRAN|TRANSACTION|DISTRIBUTED|DIALOG|CONVERSATION)$/.test(batch.key(1)) || !batch.accept("BEGIN"))
    return undefined;
  const isTry = batch.accept("TRY");
  const body = reader.statements(batch, "END");
  batch.accept("END");
  if (!isTry) return [{ type: "block", body }];
  batch.accept("TRY");
  batch.accept(";");
  const handler = batch.accept("BEGIN", "CATCH") ? reader.statements(batch, "END") : [];
  batch.accept("END", "CATCH");
  return [{ type: "try", body, handler }];
}

/** PL/SQL's control flow, and MariaDB's outside routines. Gives undefined at any other statement. */
export function readBlock(batch: Cursor, reader: BlockReader): Instruction[] | undefined {
  if (batch.family === "sqlite") return undefined;
  const isOracle = batch.family === "oracle";
  if (batch.key(3) === ">" && batch.accept("<", "<")) {
    batch.at += 3;
    return [];
  }
  const { variables } = batch.input;
  if (passLabel(batch)) return [];
  if (isOracle && batch.is("DECLARE")) return readDeclarations(batch);
  if (batch.accept("BEGIN", "NOT", "ATOMIC") || ((isOracle || reader.isInBlock) && batch.accept("BEGIN"))) {
    return [readBody(batch, reader)];
  }
  if (batch.accept("IF")) {
    const step = variables.branches((nextBranch) => readBranches(batch, reader, nextBranch));
    passEnd(batch);
    return [step];
  }
  if (reader.isInBlock && batch.acceptOne("WHEN", "ELSE")) {
    variables.forget();
    if (batch.key(-1) === "WHEN") passThrough(batch, "THEN");
    return [];
  }
  const verb = batch.acceptOne("FOR", "WHILE", "CASE", "LOOP", "REPEAT");
  if (!verb) return undefined;
  if (verb !== "LOOP" && verb !== "REPEAT") passThrough(batch, "LOOP", "DO", "THEN");
  variables.forget();
  const body = reader.statements(batch, "END", "UNTIL");
  variables.forget();
  passEnd(batch);
  return conditionally(body);
}

/** A block that declares routines is not analyzed, because their arguments decide what runs. */
function readDeclarations(batch: Cursor): Instruction[] {
  const whole = batch.copy();
  batch.until("BEGIN", "PROCEDURE", "FUNCTION", "CREATE", "ALTER", "DROP");
  if (!batch.is("PROCEDURE", "FUNCTION")) return [];
  passUnit(batch);
  const text = batch.input.text.slice(whole.range.start, batch.input.tokens[batch.at - 1]?.end);
  if (!/\bEXECUTE\s+IMMEDIATE\b|\bDBMS_(?:SQL|UTILITY)\b/i.test(text)) return [];
  return [{ type: "dynamic", outline: outlineOfStrings(batch.input, whole.at, batch.at) }];
}

function readBody(batch: Cursor, reader: BlockReader): Instruction {
  const body = reader.statements(batch, "END", "EXCEPTION");
  const handlers: Statement[][] = [];
  if (batch.accept("EXCEPTION")) {
    while (batch.accept("WHEN")) {
      passThrough(batch, "THEN");
      batch.input.variables.forget();
      handlers.push(reader.statements(batch, "WHEN", "END"));
      batch.input.variables.forget();
    }
  }
  const { range } = batch;
  passEnd(batch);
  const [first] = handlers;
  if (!first) return { type: "block", body };
  // Which of several handlers takes an error is not known.
  const handler = handlers.length > 1 ? handlers.flatMap(conditionally).map((step) => ({ ...step, ...range })) : first;
  return { type: "try", body, handler };
}

function readBranches(batch: Cursor, reader: BlockReader, nextBranch: () => void): Instruction {
  const condition = readCondition(passThrough(batch, "THEN"));
  const then = reader.statements(batch, "ELSIF", "ELSEIF", "ELSE", "END");
  nextBranch();
  const { range } = batch;
  const otherwise = batch.acceptOne("ELSIF", "ELSEIF")
    ? [{ ...reader.nested(() => readBranches(batch, reader, nextBranch)), ...range }]
    : batch.accept("ELSE")
      ? reader.statements(batch, "END")
      : [];
  return { type: "if", condition, then, otherwise };
}

/** Consumes a block's head and the keyword that ends it, and returns the head. */
function passThrough(batch: Cursor, ...keys: string[]): Cursor {
  const head = batch.until(...keys, ";");
  batch.acceptOne(...keys);
  return head;
}

function passEnd(batch: Cursor): void {
  if (batch.is("END", "UNTIL")) takeStatement(batch);
}
