import type { OutOfOrder } from "../simulation/out-of-order.js";
import { topOf } from "../source/site.js";
import { listOf } from "../support/prose.js";
import { createdBy } from "./shared/new-names.js";
import type { Rule } from "./shared/rule.js";
import { renumbering } from "./shared/rewrite-wording.js";
import { code } from "./shared/wording.js";

const MOST_LISTED = 5;

export const outOfOrder: Rule<OutOfOrder> = {
  name: "out-of-order",
  level: "warning",
  summary: "A new migration sorts before a merged one, so a deployed database refuses to migrate, or skips it.",

  find: (simulation) =>
    simulation.outOfOrder.map((each) => ({ ...each, site: topOf(each.migration.file), key: "order" })),

  advise({ violations }) {
    const { migration, newest, simulation } = violations[0];
    const { title, outOfOrder: policy } = simulation.tool;
    const names = violations.flatMap((each) => createdBy(migration, each.simulation)).map(({ name }) => name);
    const offset = simulation.outOfOrder.findIndex((each) => each.migration === migration) + 1;
    const alternative = policy?.setting && ` To keep the version, set ${code(policy.setting)} for every deployment.`;
    return {
      lines: [
        policy?.effect === "skips"
          ? `${title} never runs this migration on a deployed database, and reports no error.`
          : `${title} refuses to migrate a deployed database once this migration is merged.`,
        `It sorts before ${code(newest.file.path)}, which is merged already. A fresh database runs both, so tests pass.`,
        names.length ? `A deployed database would lack ${listOf(names.map(code), MOST_LISTED)}.` : undefined,
      ],
      fix: { words: renumbering(simulation, migration, offset) + (alternative ?? "") },
      related: [{ span: topOf(newest.file), label: "The newest merged migration" }],
    };
  },
};
