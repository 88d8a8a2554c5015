import type { AlterDomainStmt, CompositeTypeStmt, Constraint, CreateDomainStmt, Node } from "libpg-query";
import { chooseName } from "../../database/dialects/postgresql/names.js";
import { registryOf, type Domain } from "../../database/dialects/postgresql/registry.js";
import type { QualifiedName } from "../../database/model.js";
import { dropWhatNeeds, renameNeed } from "./cascade.js";
import { columnOf } from "./columns.js";
import type { Execution } from "./execution.js";
import { all, as, qualified, strings, typeOf } from "./nodes.js";

export function createCompositeType(run: Execution, node: CompositeTypeStmt): void {
  const { db, site } = run;
  const wanted = run.newName(node.typevar);
  const existing = run.findTable(wanted);
  if (existing) run.session.raise("duplicate_object", existing.uncertainty);
  const type = db.createTable(wanted, site, { kind: "type" });
  if (type) for (const column of all(node.coldeflist, "ColumnDef")) db.addColumn(type, columnOf(column), site);
}

/** Creates an enum or a range. Neither is a relation, so an index may have the same name. */
export function createType(run: Execution, name: Node[] | undefined): void {
  const registry = registryOf(run.db.catalog);
  const type = run.session.placed(qualified(strings(name)));
  run.db.catalog.update(registry, {
    types: [...registry.types.filter((each) => each !== run.session.pick(registry.types, type)), type],
  });
}

export function createDomain(run: Execution, node: CreateDomainStmt): void {
  const { catalog } = run.db;
  const registry = registryOf(catalog);
  const domain: Domain = {
    ...run.session.placed(qualified(strings(node.domainname))),
    base: typeOf(node.typeName),
    constraints: [],
  };
  if (run.session.pick(registry.domains, domain)) return;
  catalog.update(registry, { domains: [...registry.domains, domain] });
  for (const constraint of all(node.constraints, "Constraint")) constrainDomain(run, domain, constraint);
}

export function alterDomain(run: Execution, node: AlterDomainStmt): void {
  const wanted = qualified(strings(node.typeName));
  const domain = run.session.pick(registryOf(run.db.catalog).domains, wanted);
  if (domain && node.subtype === "C") constrainDomain(run, domain, as(node.def, "Constraint") ?? {});
  if (node.subtype === "X") renameDomainConstraint(run, wanted, node.name, undefined);
}

/** Without a new name, drops the constraint. */
export function renameDomainConstraint(run: Execution, wanted: QualifiedName, from?: string, to?: string): void {
  const { catalog } = run.db;
  const domain = run.session.pick(registryOf(catalog).domains, wanted);
  if (domain)
    catalog.update(domain, { constraints: domain.constraints.flatMap((name) => (name === from ? (to ?? []) : name)) });
}

export function renameType(run: Execution, wanted: QualifiedName, name: string): void {
  const { db, session } = run;
  const { types, domains } = registryOf(db.catalog);
  const composite = run.findTable(wanted);
  const entry = session.pick([...types, ...domains], wanted);
  renameNeed(run, wanted.name, db.stored(name), countTypesNamed(run, wanted.name) > 1);
  for (const domain of domains) if (domain.base === wanted.name) db.catalog.update(domain, { base: db.stored(name) });
  if (entry) db.catalog.update(entry, { name: db.stored(name) });
  else if (composite?.kind === "type") db.renameTable(composite, name, run.site);
}

export function dropType(run: Execution, wanted: QualifiedName, cascade: boolean): void {
  const { db, session } = run;
  const registry = registryOf(db.catalog);
  const entry = session.pick([...registry.types, ...registry.domains], wanted);
  const composite = entry ? undefined : run.findTable(wanted);
  const matches = countTypesNamed(run, wanted.name);
  const isKnown = entry !== undefined || composite?.kind === "type";
  if (cascade && (isKnown || !matches)) dropWhatNeeds(run, wanted.name, matches > 1);
  const others = <Entry>(entries: readonly Entry[]) => entries.filter((each) => each !== entry);
  db.catalog.update(registry, { types: others(registry.types), domains: others(registry.domains) });
  if (composite?.kind === "type") db.dropTable(composite, run.site);
  if (cascade && isKnown)
    for (const domain of registry.domains) if (domain.base === wanted.name) dropType(run, domain, true);
}

/** Columns keep their type without its schema, so they cannot tell types of one name apart. */
function countTypesNamed({ db: { catalog } }: Execution, name: string): number {
  const { types, domains } = registryOf(catalog);
  const composites = [...catalog.named(name)].filter(({ kind }) => kind === "type");
  return [...types, ...domains, ...composites].filter((type) => type.name === name).length;
}

function constrainDomain({ db: { catalog } }: Execution, domain: Domain, { contype, conname }: Constraint): void {
  if (contype !== "CONSTR_CHECK") return;
  const name = conname ?? chooseName(catalog, "check", domain.schema, [domain.name, "", "check"]).name;
  catalog.update(domain, { constraints: [...domain.constraints, name] });
}
