export { rejectionClause as faultClause } from "./rejection-wording.js";
