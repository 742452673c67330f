import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, run, scratchFolder } from "../support/programs.ts";
import { caretAt } from "../support/screenplay.ts";
import { serve } from "../support/server.ts";
import { Editor, expect, test } from "./support/index.ts";
import { playFromHere } from "./support/preview.ts";

async function succeed(program: string, args: string[], cwd: string) {
  const { status, stdout, stderr } = await run(program, args, { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
}

const SOURCES = {
  async "packed file"(folder: string) {
    const printed = await succeed("npm", ["pack", "--pack-destination", folder], ROOT);
    return join(folder, printed.trim().split("\n").at(-1));
  },
  // This installs the last commit, and not what has been changed since.
  "git URL": async () => `git+${pathToFileURL(ROOT)}`,
};

for (const [name, sourceIn] of Object.entries(SOURCES))
  test(`installed from a ${name}, it makes, edits and plays a game @long`, async ({ page }) => {
    test.setTimeout(900_000);
    const folder = scratchFolder();
    const install = ["install", "-g", "--install-links", "--prefix", folder];
    await succeed("npm", [...install, await sourceIn(folder)], folder);
    const program = join(folder, "bin/forkline");
    const game = join(folder, "ferry");
    await succeed(program, ["new", game], folder);

    const server = await serve({ game, program });
    const editor = new Editor(page, server, game);
    await page.goto(server.url);
    await caretAt(editor.lines.first());
    await page.keyboard.type(" In fog.");
    await editor.expectScript().toContain('begins here. In fog."');
    await expect(await playFromHere(page)).toContainText("In fog.", { timeout: 120_000 });
    await server.stop();
  });
