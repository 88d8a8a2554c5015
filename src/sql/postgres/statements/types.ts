import type {
  AlterDomainStmt,
  CompositeTypeStmt,
  Constraint,
  CreateDomainStmt,
  CreateRangeStmt,
  Node,
  TypeName,
} from "libpg-query";
import { viewsOn } from "../../../database/dialects/postgresql/dependents.js";
import { isBuiltInType } from "../../../database/dialects/postgresql/known-types.js";
import { chooseName } from "../../../database/dialects/postgresql/names.js";
import { registryOf, type Domain } from "../../../database/dialects/postgresql/registry.js";
import { isObject, isTypeKind, TYPE_KINDS } from "../../../database/model.js";
import type { Kind, QualifiedName, Table, TypeKind } from "../../../database/model.js";
import { dropWhatNeeds, renameNeed } from "./cascade.js";
import { addColumn } from "./columns.js";
import type { Execution } from "../execution.js";
import { all, as, optionOf, qualified, strings, typeOf } from "../parse/nodes.js";
import { dropRoutinesUsing, renameTypeInRoutines } from "./routines.js";

/** What `ALTER TYPE` and `DROP TYPE` accept. */
const ANY_TYPE: readonly Kind[] = [...TYPE_KINDS, "type"];

export function createCompositeType(run: Execution, node: CompositeTypeStmt): void {
  const type = run.db.createTable(run.newName(node.typevar), run.site, { kind: "type" });
  if (type) for (const column of all(node.coldeflist, "ColumnDef")) addColumn(run, type, column);
}

export function createType(run: Execution, kind: TypeKind, path: Node[] | undefined): Table | undefined {
  const { schema, name } = qualified(strings(path));
  return run.db.createTable(run.newName({ ...(schema && { schemaname: schema }), relname: name }), run.site, { kind });
}

export function createRange(run: Execution, { typeName, params }: CreateRangeStmt): void {
  const range = createType(run, "range", typeName);
  if (range) deriveFrom(run, range, as(optionOf(params, "subtype"), "TypeName"));
}

/** Records that a range or a typed table is made from a type, so that a `CASCADE` from that type reaches it. */
export function deriveFrom({ db: { catalog } }: Execution, type: Table, base: TypeName | undefined): void {
  const registry = registryOf(catalog);
  catalog.update(registry, { derived: [...registry.derived, { type, base: typeOf(base) }] });
}

export function createDomain(run: Execution, node: CreateDomainStmt): void {
  const { catalog } = run.db;
  const type = createType(run, "domain", node.domainname);
  if (!type) return;
  const registry = registryOf(catalog);
  const domain: Domain = { type, base: typeOf(node.typeName), constraints: [] };
  catalog.update(registry, { domains: [...registry.domains, domain] });
  for (const constraint of all(node.constraints, "Constraint")) constrainDomain(run, domain, constraint);
}

/** Looks a type up, and records a miss. The result may be a table, which has a row type of its name. */
export function lookUpType(run: Execution, wanted: QualifiedName, ifExists = false): Table | undefined {
  const found = run.session.findType(wanted);
  if (found || isBuiltInType(wanted.name)) return found;
  const isInUse =
    !ifExists && run.db.catalog.tables().some(({ columns }) => columns.some(({ type }) => type === wanted.name));
  const isElsewhere = typesNamed(run, wanted.name).length > 0;
  const unexplained = isInUse && !isElsewhere ? `a column has the type \`${wanted.name}\`` : undefined;
  missType(run, wanted, ifExists, unexplained);
  return undefined;
}

/**
 * A column's type may come from anywhere, so a miss counts only with evidence: a migration dropped or renamed the
 * type, or created it in another letter case.
 */
export function lookUpColumnType(run: Execution, type: TypeName | undefined): void {
  const { catalog } = run.db;
  const name = typeOf(type);
  if (isBuiltInType(name)) return;
  const wanted = qualified(strings(type?.names));
  const isMisspelled = [...catalog.named(name)].some((each) => isTypeKind(each.kind) && each.name !== name);
  if (!isMisspelled && !registryOf(catalog).formerTypes.includes(name)) return;
  if (!run.session.findType(wanted) && !typesNamed(run, name).length) missType(run, wanted, false);
}

export function alterDomain(run: Execution, node: AlterDomainStmt): void {
  const domain = lookUpDomain(run, qualified(strings(node.typeName)));
  if (domain && node.subtype === "C") constrainDomain(run, domain, as(node.def, "Constraint") ?? {});
  if (domain && node.subtype === "X") {
    run.db.catalog.update(domain, { constraints: domain.constraints.filter((name) => name !== node.name) });
  }
}

export function renameDomainConstraint(run: Execution, wanted: QualifiedName, from: string, to: string): void {
  const domain = lookUpDomain(run, wanted);
  if (domain)
    run.db.catalog.update(domain, { constraints: domain.constraints.map((name) => (name === from ? to : name)) });
}

