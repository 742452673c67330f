// Runs the benchmarks, or those that are named, and writes their rows into the table of
// docs/performance.md.
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { ROOT } from "../support/programs.ts";
import { BENCHMARKS } from "./rows.ts";

const PAGE = join(ROOT, "docs/performance.md");
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !(name in BENCHMARKS));
if (unknown)
  throw new Error(
    `There is no benchmark named ${unknown}. There are: ${Object.keys(BENCHMARKS).join(", ")}.`,
  );

const hardware = `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()} with ${Math.round(totalmem() / 2 ** 30)} GiB and no GPU, on Node ${process.versions.node}.`;

for (const name of names) {
  const rows = (await BENCHMARKS[name]()).map(
    ([work, measured, aim, holds]) =>
      `| ${name} | ${work} | ${measured} | ${aim} | ${holds === "skipped" ? holds : holds ? "yes" : "**no**"} |`,
  );
  console.log(rows.join("\n"));
  const lines = readFileSync(PAGE, "utf8")
    .replace(/^Measured on .*$/m, hardware)
    .split("\n");
  const header = lines.findIndex((line) => line.startsWith("| benchmark"));
  const end = lines.indexOf("", header);
  const isOwn = (line: string, at: number) => at < end && line.split("|")[1]?.trim() === name;
  lines.splice(
    lines.some(isOwn) ? lines.findIndex(isOwn) : end,
    lines.filter(isOwn).length,
    ...rows,
  );
  writeFileSync(PAGE, lines.join("\n"));
}
execSync("npx biome format --write docs/performance.md", { cwd: ROOT });
