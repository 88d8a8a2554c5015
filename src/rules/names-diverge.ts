import type { Subject } from "../database/events.js";
import { listOf } from "../support/prose.js";
import type { Divergence, Rewrite } from "../simulation/simulation.js";
import type { Site, TextEdit } from "../source/site.js";
import type { Fix } from "./shared/advisor.js";
import { renameReferences } from "../suggest/references.js";
import { renameFirst } from "../suggest/rename-first.js";
import { faultClause } from "./shared/fault-wording.js";
import { faultKey, keyOf } from "./shared/keys.js";
import { causeSentence, remedyFor } from "./shared/rewrite-wording.js";
import type { Advice, Problem, Rule } from "./shared/rule.js";
import { code, describe, placeOf } from "./shared/wording.js";

type Of<Type> = Extract<Divergence, { type: Type }>;

/** A divergence that has a fix of its own stands alone. The others are told together, once for each cause. */
type Parting = Of<"renamed" | "fails" | "reruns"> | Several;

interface Several {
  type: "several";
  site: Site;
  cause: Rewrite | undefined;
  all: Divergence[];
}

const MOST_LISTED = 5;

export const namesDiverge: Rule<{ parting: Parting }> = {
  name: "names-diverge",

  *find({ divergences }) {
    const groups = new Map<Rewrite | undefined, Several>();
    const firstBadVersion = divergences.find(isBadVersion);
    for (const parting of divergences) {
      if (parting.type === "fails" || parting.type === "reruns") {
        const { fault } = parting;
        if (isBadVersion(parting) && parting !== firstBadVersion) continue;
        const pinned = parting.type === "fails" ? parting.pin?.subject : undefined;
        const about = pinned ? keyOf(pinned) : fault.type === "rejected" ? faultKey(fault.rejection) : "version";
        yield { parting, site: pinned?.site ?? fault.site, key: `${parting.type} ${about}` };
      } else if (parting.type === "renamed" && parting.cause?.type !== "squashed") {
        yield { parting, site: parting.fresh.site, key: keyOf(parting.fresh) };
      } else {
        const { cause } = parting;
        const site = cause?.span ?? (parting.type === "vanished" ? parting.deployed : parting.fresh).site;
        const group: Several = groups.get(cause) ?? { type: "several", site, cause, all: [] };
        groups.set(cause, group);
        group.all.push(parting);
      }
    }
    for (const parting of groups.values()) yield { parting, site: parting.site, key: "fresh database" };
  },

  advise(problem) {
    const { parting, site } = problem.seen[0];
    const { lines, fix, related = [] } = adviceOn(parting, problem);
    const span = parting.cause?.span;
    const causes = span && span.file.path !== site.file.path ? [{ span, label: "The change that causes it" }] : [];
    return { lines: [...lines, causeSentence(parting.cause, site)], fix, related: [...related, ...causes] };
  },
};

const isBadVersion = (each: Divergence): boolean => each.type === "fails" && each.fault.type === "bad-version";

function adviceOn(parting: Parting, problem: Problem<{ parting: Parting }>): Advice {
  switch (parting.type) {
    case "renamed": {
      const { deployed, fresh } = parting;
      return {
        lines: [
          `After this change, a fresh database has another name for the ${describe(fresh)} than a deployed one.`,
          `It is ${code(deployed.name)} where deployed, and would be ${code(fresh.name)}, so a later migration that names it fails on one of them.`,
        ],
        fix: pin(problem),
      };
    }
    case "fails": {
      const { fault, cause } = parting;
      const where = fault.site === problem.seen[0].site ? "here" : `at ${placeOf(fault.site)}`;
      const consequence = `After this change, migrating a fresh database fails ${where}`;
      if (fault.type === "bad-version")
        return { lines: [`${consequence}.`, fault.problem], fix: { words: fault.remedy } };
      const { subject, name } = parting.pin ?? {};
      return {
        lines: [
          `${consequence} on ${problem.dialects}: ${faultClause(fault.rejection)}.`,
          subject && `This statement gave the name ${code(name ?? "")}, and now gives ${code(subject.name)}.`,
        ],
        fix: subject ? pin(problem) : { words: remedyFor(cause) },
        related: where === "here" ? [] : [{ span: fault.site, label: "A fresh database fails here" }],
      };
    }
    case "reruns":
      return {
        lines: [
          `A deployed database runs this work again, and fails on ${problem.dialects}: ${faultClause(parting.fault.rejection)}.`,
        ],
        fix: { words: remedyFor(parting.cause) },
      };
    case "several": {
      const all = problem.seen.flatMap((seen) => (seen.parting.type === "several" ? seen.parting.all : []));
      return { lines: summaryOf(all), fix: { words: remedyFor(parting.cause) } };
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

function pinOf(parting: Parting): { subject: Subject; name: string } | undefined {
  if (parting.type === "renamed") return { subject: parting.fresh, name: parting.deployed.name };
  return parting.type === "fails" ? parting.pin : undefined;
}

/** Makes the statement give the deployed name, whatever its tag or version would choose. */
function pin({ seen, peers }: Problem<{ parting: Parting }>): Fix | undefined {
  const { parting, site, simulation } = seen[0];
  const pinned = pinOf(parting);
  if (!pinned) return undefined;
  const { subject, name } = pinned;
  // Nothing is deployed yet that a later version would not set right.
  if (parting.cause?.type === "inserted") return { words: remedyFor(parting.cause) };
  if (seen.some((each) => pinOf(each.parting)?.name !== name))
    return { words: "Keep the name that each deployed database has." };
  const later = subject.naming.by === "author" ? " To change it, rename it in a new migration." : "";
  const words = `Pin the deployed name, ${code(name)}.${later}`;
  // A dialect that does not show the fault has deployed another name, unless it has this one too.
  const fitsAll = peers.every(
    (peer) => seen.some((each) => each.simulation === peer) || peer.database.catalog.named(name).size,
  );
  if (!fitsAll) return { words };
  const rename = parting.type === "renamed" ? parting.rename : undefined;
  if (rename) {
    const { from, cause } = rename;
    if (!cause || from.name === name) return { words: `Rename it to ${code(name)} straight after this statement.` };
    const edits = renameFirst(site, from, cause, name);
    return { words: `Pin the deployed name: rename ${code(from.name)} to ${code(name)} first.`, name, edits };
  }
  const edits = site.editor?.setName(name);
  const runs = simulation.runs.filter(({ migration }) => migration.file === site.file);
  const isApart = (edit: TextEdit) => edit.file !== site.file || edit.end <= site.start || edit.start >= site.end;
  const references = renameReferences({ subject, written: subject.name, rival: undefined, site, runs }, name);
  return { words, name, edits, companions: references.filter(isApart) };
}
