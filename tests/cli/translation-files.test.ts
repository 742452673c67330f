import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { forkline } from "../support/programs.ts";
import { scratchGame } from "../support/server.ts";

test("a file is exported for a new language, tried, and imported", async () => {
  const game = scratchGame({ "script.rpy": 'label start:\n    "One."\n    "Two."\n    return\n' });
  const file = join(game, "dutch.xlf");
  const call = (...more: string[]) =>
    forkline("translations", game, "--language", "dutch", ...more);
  const written = () => readFileSync(join(game, "game/tl/dutch/script.rpy"), "utf8");
  expect((await call("--export", file)).status).toBe(0);
  const empty = '<target state="new"/>';
  const done = readFileSync(file, "utf8").replace(empty, "<target>Eén.</target>");
  writeFileSync(file, done.replace(empty, "<target>{twee}</target>"));
  expect((await call("--import", file, "--dry-run")).stdout).toContain("Would write 1 dutch");
  expect(written).toThrow("ENOENT");
  expect(JSON.parse((await call("--import", file, "--json")).stdout)).toMatchObject({
    changes: [{ source: "One.", text: "Eén." }],
    skipped: [{ row: 2, reason: "markup" }],
  });
  expect(written()).toContain('    "Eén."\n');
  expect((await call("--import", join(game, "game/script.rpy"))).status).toBe(2);
});
