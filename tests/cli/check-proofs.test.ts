import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { forkline, scratchFolder } from "../support/programs.ts";

const STORY = `default trust = 0

label start:
    menu:
        "Help":
            $ trust += 1
        "Wait":
            "Rain."
    if trust >= 2:
        jump far_bank
    return

label far_bank:
    "Dry land."
    return
`;

test("a new game's own screens hide no impossible ending, and check says when code does", async () => {
  const folder = join(scratchFolder(), "ferry");
  await forkline("new", folder);
  const script = join(folder, "game/script.rpy");
  writeFileSync(script, STORY);
  const proved = await forkline("check", folder);
  expect(proved.stdout).toContain("No player can reach the ending far_bank.");
  expect(proved.stderr).toBe("");

  appendFileSync(script, '\ninit python:\n    eval("1")\n');
  const unproved = await forkline("check", folder);
  expect(unproved.stdout).not.toContain("No player");
  expect(unproved.stderr).toContain(
    "without playing it, because the game has eval (script.rpy, line 18).",
  );
});
