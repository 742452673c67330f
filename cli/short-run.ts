import { setFlagsFromString } from "node:v8";
import { statusOnceWritten } from "./output.ts";

/** Runs a command that only reads a game and prints, and is over within a few seconds. */
export const shortRun =
  <Arguments extends unknown[]>(command: (...given: Arguments) => Promise<number>) =>
  async (...given: Arguments): Promise<never> => {
    // V8's inlining costs more to compile than it saves: a quarter of the time on a large story.
    setFlagsFromString("--no-turbo-inlining");
    const status = await command(...given);
    // Left to end by itself, Node would wait for the optimiser and take the heap apart.
    process.exit(await statusOnceWritten(status));
  };
