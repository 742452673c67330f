import { mkdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { serve } from "../support/server.ts";
import { type Arrival, simulateOn } from "./server-network.ts";
import { simulate } from "./simulation.ts";

const USAGE = "Usage: tsx tests/merge/long-run.ts FIRST LAST [--in-memory] [--at-once N]";
const REPORTS = "test-results/seeds";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { "in-memory": { type: "boolean" }, "at-once": { type: "string", default: "4" } },
});
const [first, last, atOnce] = [positionals[0], positionals[1], values["at-once"]].map(Number);
if (![first, last, atOnce].every(Number.isInteger) || last < first || atOnce < 1)
  throw new Error(USAGE);

const server = values["in-memory"] ? null : await serve();
const failed: number[] = [];
const totals = { seeds: 0, words: 0, conflicts: 0 };
let next = first;

function report(seed: number, error: Error, arrivals: Arrival[]) {
  failed.push(seed);
  console.log(`FAIL ${seed}: ${error.message.split("\n")[0]}`);
  const updates = arrivals.map(({ update, ...rest }) => ({
    ...rest,
    update: Buffer.from(update).toString("base64"),
  }));
  mkdirSync(REPORTS, { recursive: true });
  writeFileSync(`${REPORTS}/${seed}.json`, JSON.stringify({ error: error.stack, updates }));
}

async function playSeeds() {
  while (next <= last) {
    const [seed, arrivals] = [next++, []];
    try {
      const { words, conflicts } = await (server
        ? simulateOn(server, seed, arrivals)
        : simulate(seed));
      totals.words += words;
      totals.conflicts += conflicts.length;
    } catch (error) {
      report(seed, error, arrivals);
    }
    if (++totals.seeds % 250 === 0)
      console.log(`${totals.seeds} seeds in ${Math.round(process.uptime())} s`);
  }
}

await Promise.all(Array.from({ length: server ? atOnce : 1 }, playSeeds));
await server?.stop();
const complaints =
  server?.output.stderr.split("\n").filter((line) => /"level":"(warn|error)"/.test(line)) ?? [];
for (const line of complaints) console.log(line);
console.log(
  `Seeds ${first} to ${last}: ${totals.words} words written, ${totals.conflicts} conflicts left to settle.`,
);
console.log(
  failed.length > 0
    ? `Failed: ${failed.sort((a, b) => a - b).join(", ")}. See ${REPORTS}.`
    : "None failed.",
);
process.exitCode = Number(failed.length + complaints.length > 0);
