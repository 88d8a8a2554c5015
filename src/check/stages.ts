export { findSets } from "../discovery/find-sets.js";
export { findTouchedSets } from "../discovery/touched-sets.js";
export { review } from "../review/review.js";
export { listNames } from "../simulation/list-names.js";
export { simulateAll } from "../simulation/audit.js";
export { simulateChange } from "../simulation/simulate.js";
export { RULES } from "../rules/index.js";
export { addOtherBranches } from "./other-branches.js";
export { readAll, readChanged } from "./read.js";
