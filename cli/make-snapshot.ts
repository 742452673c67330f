// The last step of a build. Python starts without a snapshot too, so a failure does not stop it.
import { messageOf } from "../graph-model/index.ts";
import { warn } from "./output.ts";
import { BUILT_SNAPSHOT, refreshSnapshot } from "./snapshot-file.ts";

try {
  await refreshSnapshot(BUILT_SNAPSHOT);
} catch (error) {
  warn(`Python will start slowly, as its memory snapshot could not be made: ${messageOf(error)}`);
}
