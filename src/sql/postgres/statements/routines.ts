import type { CreateFunctionStmt, ObjectWithArgs, TypeName } from "libpg-query";
import { registryOf, type Routine } from "../../../database/dialects/postgresql/registry.js";
import { dropWhatNeeds, renameNeed } from "./cascade.js";
import type { Execution } from "../execution.js";
import { all, itemsOf, optionOf, qualified, strings, typeOf } from "../parse/nodes.js";

const signatureOf = (types: readonly (TypeName | undefined)[]) =>
  types.map((type) => typeOf(type) + (type?.arrayBounds ? "[]" : "")).join();

/** Keeps the function's body, to tell later whether a call runs DDL. */
export function createRoutine(run: Execution, node: CreateFunctionStmt): void {
  const { catalog } = run.db;
  const registry = registryOf(catalog);
  const inputs = all(node.parameters, "FunctionParameter").filter(
    ({ mode }) => mode !== "FUNC_PARAM_OUT" && mode !== "FUNC_PARAM_TABLE",
  );
  const { schema, name } = run.session.placed(qualified(strings(node.funcname)));
  const signature = signatureOf(inputs.map(({ argType }) => argType));
  const { text } = run.statement;
  const body = node.sql_body ? text.slice(text.indexOf(")")) : strings(itemsOf(optionOf(node.options, "as"))).join(" ");
  const types = [...all(node.parameters, "FunctionParameter").map(({ argType }) => argType), node.returnType].map(
    typeOf,
  );
  const replaced = registry.routines.find(
    (each) => each.name === name && each.schema === schema && each.signature === signature,
  );
  if (replaced) catalog.update(replaced, { body });
  else catalog.update(registry, { routines: [...registry.routines, { schema, name, signature, types, body }] });
}

export function findRoutine(
  run: Execution,
  { objname, objargs, args_unspecified }: ObjectWithArgs,
): Routine | undefined {
  const signature = signatureOf(all(objargs, "TypeName"));
  const fitting = registryOf(run.db.catalog).routines.filter(
    (each) => args_unspecified ?? each.signature === signature,
  );
  return run.session.pick(fitting, qualified(strings(objname)));
}

export function dropRoutine(run: Execution, routine: Routine, cascade: boolean): void {
  const registry = registryOf(run.db.catalog);
  if (cascade) dropWhatNeeds(run, `${routine.name}()`, isOverloaded(run, routine));
  run.db.catalog.update(registry, { routines: registry.routines.filter((each) => each !== routine) });
}

/** A `CASCADE` from a type, or from a table's row type, drops the functions that take or return it. */
export function dropRoutinesUsing(run: Execution, type: string, isAmbiguous: boolean): void {
  for (const routine of registryOf(run.db.catalog).routines.filter(({ types }) => types.includes(type))) {
    if (isAmbiguous) dropWhatNeeds(run, `${routine.name}()`, true);
    else dropRoutine(run, routine, true);
  }
}

export function renameTypeInRoutines({ db: { catalog } }: Execution, from: string, to: string): void {
  for (const routine of registryOf(catalog).routines.filter(({ types }) => types.includes(from))) {
    catalog.update(routine, {
      types: routine.types.map((type) => (type === from ? to : type)),
      signature: routine.signature.replace(/[^,[\]]+/g, (type) => (type === from ? to : type)),
    });
  }
}

export function renameRoutine(run: Execution, routine: Routine, name: string): void {
  renameNeed(run, `${routine.name}()`, `${name}()`, isOverloaded(run, routine));
  run.db.catalog.update(routine, { name });
}

const isOverloaded = ({ db }: Execution, routine: Routine) =>
  registryOf(db.catalog).routines.some((each) => each !== routine && each.name === routine.name);
