import { readModifiers } from "./create.js";
import { Cursor } from "./cursor.js";
import { DATA_VERBS, ROUTINES, TRANSACT_VERBS } from "./vocabulary.js";

const since = (batch: Cursor, from: number): Cursor => new Cursor(batch.input, from, batch.at);

/** Consumes and returns one statement of a batch, without its semicolon. */
export function takeStatement(batch: Cursor): Cursor {
  const from = batch.at;
  if (batch.family === "sqlserver") passTransactStatement(batch);
  else while (!batch.done && !batch.is(";")) batch.at++;
  return since(batch, from);
}

/** A condition in T-SQL ends where a statement starts. */
export function takeTransactCondition(batch: Cursor): Cursor {
  const from = batch.at;
  passUntilVerb(batch, false);
  return since(batch, from);
}

function passTransactStatement(batch: Cursor): void {
  const isData = (DATA_VERBS.has(batch.key()) && batch.key(1) !== "NOEXEC") || batch.is("WITH", "DECLARE");
  if (batch.acceptOne("GRANT", "DENY", "REVOKE")) {
    batch.until("TO", "FROM", ";");
  } else if (batch.accept("ALTER", "TABLE")) {
    while (batch.key(1) === "." || batch.is(".")) batch.at++;
    batch.skip();
    batch.acceptOne("ALTER", "DROP", "SET", "ENABLE", "DISABLE");
  } else {
    batch.at++;
  }
  passUntilVerb(batch, isData);
}

/** Consecutive data statements are read as one, because their verbs also occur inside them. */
function passUntilVerb(batch: Cursor, isData: boolean): void {
  let parentheses = 0;
  let cases = 0;
  for (; !batch.done; batch.at++) {
    const previous = batch.key(-1);
    const key = batch.key();
    const next = batch.key(1);
    if (key === ";" || (key === "CREATE" && previous !== ".")) return;
    if (key === "(") parentheses++;
    else if (key === ")") parentheses--;
    else if (key === "CASE") cases++;
    else if (key === "END" && cases) cases--;
    else if (parentheses > 0 || cases || previous === ".") continue;
    else if (next === ":" && batch.key(2) !== ":" && key !== ":") return;
    else if ((key === "ENABLE" || key === "DISABLE") && next === "TRIGGER") return;
    else if (TRANSACT_VERBS.has(key) && !continues(batch, isData)) return;
  }
}

function continues(batch: Cursor, isData: boolean): boolean {
  const previous = batch.key(-1);
  const key = batch.key();
  const next = batch.key(1);
  if (key === "IF") return next === "EXISTS" && batch.key(2) !== "(";
  if (key === "GRANT") return next === "OPTION";
  if (key === "ALTER") return previous === "OR";
  if (key === "DROP")
    return !isData && ["NOT", "ROWGUIDCOL", "PERSISTED", "SPARSE", "MASKED", "HIDDEN", "MEMBER", "("].includes(next);
  if (key === "SET" && next === "NOEXEC") return false;
  if (key === "SET" && ["NULL", "DEFAULT", "("].includes(next)) return true;
  if (key === "DELETE" || key === "UPDATE")
    return isData || (previous === "ON" && ["CASCADE", "NO", "SET"].includes(next));
  return isData && DATA_VERBS.has(key);
}

/** The routine that a statement defines, in lower case, if it defines one. */
export function routineAt(batch: Cursor): string | undefined {
  const head = new Cursor(batch.input, batch.at, Math.min(batch.limit, batch.at + 40));
  if (!head.accept("CREATE") && !(head.family === "sqlserver" && head.accept("ALTER"))) return undefined;
  readModifiers(head);
  const isOracleUnit = head.family === "oracle" && head.is("TYPE", "JAVA", "AND");
  if (!ROUTINES.has(head.key()) && !isOracleUnit) return undefined;
  head.skip();
  head.accept("BODY");
  head.accept("IF", "NOT", "EXISTS");
  while (head.key(1) === ".") head.at += 2;
  return head.peek()?.text.toLowerCase() ?? "";
}

/** Consumes a routine, whose body contains semicolons. Undefined if the body is never closed. */
export function takeRoutine(batch: Cursor): Cursor | undefined {
  const from = batch.at;
  if (batch.family === "sqlserver") batch.at = batch.limit;
  else if (batch.family === "oracle") passUnit(batch);
  else if (!passBlocks(batch)) return undefined;
  return since(batch, from);
}

/** A PL/SQL unit ends at `/`. Units have no DDL outside strings, so without `/` the next DDL statement ends one. */
export function passUnit(batch: Cursor): void {
  do batch.at++;
  while (!batch.done && !(batch.key(-1) === ";" && batch.is("CREATE", "ALTER", "DROP", "RENAME")));
}

const BEFORE_A_COLUMN = new Set([".", ",", "(", "@", "=", "SET", "SELECT", "WHERE", "AND", "OR", "BY", "OF"]);
const CLOSED_BY_NAME = new Set(["IF", "LOOP", "WHILE", "REPEAT", "CASE", "FOR"]);

/** A block's END follows a semicolon, unlike a CASE expression's END or a column named `end`. */
function passBlocks(batch: Cursor): boolean {
  let depth = 0;
  for (; !batch.done && (depth > 0 || !batch.is(";")); batch.at++) {
    const previous = batch.key(-1);
    if (batch.is("BEGIN") && !BEFORE_A_COLUMN.has(previous)) depth++;
    if (batch.is("END") && [";", "BEGIN", "ATOMIC"].includes(previous) && !CLOSED_BY_NAME.has(batch.key(1))) depth--;
  }
  return depth <= 0;
}
