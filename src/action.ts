import { allowTuning } from "./engine-tuning.js";
import { runAction } from "./github/run-action.js";

allowTuning();
void runAction();