export function renameType(run: Execution, wanted: QualifiedName, written: string): void {
  const { db, site } = run;
  const { catalog } = db;
  const name = db.stored(written);
  const type = lookUpType(run, wanted);
  if (type && !ANY_TYPE.includes(type.kind)) return;
  followRename(run, wanted.name, name);
  if (type) db.renameTable(type, written, site);
  retire(run, wanted.name);
  // Either the old name may remain, or the new one belongs to a type that the catalog lacks.
  const why = type ? db.log.condition : `no migration creates the type \`${wanted.name}\``;
  if (why) catalog.mayLack("types", why);
}

export function dropType(run: Execution, wanted: QualifiedName, cascade: boolean, ifExists = false): void {
  const { db, site } = run;
  const type = lookUpType(run, wanted, ifExists);
  if (type && !ANY_TYPE.includes(type.kind)) {
    run.session.raise("dependent_objects_still_exist", type.uncertainty);
    return;
  }
  const { length } = typesNamed(run, wanted.name);
  if (type) {
    db.dropTable(type, site);
    retire(run, wanted.name);
  }
  if (cascade && (type || !length)) cascadeFromType(run, wanted.name, length > 1);
}

/** Drops what depends on a type, which may be a table's row type. */
export function cascadeFromType(run: Execution, name: string, isAmbiguous: boolean): void {
  const { db, site } = run;
  dropWhatNeeds(run, name, isAmbiguous);
  dropRoutinesUsing(run, name, isAmbiguous);
  const mayDepend = `it may depend on the \`${name}\` that was dropped`;
  for (const { type: derived } of derivedFrom(run, name)) {
    if (!db.catalog.has(derived) || derived.name === name) continue;
    // `ALTER TABLE … NOT OF` may have freed a typed table since.
    if (derived.kind === "table") db.log.conditionally(mayDepend, () => db.dropTable(derived, site));
    else if (!db.log.condition || !derived.uncertainty)
      db.log.conditionally(isAmbiguous ? mayDepend : undefined, () => dropType(run, derived, true));
  }
}

/** Drops a table with `CASCADE`. Its views and partitions go too, and each of them has a row type. */
export function dropWithRowTypes(run: Execution, table: Table): void {
  const { db } = run;
  const reached = new Set([table]);
  for (const each of reached) for (const next of [...(each.children ?? []), ...viewsOn(db, each)]) reached.add(next);
  const types = [...reached].map(({ name, assumed }) => ({
    name,
    isAmbiguous: assumed ?? typesNamed(run, name).length > 1,
  }));
  db.dropTable(table, run.site);
  for (const { name, isAmbiguous } of types) if (!isBuiltInType(name)) cascadeFromType(run, name, isAmbiguous);
}

/** Makes what depends on a type, or on a table's row type, follow its new name. Call it before the rename. */
export function followRename(run: Execution, from: string, to: string): void {
  renameNeed(run, from, to, typesNamed(run, from).length > 1);
  renameTypeInRoutines(run, from, to);
  for (const each of derivedFrom(run, from)) run.db.catalog.update(each, { base: to });
}

function derivedFrom({ db }: Execution, name: string) {
  const { domains, derived } = registryOf(db.catalog);
  return [...domains, ...derived].filter(({ base }) => base === name);
}

function missType(run: Execution, wanted: QualifiedName, ifExists: boolean, why?: string): void {
  const { session } = run;
  const lookup = { kinds: ANY_TYPE, name: run.written(wanted.name), schemas: session.schemasFor(wanted) };
  const site = run.siteOf(run.statement, () => ({ name: run.mentions(wanted.name)[0] }));
  run.miss(undefined, lookup, site, ifExists, session.whyTypeMayExist(wanted) ?? why);
}

function lookUpDomain(run: Execution, wanted: QualifiedName): Domain | undefined {
  const type = lookUpType(run, wanted);
  return registryOf(run.db.catalog).domains.find((domain) => domain.type === type);
}

function retire({ db: { catalog } }: Execution, name: string): void {
  const registry = registryOf(catalog);
  if (!registry.formerTypes.includes(name)) catalog.update(registry, { formerTypes: [...registry.formerTypes, name] });
}

/** Columns keep their type without its schema, so they cannot tell types of one name apart. */
const typesNamed = ({ db: { catalog } }: Execution, name: string) =>
  [...catalog.named(name)].filter((each) => !isObject(each) && each.name === name);

function constrainDomain({ db: { catalog } }: Execution, domain: Domain, { contype, conname }: Constraint): void {
  if (contype !== "CONSTR_CHECK") return;
  const name = conname ?? chooseName(catalog, "check", domain.type.schema, [domain.type.name, "", "check"]).name;
  catalog.update(domain, { constraints: [...domain.constraints, name] });
}
