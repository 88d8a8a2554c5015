import type { Subject } from "../database/events.js";
import type { ImpactSide, VersionImpact } from "../findings/report.js";
import type { Divergence, MigrationRun, Simulation } from "../simulation/simulation.js";
import { firstLine, type Span } from "../source/site.js";
import { differencesFromInstalled, type Outcome } from "../rules/shared/other-version.js";

interface Row {
  span: Span;
  table: string | null;
  sides: [ImpactSide, ImpactSide];
}

/** Every name that depends on a migration's tag or on when the database was built. Dialects that agree share a row. */
export function impactTable(simulations: readonly Simulation[]): VersionImpact[] {
  const table = new Map<string, VersionImpact>();
  for (const { dialect, runs, divergences } of simulations) {
    for (const { span, ...row } of [...runs.flatMap(byMigrationVersion), ...divergences.flatMap(byAge)]) {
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
    const [outcome, migrationVersion] = [own ?? other, run.migration.migrationVersion];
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
