import type { Page } from "@playwright/test";
import { hasEngine, NEEDS_ENGINE, TUTORIAL } from "../support/programs.ts";
import { expect, test } from "./support/index.ts";
import { playFromHere, readUntil } from "./support/preview.ts";

/** Moves the pointer to a place that is given as shares of the stage. */
async function pointAt(page: Page, across: number, down: number) {
  const box = await page.locator(".stage").boundingBox();
  await page.mouse.move(box.x + box.width * across, box.y + box.height * down);
}

function colorAt(page: Page, across: number, down: number) {
  return page.locator(".stage canvas").evaluate(
    (canvas, [x, y]) => {
      const context = document.createElement("canvas").getContext("2d");
      context.drawImage(canvas, canvas.width * x, canvas.height * y, 1, 1, 0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    },
    [across, down],
  );
}

const PAINTER = `init python:
    import pygame
    class Painter(renpy.Displayable):
        def __init__(self):
            super().__init__(xpos=400)
            self.dots = []
        def render(self, width, height, st, at):
            drawn = renpy.Render(400, height)
            for dot in self.dots:
                drawn.canvas().circle("#f00", dot, 30)
            count = renpy.render(Text("Dots: %d" % len(self.dots)), width, height, st, at)
            drawn.fill("#00f", (0, 0, count.width, 100))
            drawn.blit(count, (0, 0))
            return drawn
        def event(self, ev, x, y, st):
            if ev.type == pygame.MOUSEBUTTONUP and x >= 0:
                self.dots.append((x, y))
                renpy.redraw(self, 0)
                raise renpy.IgnoreEvent()
            if ev.type == pygame.KEYDOWN and ev.key == pygame.K_DELETE:
                self.dots.pop()
                renpy.redraw(self, 0)
    class Boxed(renpy.Displayable):
        def __init__(self, letter):
            super().__init__()
            self.child = Text(letter)
        def render(self, width, height, st, at):
            return renpy.render(self.child, width, height, st, at)
    config.custom_text_tags["boxed"] = lambda tag, argument, contents: [
        (renpy.TEXT_DISPLAYABLE, Boxed(letter)) for _, text in contents for letter in text]
default painter = Painter()
screen painter():
    add painter
label start:
    show screen painter
    "Paint {boxed}some dots{/boxed}."
    $ count = len(painter.dots)
    "You left [count]."
`;

test("a displayable that is written in Python draws, and takes clicks and keys", async ({
  open,
  page,
}) => {
  await open({ "script.rpy": PAINTER });
  const preview = await playFromHere(page);
  await expect(preview).toContainText("Paint some dots.", { timeout: 120_000 });
  for (const down of [0.3, 0.5]) {
    await pointAt(page, 0.75, down);
    await page.mouse.down();
    await page.mouse.up();
  }
  await expect(preview).toContainText("Dots: 2");
  await expect.poll(() => colorAt(page, 0.75, 0.5)).toEqual([255, 0, 0]);
  // The blue box is as wide as Python was told that the text is.
  await expect.poll(() => colorAt(page, 0.59, 0.12)).toEqual([0, 0, 255]);
  expect(await colorAt(page, 0.61, 0.12)).toEqual([0, 0, 0]);
  await page.keyboard.press("Delete");
  await expect(preview).toContainText("Dots: 1");
  await pointAt(page, 0.25, 0.5);
  await page.mouse.down();
  await page.mouse.up();
  await expect(preview).toContainText("You left 1.");
});

test("the Tutorial's Pong can be played", { tag: "@long" }, async ({ open, page }, info) => {
  test.skip(!hasEngine, NEEDS_ENGINE);
  test.setTimeout(600_000);
  const editor = await open(TUTORIAL);
  await editor.run("demo_minigame");
  const preview = await playFromHere(page);
  await readUntil(page, "Click to Begin");
  await pointAt(page, 0.5, 0.8);
  await expect.poll(() => colorAt(page, 246 / 1280, 0.8)).toEqual([255, 255, 255]);
  await page.screenshot({ path: info.outputPath("pong.png") });
  await page.mouse.down();
  await page.mouse.up();
  await expect(preview).not.toContainText("Click to Begin");
  await expect(preview).toContainText(/I win!|You won!/, { timeout: 300_000 });
  await page.keyboard.press("PageUp");
  await expect(preview).toContainText("Click to Begin");
});
