import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import * as v from "valibot";

const HolderSchema = v.object({
  pid: v.number(),
  /** A digest that is the same for all servers of one database. */
  database: v.string(),
  /** Null until it listens. It never holds a key. */
  origin: v.nullable(v.pipe(v.string(), v.regex(/^https?:\/\/[\w.:[\]%-]+$/))),
});
const LineSchema = v.pipe(v.string(), v.parseJson(), HolderSchema);

/**
 * What the holder of a folder's lock says of itself, as a line of JSON, and again once it has an
 * address.
 */
export type Holder = v.InferOutput<typeof HolderSchema>;

const ANSWER_MS = 10_000;

/** Reads until the holder has said `enough`, or time is up. Null if it has let go meanwhile. */
export function readHolder(
  socket: Socket,
  enough: (holder: Holder) => boolean,
): Promise<Partial<Holder> | null> {
  return new Promise((resolve) => {
    let holder: Partial<Holder> = {};
    const timer = setTimeout(() => resolve(holder), ANSWER_MS);
    const settle = (result: Holder | null): void => {
      clearTimeout(timer);
      resolve(result);
    };
    socket.once("close", () => settle(null));
    const lines = createInterface({ input: socket }).on("error", () => {});
    lines.on("line", (line) => {
      const { success, output } = v.safeParse(LineSchema, line);
      if (success) holder = output;
      if (success && enough(output)) settle(output);
    });
  });
}

export function describeHolder({ pid, origin }: Partial<Holder>): string {
  if (pid === undefined)
    return "another Forkline server, which does not answer and may be suspended";
  return `another Forkline server (process ${pid}), ${origin ? `at ${origin}` : "which is still starting"}`;
}
