import type { Subject } from "../database/events.js";
import { renameFirst } from "../suggest/statements.js";
import { listOf } from "../support/prose.js";
import type { Divergence, Rewrite } from "../simulation/simulation.js";
import type { Site, TextEdit } from "../source/site.js";
import type { Fix } from "../suggest/fix.js";
import { renameReferences } from "../suggest/references.js";
import { rejectionClause } from "./shared/rejection-wording.js";
import { rejectionKey, keyOf } from "./shared/keys.js";
import { causeSentence, checksumRemedy, remedyFor } from "./shared/rewrite-wording.js";
import type { Advice, DraftFinding, Rule } from "./shared/rule.js";
import { code, describe, placeOf } from "./shared/wording.js";

type Of<Type> = Extract<Divergence, { type: Type }>;

/** A divergence that has a fix of its own stands alone. The others are reported together, once for each cause. */
type ReportedDivergence = Of<"renamed" | "fails" | "reruns"> | Several;

interface Several {
  type: "several";
  site: Site;
  cause: Rewrite | undefined;
  all: Divergence[];
}

const MOST_LISTED = 5;

export const namesDiverge: Rule<{ divergence: ReportedDivergence }> = {
  name: "names-diverge",
  level: "warning",
  summary: "After the change, a fresh database gets other names than a deployed one has.",

  *find({ divergences: all, outOfOrder, set, dialect }, { policy }) {
    // A migration that deployed databases never run has its own finding. Only a fresh database's failure adds to that.
    const neverRun = policy.rules["out-of-order"] === "off" ? [] : outOfOrder.map(({ migration }) => migration.file);
    const isDeployed = !set.testsOnly?.includes(dialect.id);
    const divergences = all.filter(
      ({ type, cause }) => type === "fails" || (isDeployed && !neverRun.some((file) => file === cause?.span?.file)),
    );
    const groups = new Map<Rewrite | undefined, Several>();
    const firstBadVersion = divergences.find(isBadVersion);
    for (const divergence of divergences) {
      if (divergence.type === "fails" || divergence.type === "reruns") {
        const { fault } = divergence;
        if (isBadVersion(divergence) && divergence !== firstBadVersion) continue;
        const pinned = divergence.type === "fails" ? divergence.pin?.subject : undefined;
        const about = pinned ? keyOf(pinned) : fault.type === "rejected" ? rejectionKey(fault.rejection) : "version";
        yield { divergence, site: pinned?.site ?? fault.site, key: `${divergence.type} ${about}` };
      } else if (divergence.type === "renamed" && divergence.cause?.type !== "squashed") {
        yield { divergence, site: divergence.fresh.site, key: keyOf(divergence.fresh) };
      } else {
        const { cause } = divergence;
        const site = cause?.span ?? (divergence.type === "vanished" ? divergence.deployed : divergence.fresh).site;
        const group: Several = groups.get(cause) ?? { type: "several", site, cause, all: [] };
        groups.set(cause, group);
        group.all.push(divergence);
      }
    }
    for (const divergence of groups.values()) yield { divergence, site: divergence.site, key: "fresh database" };
  },

  advise(draft) {
    const { divergence, site, simulation } = draft.violations[0];
    const { lines, fix, related = [] } = adviceOn(divergence, draft);
    const span = divergence.cause?.span;
    const causes = span && span.file.path !== site.file.path ? [{ span, label: "The change that causes it" }] : [];
    // Pinning a name would leave the checksum changed, so the only fix is to restore the file.
    const { checksum } = simulation.checksumChanges.some(({ file }) => file === span?.file) ? simulation.tool : {};
    return {
      lines: [...lines, causeSentence(divergence.cause, site), checksum?.consequence],
      fix: checksum ? { words: checksumRemedy(simulation.tool) } : fix,
      related: [...related, ...causes],
    };
  },
};

const isBadVersion = (each: Divergence): boolean => each.type === "fails" && each.fault.type === "bad-version";

