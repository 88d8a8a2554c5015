import { allowTuning } from "./check/engine-tuning.js";
import { runAction } from "./github/run-action.js";

allowTuning();
void runAction();
