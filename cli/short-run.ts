import { setFlagsFromString } from "node:v8";

/**
 * V8's inlining costs more to compile than it saves in a run of a few seconds: a quarter of the time
 * on a large story.
 */
export const tuneForShortRun = (): void => setFlagsFromString("--no-turbo-inlining");