function adviceOn(divergence: ReportedDivergence, draft: DraftFinding<{ divergence: ReportedDivergence }>): Advice {
  switch (divergence.type) {
    case "renamed": {
      const { deployed, fresh } = divergence;
      return {
        lines: [
          `After this change, a fresh database and a deployed one have different names for the ${describe(fresh)}.`,
          `Deployed databases have ${code(deployed.name)} and a fresh one gets ${code(fresh.name)}, so a later migration that uses either name fails on one of them.`,
        ],
        fix: pin(draft),
      };
    }
    case "fails": {
      const { fault, cause } = divergence;
      const where = fault.site === draft.violations[0].site ? "here" : `at ${placeOf(fault.site)}`;
      const consequence = `After this change, migrating a fresh database fails ${where}`;
      if (fault.type === "bad-version")
        return { lines: [`${consequence}.`, fault.problem], fix: { words: fault.remedy } };
      const { subject, name } = divergence.pin ?? {};
      return {
        lines: [
          `${consequence} on ${draft.dialects}: ${rejectionClause(fault.rejection)}.`,
          subject && `This statement gave the name ${code(name ?? "")}, and now gives ${code(subject.name)}.`,
        ],
        fix: subject ? pin(draft) : { words: remedyFor(cause) },
        related: where === "here" ? [] : [{ span: fault.site, label: "A fresh database fails here" }],
      };
    }
    case "reruns":
      return {
        lines: [
          `A deployed database runs this migration again, and fails on ${draft.dialects}: ${rejectionClause(divergence.fault.rejection)}.`,
        ],
        fix: { words: remedyFor(divergence.cause) },
      };
    case "several": {
      const all = draft.violations.flatMap((each) => (each.divergence.type === "several" ? each.divergence.all : []));
      return { lines: summaryOf(all), fix: { words: remedyFor(divergence.cause) } };
    }
  }
}

function summaryOf(all: readonly Divergence[]): string[] {
  const named = (subjects: Subject[]) =>
    listOf(
      subjects.map(({ name }) => code(name)),
      MOST_LISTED,
    );
  const vanished = all.flatMap((each) => (each.type === "vanished" ? [each.deployed] : []));
  const appeared = all.flatMap((each) => (each.type === "appeared" ? [each.fresh] : []));
  const renamed = all.flatMap((each) =>
    each.type === "renamed" ? [`${code(each.fresh.name)} for ${code(each.deployed.name)}`] : [],
  );
  const [first, ...rest] = [
    vanished.length && `lacks ${named(vanished)}, which deployed ones have`,
    appeared.length && `has ${named(appeared)}, which deployed ones lack`,
    renamed.length && `has other names than deployed ones: ${listOf(renamed, MOST_LISTED)}`,
  ].filter(Boolean);
  return [`After this change, a fresh database ${first ?? ""}.`, ...rest.map((clause) => `It also ${clause}.`)];
}

function pinOf(divergence: ReportedDivergence): { subject: Subject; name: string } | undefined {
  if (divergence.type === "renamed") return { subject: divergence.fresh, name: divergence.deployed.name };
  return divergence.type === "fails" ? divergence.pin : undefined;
}

/** Makes the statement give the deployed name, whatever name its migration version or the framework would generate. */
function pin({ violations, peers }: DraftFinding<{ divergence: ReportedDivergence }>): Fix | undefined {
  const { divergence, site, simulation } = violations[0];
  const pinned = pinOf(divergence);
  if (!pinned) return undefined;
  const { subject, name } = pinned;
  // The inserted migration is not deployed yet, so renumbering it is the whole fix.
  if (divergence.cause?.type === "inserted") return { words: remedyFor(divergence.cause) };
  if (violations.some((each) => pinOf(each.divergence)?.name !== name))
    return { words: "Keep the name that each deployed database has." };
  const later = subject.naming.by === "author" ? " To change it, rename it in a new migration." : "";
  const words = `Pin the deployed name, ${code(name)}.${later}`;
  // A dialect that does not show the fault has deployed another name, unless it has this one too.
  const fitsAll = peers.every(
    (peer) => violations.some((each) => each.simulation === peer) || peer.database.catalog.named(name).size,
  );
  if (!fitsAll) return { words };
  const rename = divergence.type === "renamed" ? divergence.rename : undefined;
  if (rename) {
    const { from, cause } = rename;
    if (!cause || from.name === name) return { words: `Rename it to ${code(name)} straight after this statement.` };
    const edits = renameFirst(site, from, cause, name);
    return { words: `Pin the deployed name: rename ${code(from.name)} to ${code(name)} first.`, name, edits };
  }
  const edits = site.editor?.setName(name);
  const runs = simulation.runs.filter(({ migration }) => migration.file === site.file);
  const isApart = (edit: TextEdit) => edit.file !== site.file || edit.end <= site.start || edit.start >= site.end;
  const references = renameReferences({ subject, written: subject.name, conflicting: undefined, site, runs }, name);
  return { words, name, edits: references && edits, companions: references?.filter(isApart) };
}
