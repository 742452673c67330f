// A step of the build. Python starts without a snapshot too, so a failure does not stop it.
import { messageOf } from "../graph-model/index.ts";
import { warn } from "./output.ts";
import { BUILT_SNAPSHOT, refreshSnapshot } from "./snapshot-file.ts";

refreshSnapshot(BUILT_SNAPSHOT).catch((error: unknown) =>
  warn(`Python will start slowly, as its memory snapshot could not be made: ${messageOf(error)}`),
);
