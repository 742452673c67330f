import { PNG } from "pngjs";
import { expect, expectAccessible, test } from "./support/index.ts";
import { playFromHere, readUntil } from "./support/preview.ts";

function picture(red: number, rows: number) {
  const image = new PNG({ width: 240, height: 480 });
  for (let at = 0; at < rows * 240; at++) image.data.set([red, 140, 90, 255], at * 4);
  return PNG.sync.write(image);
}

const GAME = {
  "images/ada_body.png": picture(40, 480),
  "images/ada_face_calm.png": picture(200, 120),
  "images/ada_face_cross.png": picture(255, 160),
  "images/ada_hat.png": picture(120, 40),
  "script.rpy": `define config.screen_width = 1280
define config.screen_height = 720
define a = Character("Ada", image="ada")

layeredimage ada:
    always "ada_body"
    group face auto:
        attribute calm default
    attribute hat

screen say(who, what):
    window id "window" yalign 1.0 xfill True ysize 120 background "#222":
        text what id "what" size 26

label start:
    show ada
    a hat calm "Short."
    a "Brief."
    a "${"On and on it goes. ".repeat(30).trim()}"
    jump later

label later:
    "Later on."
    return
`,
  "tl/german/script.rpy": `translate german later_e742014a:
    "${"Und so weiter. ".repeat(40).trim()}"
`,
};

test("the stage follows the caret, a sprite is dragged, and a long line is marked", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  await editor.label("start").click();
  const preview = await playFromHere(page);
  await expect(preview).toContainText("Short.");
  const tooLong = editor.writing.getByRole("button", { name: /does not fit/ });
  await expect(tooLong).toHaveCount(1);

  await editor.lines.nth(1).click();
  await expect(preview).toContainText("Brief.");
  await page.keyboard.press("End");
  await page.keyboard.type(" Very.");
  await expect(preview).toContainText("Brief. Very.");

  await preview.getByRole("button", { name: "Place sprites" }).click();
  const handle = preview.getByRole("button", { name: "Place ada" });
  const stage = await preview.getByRole("group", { name: "Stage" }).boundingBox();
  const dragTo = async (share: number) => {
    const { y, height } = await handle.boundingBox();
    await editor.drag(handle, { x: stage.x + stage.width * share, y: y + height / 2 });
  };
  const middle = async () => {
    const { x, width } = await handle.boundingBox();
    return (x + width / 2 - stage.x) / stage.width;
  };
  await dragTo(0.1);
  await editor.expectScript().toContain("show ada at left\n");
  await expect.poll(middle).toBeCloseTo(120 / 1280, 2);
  await dragTo(0.7);
  await editor.expectScript().toContain("show ada at spot_70_100\n");
  await expect.poll(middle).toBeCloseTo(0.7, 2);
  await expectAccessible(page);
  await preview.getByRole("button", { name: "Place sprites" }).click();

  await editor
    .row("Short.")
    .getByRole("button", { name: /^Expression/ })
    .click();
  const cross = page.getByRole("option", { name: "cross face" });
  await expect(cross.locator("img")).toHaveCount(3);
  await cross.click();
  await editor.expectScript().toContain('a hat cross "Short."');

  await preview.getByRole("group", { name: "Stage" }).focus();
  await readUntil(page, "Later on.");
  await expect(editor.lines).toHaveText(["Later on."]);
  await expect(tooLong).toHaveCount(0);
  await preview.getByRole("button", { name: "More for the preview" }).click();
  await page.getByRole("menuitem", { name: "Language" }).click();
  await page.getByRole("menu").getByText("german").click();
  await expect(editor.writing.getByRole("button", { name: /^In german, this line/ })).toBeVisible();
});

test("a transition plays its sketch while it is picked out", async ({ open, page }) => {
  const editor = await open(GAME);
  await editor.label("start").click();
  await editor.lines.first().click();
  await editor.screenplay.getByText("+ transition").click();
  const wipe = page.getByRole("option", { name: /^wipeleft/ });
  const playing = () => wipe.evaluate((row) => row.getAnimations({ subtree: true }).length);
  await expect(wipe).toBeVisible();
  expect(await playing()).toBe(0);
  await wipe.hover();
  await expect.poll(playing).toBe(1);
  await wipe.click();
  await editor.expectScript().toContain("show ada with wipeleft");
});

test("a transition of the game's own is tried on the scene, and nothing is stored @long", async ({
  open,
  page,
}) => {
  const script = `define slow = Dissolve(3.0)
image red = "#f00"
image blue = "#00f"

label start:
    scene red with slow
    "Before."
    scene blue
    "After."
    return
`;
  const editor = await open({ "script.rpy": script });
  await editor.label("start").click();
  const chip = editor.row("blue").getByText("+ transition");
  await chip.evaluate((button) => Object.assign(button, { wasHere: true }));
  await editor.lines.first().click();
  await page.keyboard.press("ArrowDown");
  await expect(editor.row("blue")).toHaveAttribute("data-active");
  expect(await chip.evaluate((button) => "wasHere" in button)).toBe(true);
  await chip.click();
  await page.getByRole("button", { name: "Try them on this scene" }).click();
  await page.keyboard.type("slow");
  const stage = page.locator(".line-picker-trial canvas");
  const colorOf = (canvas: HTMLCanvasElement) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(canvas, canvas.width / 2, canvas.height / 2, 1, 1, 0, 0, 1, 1);
    const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
    return red > 30 && blue > 30 && green < 10 ? "a blend" : `${red} ${green} ${blue}`;
  };
  for (const color of ["a blend", "0 0 255", "a blend"])
    await expect.poll(() => stage.evaluate(colorOf), { intervals: [200] }).toBe(color);
  expect(editor.script()).toBe(script);
  await page.keyboard.press("Enter");
  await editor.expectScript().toContain("scene blue with slow\n");
});

test("long lines are marked while the preview is closed @long", async ({ open, page }) => {
  const fadingIn =
    'define config.window = "auto"\ndefine config.window_show_transition = dissolve\n';
  const editor = await open({ ...GAME, "options.rpy": fadingIn });
  await page.addInitScript(
    () => window === top && localStorage.removeItem("forkline.starts-ahead"),
  );
  await page.reload();
  await editor.label("start").click();
  const tooLong = editor.writing.getByRole("button", { name: /does not fit/ });
  await expect(tooLong).toHaveCount(1);
  await editor.lines.first().click();
  await page.keyboard.insertText("On and on. ".repeat(60));
  await expect(tooLong).toHaveCount(2);
  await expect(page.getByRole("region", { name: "Preview" })).toHaveCount(0);
  await expect(await playFromHere(page)).toContainText("On and on.");
});
