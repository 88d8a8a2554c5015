import { isDeepStrictEqual } from "node:util";
import { rulesThatFit } from "../../support/engine-messages.js";
import { versionKeyOf } from "./run-case.js";

/** Releases and drivers word one fault differently, so a known message counts only by its cause. */
function behaviourOf({ outcome, file, names, error }) {
  const causes = outcome === "fails" ? rulesThatFit(error) : undefined;
  return { outcome, file, names: names?.toSorted(), cause: causes?.length === 0 ? error : causes };
}

/** A run from which the rollback was left out takes a version whatever its rollback did. */
const isAlike = (run, fresh) =>
  isDeepStrictEqual(behaviourOf(run), behaviourOf(fresh)) &&
  (!run.rollback || isDeepStrictEqual(behaviourOf(run.rollback), behaviourOf(fresh.rollback)));

const byVersion = (left, right) => left.localeCompare(right, "en", { numeric: true });

/** The runs with `fresh` among them. It replaces what they said of its dialect and version, and joins a run that is alike. */
export function mergeRun(runs, fresh) {
  const key = versionKeyOf(fresh);
  const isPeer = (run) => run.dialect === fresh.dialect;
  const alike = runs.find((run) => isPeer(run) && isAlike(run, fresh));
  const all = alike ? runs : runs.toSpliced(runs.findLastIndex(isPeer) + 1 || runs.length, 0, fresh);
  const home = alike ?? fresh;
  return all.flatMap((run) => {
    if (!isPeer(run)) return [run];
    if (!key) return run === home ? [run] : [];
    const others = run[key].filter((version) => !fresh[key].includes(version));
    const versions = run === home ? [...others, ...fresh[key]].sort(byVersion) : others;
    return versions.length ? [{ ...run, [key]: versions }] : [];
  });
}

/** A case may use a method or a `Migration[x.y]` that came after the installed release. That failure is not its point. */
export function isTooOld(runs, fresh) {
  const key = versionKeyOf(fresh);
  if (!key || fresh.outcome !== "fails") return false;
  if (rulesThatFit(fresh.error).length && !fresh.error.includes("Unknown migration version")) return false;
  const releaseOf = (version) => version.split(".", 2).join(".");
  const recorded = runs.filter((run) => run.dialect === fresh.dialect).flatMap((run) => run[key].map(releaseOf));
  return recorded.length > 0 && recorded.every((release) => byVersion(releaseOf(fresh[key][0]), release) < 0);
}
