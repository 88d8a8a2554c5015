import type { Subject } from "../database/events.js";
import type { ImpactSide, VersionImpact } from "../findings/report.js";
import type { Divergence, MigrationRun, Simulation } from "../simulation/simulation.js";
import { firstLine, topOf, type Span } from "../source/site.js";
import { createdBy } from "../rules/shared/new-names.js";
import { differencesFromInstalled, type Outcome } from "../rules/shared/other-version.js";

interface Row {
  span: Span;
  table: string | null;
  sides: [ImpactSide, ImpactSide];
}

/** Every name that depends on a migration version or on when the database was built. Dialects that agree share a row. */
export function impactTable(simulations: readonly Simulation[]): VersionImpact[] {
  const table = new Map<string, VersionImpact>();
  for (const simulation of simulations) {
    const { dialect, runs, divergences } = simulation;
    const rows = [
      ...runs.flatMap(byMigrationVersion),
      ...divergences.flatMap(byAge),
      ...byOrder(simulation),
      ...byChecksum(simulation),
    ];
    for (const { span, ...row } of rows) {
      const fields = { file: span.file.path, line: firstLine(span), ...row };
      const key = JSON.stringify(fields);
      table.set(key, { ...fields, dialects: [...new Set([...(table.get(key)?.dialects ?? []), dialect.label])] });
    }
  }
  return [...table.values()];
}

const side = (label: string, name: string | undefined, fails = false): ImpactSide => ({
  label,
  name: name ?? null,
  ...(fails && { fails }),
});

function byMigrationVersion(run: MigrationRun): Row[] {
  const sideOf = (label: string, outcome: Outcome | undefined) => side(label, outcome?.subject.name, outcome?.fails);
  return differencesFromInstalled(run).flatMap(({ alternative, own, other }): Row[] => {
    const outcome = own ?? other;
    const { migrationVersion } = run.migration;
    if (!outcome || !migrationVersion) return [];
    return [
      {
        span: outcome.site,
        table: outcome.subject.table,
        sides: [sideOf(migrationVersion.label, own), sideOf(alternative.label, other)],
      },
    ];
  });
}

function byOrder(simulation: Simulation): Row[] {
  const { tool, outOfOrder, divergences } = simulation;
  const refuses = tool.outOfOrder?.effect === "refuses";
  return outOfOrder.flatMap(({ migration }) => [
    wholeMigration(topOf(migration.file), refuses ? "the migration is out of order" : "skips the migration", refuses),
    ...createdBy(migration, simulation)
      .filter(({ name }) => !divergences.some((each) => "fresh" in each && each.fresh.name === name))
      .flatMap((fresh) => byAge({ type: "appeared", fresh, cause: undefined })),
  ]);
}

const byChecksum = ({ checksumChanges }: Simulation): Row[] =>
  checksumChanges.map((span) => wholeMigration(span, "has another checksum for the migration", false));

const wholeMigration = (span: Span, outcome: string, fails: boolean): Row => ({
  span,
  table: null,
  sides: [
    { ...side("deployed", undefined, fails), outcome },
    { ...side("fresh", undefined), outcome: "runs the migration" },
  ],
});

function byAge(divergence: Divergence): Row[] {
  const row = (
    { site, table }: Subject,
    deployed: string | undefined,
    fresh: string | undefined,
    fails = false,
  ): Row => ({
    span: site,
    table,
    sides: [side("deployed", deployed), side("fresh", fresh, fails)],
  });
  switch (divergence.type) {
    case "renamed":
      return [row(divergence.fresh, divergence.deployed.name, divergence.fresh.name)];
    case "vanished": {
      const { deployed, cause } = divergence;
      return [row({ ...deployed, site: cause?.span ?? deployed.site }, deployed.name, undefined)];
    }
    case "appeared":
      return [row(divergence.fresh, undefined, divergence.fresh.name)];
    case "fails":
      return divergence.pin
        ? [row(divergence.pin.subject, divergence.pin.name, divergence.pin.subject.name, true)]
        : [];
    case "reruns":
      return [];
  }
}
