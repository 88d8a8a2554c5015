import { MANY } from "../simulation/change-plan.js";
import type { Span } from "../source/site.js";
import { plural } from "../support/prose.js";
import { checksumRemedy } from "./shared/rewrite-wording.js";
import type { Rule } from "./shared/rule.js";

export const checksumMismatch: Rule<{ others: readonly Span[] }> = {
  name: "checksum-mismatch",
  level: "warning",
  summary: "A merged migration is edited under a tool that verifies the checksums of applied migrations.",

  find({ checksumChanges }, { policy: { rules }, peers }) {
    // names-diverge mentions the checksum when it reports the same edit, unless the team has set it lower.
    const level = rules["names-diverge"];
    const defers = level === "error" || ((level ?? "warning") === "warning" && rules["checksum-mismatch"] !== "error");
    const diverging = new Set(peers.flatMap(({ divergences }) => divergences.map(({ cause }) => cause?.span?.file)));
    const sites = checksumChanges.filter(({ file }) => !defers || !diverging.has(file));
    // A formatter's run over many files is one decision.
    const isBulk = sites.length >= MANY;
    return sites
      .slice(0, isBulk ? 1 : undefined)
      .map((site) => ({ site, key: "checksum", others: isBulk ? sites.slice(1) : [] }));
  },

  advise({ violations: [{ simulation, others }] }) {
    const { tool } = simulation;
    return {
      lines: [
        tool.checksum?.consequence,
        "This migration is merged already, and any edit changes its checksum, even in a comment.",
        others.length ? `The change edits ${plural(others.length, "more merged migration")} too.` : undefined,
      ],
      fix: { words: checksumRemedy(tool) },
    };
  },
};
