import { readFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import type { SharedRole } from "../../../collab-server/protocol.ts";
import { linesOf, screenplayOf } from "../../support/screenplay.ts";
import { scratchGame, serve, type TestServer } from "../../support/server.ts";

export { expect };

type Game = Parameters<typeof scratchGame>[0];

/** The editor in one page, found as a user or a screen reader would find it. */
export class Editor {
  constructor(
    readonly page: Page,
    readonly server: TestServer,
    /** The linked project folder. */
    readonly folder: string,
  ) {}

  get map() {
    return this.page.getByRole("region", { name: "Story map" });
  }

  get writing() {
    return this.page.getByRole("region", { name: "Writing", exact: true });
  }

  get screenplay() {
    return screenplayOf(this.page);
  }

  /** The words of each line of dialogue in view. `support/screenplay.ts` has ways to edit them. */
  get lines() {
    return linesOf(this.page);
  }

  /** A line of the screenplay, with its speaker, marks and buttons. */
  row(text: string) {
    return this.screenplay.locator(".line", { hasText: text });
  }

  label(name: string) {
    return this.map.getByRole("group", { name: `Label ${name}`, exact: true });
  }

  /** Runs an action, or opens a label, through the command palette. */
  async run(name: string) {
    await this.page.getByRole("button", { name: "Go to or do anything" }).click();
    await this.pick(name);
  }

  /** Types into the open picker and takes the best match. */
  async pick(name: string) {
    const field = this.page.getByRole("dialog").getByRole("combobox");
    await field.fill(name);
    await expect(
      this.page.getByRole("dialog").getByRole("option", { selected: true }),
    ).toContainText(name.replaceAll(" ", "_").split("_")[0]);
    await field.press("Enter");
  }

  async openPanel(title: string) {
    const group = this.page
      .getByRole("navigation", { name: "Panels" })
      .locator(`button[aria-description*="${title}"]`);
    if ((await group.getAttribute("aria-pressed")) !== "true") await group.click();
    await this.page.locator(".side-panel").waitFor();
    const panel = this.page.getByRole("complementary", { name: title });
    if ((await panel.count()) === 0)
      await this.page
        .getByRole("navigation", { name: "In this group" })
        .getByRole("button", { name: title })
        .click();
    return panel;
  }

  saved() {
    return expect(this.page.getByRole("status", { name: "Save status" })).toHaveText("Saved");
  }

  /**
   * A script as it is on disk now. Edits get there a moment after they are saved, so assert with
   * `expectScript`.
   */
  script(path = "script.rpy") {
    try {
      return readFileSync(join(this.folder, "game", path), "utf8");
    } catch {
      return "";
    }
  }

  expectScript(path = "script.rpy") {
    return expect.poll(() => this.script(path));
  }

  /**
   * Drags with the mouse, from the middle of something to the middle of another or to a point of
   * the page.
   */
  async drag(from: Locator, to: Locator | { x: number; y: number }) {
    await from.hover();
    await this.page.mouse.down();
    const box = "boundingBox" in to ? await to.boundingBox() : { ...to, width: 0, height: 0 };
    await this.page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 6 });
    await this.page.mouse.up();
  }
}

/** Fails on any serious or critical violation that axe finds in the page as it is. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    ),
  ).toEqual([]);
}

interface Fixtures {
  /**
   * Serves a scratch copy of a game folder, or of some files of `game/`, and opens it as its owner.
   */
  open(game: Game): Promise<Editor>;
  /** Opens the same project in another browser, by a link of its own. */
  join(editor: Editor, role?: SharedRole, language?: string): Promise<Editor>;
  /** Uncaught errors of the pages. A test fails if it leaves any. */
  pageErrors: string[];
}

async function enter(
  page: Page,
  url: string,
  server: TestServer,
  folder: string,
  errors: string[],
) {
  const editor = new Editor(page, server, folder);
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  // Most tests never play, and Python would take a core for seconds in each of their pages.
  await page.addInitScript(
    () => window === top && localStorage.setItem("forkline.starts-ahead", "false"),
  );
  await page.goto(url);
  // A translator's page opens with a dialog, which hides the map's role.
  await page.locator(".map").locator(".react-flow__node-card, .ui-empty").first().waitFor();
  return editor;
}

export const test = base.extend<Fixtures>({
  pageErrors: async ({ page: _page }, use) => {
    const errors: string[] = [];
    await use(errors);
    expect(errors).toEqual([]);
  },
  open: async ({ page, pageErrors }, use) => {
    const servers: TestServer[] = [];
    await use(async (game) => {
      const folder = scratchGame(game);
      const server = await serve({ game: folder });
      servers.push(server);
      return enter(page, server.url, server, folder, pageErrors);
    });
    for (const server of servers) await server.stop();
  },
  join: async ({ browser, viewport, pageErrors }, use) => {
    const pages: Page[] = [];
    await use(async ({ server, folder }, role = "editor", language = undefined) => {
      const page = await (await browser.newContext({ viewport })).newPage();
      pages.push(page);
      const { pathname, search } = new URL((await server.share(role, { language })).url);
      return enter(page, server.origin + pathname + search, server, folder, pageErrors);
    });
    for (const page of pages) await page.context().close();
  },
});
