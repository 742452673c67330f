import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { V8_FLAGS } from "../../cli/sandbox/flags.ts";
import { FORKLINE, forkline, run, STORIES, scratchFolder } from "../support/programs.ts";

const BUILT = dirname(FORKLINE);

test.each([
  ["the command", [], "run-command"],
  ["the sandbox", V8_FLAGS, "run-job"],
])("the build has bytecode that fits %s", async (_, flags, chunk) => {
  const tag = await run(process.execPath, [...flags, "-p", "v8.cachedDataVersionTag()"]);
  const cached = readdirSync(join(BUILT, "code-cache", tag.stdout.trim()));
  expect(cached.filter((name) => name.startsWith(chunk))).toHaveLength(1);
});

test("a command gives the same with its bytecode damaged, or without any", async () => {
  const call = ["check", "--json", join(STORIES, "faults")];
  const expected = await forkline(...call);
  const copy = scratchFolder();
  cpSync(BUILT, copy, { recursive: true });
  const runCopy = () => run(process.execPath, [join(copy, "forkline.js"), ...call]);
  const cache = join(copy, "code-cache");
  const files = readdirSync(cache, { recursive: true, encoding: "utf8" });
  for (const path of files.filter((one) => one.endsWith(".bin")).map((one) => join(cache, one)))
    writeFileSync(path, readFileSync(path).subarray(0, 100));
  expect(await runCopy()).toEqual(expected);
  rmSync(cache, { recursive: true });
  expect(await runCopy()).toEqual(expected);
});

test("no chunk loads an entry of the build, which would run it", () => {
  const loadsEntry = /require\("\.\/(forkline|sandbox|folder-thread|make-[a-z-]+)\.js"\)/;
  const chunks = readdirSync(BUILT).filter((name) => name.endsWith(".js"));
  const faulty = chunks.filter((name) => loadsEntry.test(readFileSync(join(BUILT, name), "utf8")));
  expect(faulty).toEqual([]);
});
