import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { CHROMIUM_FLAGS, findChromium } from "../support/chromium.mjs";
import { freePort } from "../support/postgres.ts";
import { retype } from "../support/screenplay.ts";
import { scratchGame, serve } from "../support/server.ts";
import { Editor, expect, test } from "./support/index.ts";

/** Browsers trust loopback, so another name for it stands in for a machine on the network. */
const NAME = "studio.test";

test("over plain HTTP, a teammate writes, and an uploaded picture runs no script", async () => {
  const [game, port] = [
    scratchGame({ "script.rpy": 'label start:\n    "One."\n    return\n' }),
    await freePort(),
  ];
  const server = await serve({ game, port, args: ["--origin", `http://${NAME}:${port}`] });
  const args = [
    ...CHROMIUM_FLAGS,
    `--host-resolver-rules=MAP ${NAME} 127.0.0.1`,
    "--no-proxy-server",
  ];
  const browser = await chromium.launch({ executablePath: await findChromium(), args });
  try {
    const page = await browser.newPage();
    const editor = new Editor(page, server, game);
    await page.goto((await server.share("editor")).url);
    await editor.saved();
    expect(
      await page.evaluate(() => [
        isSecureContext,
        document.cookie,
        location.search.includes("key"),
      ]),
    ).toEqual([false, "", false]);
    await retype(editor.lines.first(), "From afar.");
    await editor.saved();
    expect(readFileSync(`${game}/game/script.rpy`, "utf8")).toContain('"From afar."');

    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg"><script>document.documentElement.id = "ran"</script></svg>';
    const { revision } = await server.api(
      "POST",
      `/projects/${server.project}/assets`,
      Buffer.from(svg),
    );
    await page.goto(
      `http://${NAME}:${port}/api/projects/${server.project}/assets/${revision}/a.svg`,
    );
    expect(
      await page.evaluate(() => [
        document.documentElement.tagName,
        document.documentElement.id,
        origin,
      ]),
    ).toEqual(["svg", "", "null"]);
  } finally {
    await browser.close();
    await server.stop();
  }
});
