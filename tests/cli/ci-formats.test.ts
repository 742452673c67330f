import { dirname } from "node:path";
import { expect, test } from "vitest";
import { FORKLINE, run } from "../support/programs.ts";
import { scratchGame } from "../support/server.ts";

const repository = dirname(
  scratchGame({
    "script.rpy":
      'label start:\n    menu:\n        "A":\n            return\n        "B":\n            $ raise Exception("<100%> & \\n\\x01::error::")\n',
    "a, b.rpy": "label lost:\n    jump nowhere\n",
  }),
);
const inCi = (command: string, ...flags: string[]) =>
  run(process.execPath, [FORKLINE, command, "story", ...flags], { cwd: repository });

test("check annotates lines by their paths in the repository", async () => {
  const { status, stdout } = await inCi("check", "--format", "github");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^::error file=story\/game\/a%2C b.rpy,line=2,title=missing-label::\S/m);
  expect(stdout).toMatch(/^::warning file=.*,line=1,title=unreachable-label::/m);
});

test("explore writes JUnit XML in which only what gives status 1 fails", async () => {
  const { status, stdout } = await inCi("explore", "--format", "junit");
  expect(status).toBe(1);
  const read = `import sys, json, xml.etree.ElementTree as tree
print(json.dumps([[one.get("name"), one.findtext("failure")] for one in tree.parse(sys.stdin).iter("testcase")]))`;
  const cases = JSON.parse((await run("python3", ["-c", read], { input: stdout })).stdout);
  expect(cases).toContainEqual([expect.stringMatching(/^ending: start/), null]);
  expect(cases).toContainEqual(["unreached story/game/a, b.rpy:1", null]);
  expect(cases.filter(([, failure]) => failure)).toEqual([
    ["error story/game/script.rpy:6", expect.stringContaining("<100%> & ")],
  ]);
});
