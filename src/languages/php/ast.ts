/** The part of php-parser's syntax tree that is evaluated. The package's own types do not tell nodes apart by kind. */

interface Shapes {
  program: { children: Node[] };
  namespace: { name: string | string[]; children: Node[] };
  usegroup: { name: string | null; type: string | null; items: { name: string; alias: Identifier | null }[] };
  declare: { children: Node[] };
  block: { children: Node[] };
  expressionstatement: { expression: Node };
  constantstatement: { constants: Member[] };
  if: { test: Node; body: Node | null; alternate: Node | null };
  switch: { test: Node; body: { children: Of<"case">[] } };
  case: { test: Node | null; body: Node | null };
  foreach: { source: Node; key: Node | null; value: Node; body: Node | null };
  for: { init: Node[]; test: Node[]; increment: Node[]; body: Node | null };
  while: { test: Node; body: Node | null };
  do: { test: Node; body: Node | null };
  break: { level: Node | null };
  continue: { level: Node | null };
  return: { expr: Node | null };
  throw: { what: Node };
  exit: object;
  try: { body: Node; catches: { what: Of<"name">[]; variable: Node | null; body: Of<"block"> }[]; always: Node | null };
  unset: { variables: Node[] };
  static: { variables: (Node & { variable?: Node; defaultValue?: Node | null })[] };
  echo: { expressions: Node[] };
  include: { target: Node };
  eval: object;
  goto: object;
  yield: object;
  yieldfrom: object;

  class: ClassShape;
  trait: ClassShape;
  enum: ClassShape;
  interface: ClassShape;
  traituse: { traits: Of<"name">[] };
  classconstant: { constants: Member[] };
  propertystatement: { properties: Member[]; isStatic: boolean };
  enumcase: Member;
  method: FunctionShape & { name: Identifier; isStatic: boolean };
  function: FunctionShape & { name: Identifier };
  closure: FunctionShape & { uses: Of<"variable">[] };
  arrowfunc: FunctionShape;

  string: { value: string };
  nowdoc: { value: string };
  encapsed: { value: Of<"encapsedpart">[]; type: string };
  encapsedpart: { expression: Node };
  number: { value: string };
  boolean: { value: boolean };
  nullkeyword: object;
  magic: { value: string };
  array: { items: Node[] };
  list: { items: Node[] };
  entry: { key: Node | null; value: Node; unpack: boolean };
  identifier: { name: string };
  name: { name: string };
  selfreference: object;
  staticreference: object;
  parentreference: object;
  variable: { name: string | Node; byref?: boolean };
  byref: { what: Node };
  propertylookup: Lookup;
  nullsafepropertylookup: Lookup;
  staticlookup: Lookup;
  offsetlookup: { what: Node; offset: Node | false | null };
  assign: { left: Node; right: Node; operator: string };
  assignref: { left: Node; right: Node };
  pre: { type: string; what: Node };
  post: { type: string; what: Node };
  unary: { type: string; what: Node };
  bin: { type: string; left: Node; right: Node };
  cast: { type: string; expr: Node };
  silent: { expr: Node };
  clone: { what: Node };
  retif: { test: Node; trueExpr: Node | null; falseExpr: Node };
  match: { cond: Node; arms: { conds: Node[] | null; body: Node }[] };
  isset: { variables: Node[] };
  empty: { expression: Node };
  call: { what: Node; arguments: Node[] };
  new: { what: Node; arguments: Node[] };
  namedargument: { name: string; value: Node };
  variadic: { what: Node };
  variadicplaceholder: object;
}

interface Identifier {
  name: string;
}

interface Lookup {
  what: Node;
  offset: Node;
}

interface Member {
  name: Identifier;
  value: Node | null;
}

interface ClassShape {
  name: Identifier | null;
  /** An interface may extend several. */
  extends?: Of<"name"> | Of<"name">[] | null;
  implements?: Of<"name">[] | null;
  attrGroups?: { attrs: { name: string; args: Node[] }[] }[];
  body: Node[];
}

interface FunctionShape {
  /** `flags` is a promoted constructor parameter's visibility. */
  arguments: (Member & { type: Node | null; variadic: boolean; byref: boolean; flags: number })[];
  body: Node | null;
}

export type Node = {
  [Kind in keyof Shapes]: Shapes[Kind] & {
    kind: Kind;
    loc: { start: { offset: number }; end: { offset: number } };
    parenthesizedExpression?: boolean;
  };
}[keyof Shapes];

export type Of<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;
export type ClassNode = Of<"class" | "trait" | "enum" | "interface">;
export type FunctionNode = Of<"method" | "function" | "closure" | "arrowfunc">;

/** Every node below `root`, and `root` itself, in no order. */
export function* nodesIn(root: Node): Generator<Node> {
  const pending: unknown[] = [root];
  while (pending.length) {
    const next = pending.pop();
    if (typeof next !== "object" || !next) continue;
    if ("kind" in next) yield next as Node;
    for (const [key, child] of Object.entries(next)) if (key !== "loc") pending.push(child);
  }
}
