import { hasEngine, jsonLines, NEEDS_ENGINE, renpyRef } from "../support/programs.ts";
import { caretAt, selectLines, selectWords, wordsOf } from "../support/screenplay.ts";
import { type Editor, expect, expectAccessible, test } from "./support/index.ts";

const HEAD = `define m = Character("Mara", image="mara")
define t = Character("Old Tom")
image mara glad = Solid("#0f0")
image mara grim = Solid("#f00")

label start:
`;
const story = (body: string) => ({ "script.rpy": HEAD + body });
const expectBody = (editor: Editor, body: string) => editor.expectScript().toBe(HEAD + body);

async function press({ page }: Editor, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

test("a branching chapter is drafted by keyboard alone, and the real engine plays it", async ({
  open,
  page,
}) => {
  const editor = await open({
    ...story("    return\n"),
    "art.rpy": 'image the_pilot calm = "#00f"\n',
  });
  const { keyboard } = page;
  await press(editor, "F6");
  await expect(editor.label("start")).toBeFocused();
  await press(editor, "F6");
  await expect(editor.screenplay).toBeFocused();
  await keyboard.type("Fog on the quay.\nmara: Is that the ferry?\nOl");
  await expect(page.getByRole("option", { name: "Old Tom", selected: true })).toBeVisible();
  await expectAccessible(page);
  await press(editor, "Tab");
  await keyboard.type("What is left of it.\nMara (gr");
  await press(editor, "Tab");
  await keyboard.type("Then we ");
  await press(editor, "Control+i");
  await keyboard.type("swim");
  await press(editor, "Control+i");
  await keyboard.type(".\nThe Pilot: Not 100% of you.");
  await press(editor, "Tab", "Enter", "Enter");
  await keyboard.type("Note: nobody laughs.\n");
  await keyboard.type("/menu\nWait\n/jump\nthe wait\n\nSwim\nMara (glad): Cold!\n\n");
  await keyboard.type("Go home\n/ending\n\n\nThe far bank.");

  await press(editor, "Control+k");
  await editor.pick("the_wait");
  await expect(editor.screenplay).not.toContainText("Fog");
  await expect(editor.screenplay).toBeFocused();
  await press(editor, "Control+Shift+l");
  await expect(editor.screenplay).toBeFocused();
  await keyboard.type("t (yawning): Morning.");
  await editor.expectScript().toContain('label the_wait:\n    # (yawning)\n    t "Morning."\n');
  await press(editor, "Home");
  await keyboard.type("/pause\n2\n//");
  await editor.expectScript().toContain('    pause 2\n    # (yawning)\n    t "/Morning."\n');
  await press(editor, "End");
  await keyboard.type("\nThe Pilot (calm): Late.");
  await editor.expectScript().toContain('    the_pilot calm "Late."\n');
  await press(editor, "Enter", "Control+e");
  await keyboard.type("calm\nLater.");
  await editor.expectScript().toContain('"Late."\n    the_pilot calm "Later."\n');
  await editor.lines.last().click({ clickCount: 3 });
  await keyboard.type("/pause\n3\n");
  await editor.expectScript().toContain('"Late."\n    pause 3\n');
  expect(editor.script()).toMatch(/^define the_pilot = .*image="the_pilot"/m);
  expect(editor.script()).toContain(`label start:
    "Fog on the quay."
    m "Is that the ferry?"
    t "What is left of it."
    m grim "Then we {i}swim{/i}."
    the_pilot "Not 100%% of you."
    "Note: nobody laughs."
    menu:
        "Wait":
            jump the_wait
        "Swim":
            m glad "Cold!"
        "Go home":
            return
    "The far bank."
    return
`);

  test.skip(!hasEngine, NEEDS_ENGINE);
  const { stdout } = await renpyRef("play", editor.folder, "--choices", "1");
  expect(jsonLines(stdout)).toMatchObject([
    { who: null, what: "Fog on the quay." },
    { who: "Mara", what: "Is that the ferry?" },
    { who: "Old Tom" },
    { who: "Mara", what: "Then we {i}swim{/i}." },
    { who: "The Pilot", what: "Not 100% of you." },
    { who: null, what: "Note: nobody laughs." },
    { choices: ["Wait", "Swim", "Go home"] },
    { who: "Mara", what: "Cold!" },
    { what: "The far bank." },
    { reason: "return" },
  ]);
});

const SCENE = `    m "One two three."
    show mara glad
    # A note.
    t "Four {b}five{/b}." with vpunch
    menu:
        "Stay":
            m "Six."
        "Go":
            jump start
    m "Seven eight."
    return
`;

test("a selection across lines and blocks is copied, cut, pasted, formatted and undone", async ({
  open,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const editor = await open(story(SCENE));
  const select = async () => {
    await selectWords(editor.lines.first(), "two");
    await editor.lines.last().click({ modifiers: ["Shift"] });
    await press(editor, "Shift+Home", "Control+Shift+ArrowRight");
  };
  await select();
  await press(editor, "Control+x");
  await expectBody(editor, '    m "One \\ eight."\n    return\n');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `Mara: two three.
[show mara glad]
[A note.]
Old Tom: Four five.
  > Stay
    Mara: Six.
  > Go
    [jump start]
Mara: Seven`,
  );
  await press(editor, "Control+v");
  await expectBody(editor, SCENE);

  await select();
  await press(editor, "Control+i");
  await editor.expectScript().toContain('"One {i}two three.{/i}"');
  expect(editor.script()).toContain('"{i}Four {b}five{/b}.{/i}" with vpunch');
  expect(editor.script()).toContain('"{i}Seven{/i} eight."');
  await press(editor, "Control+i");
  await expectBody(editor, SCENE);
  await page.keyboard.type("or");
  await expectBody(editor, '    m "One or eight."\n    return\n');
  await press(editor, "Control+z", "Control+z");
  await expectBody(editor, SCENE);

  await caretAt(editor.lines.first());
  await press(editor, "ArrowRight", "Control+Shift+End");
  await page.keyboard.type("New.");
  await expectBody(editor, '    m "One two three."\n    "New."\n');
});

test("pasted text goes in at the caret, and replaces the selection", { tag: "@long" }, async ({
  open,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const editor = await open(story('    m "One two three."\n    return\n'));
  const paste = async (text: string) => {
    await page.evaluate((words) => navigator.clipboard.writeText(words), text);
    await press(editor, "Control+v");
  };
  await selectWords(editor.lines, "two");
  await paste("50% [or] so\n");
  await expectBody(editor, '    m "One 50%% [[or] so three."\n    return\n');
  await selectWords(editor.lines, "50% [or] so");
  await paste("Old Tom: Hm.\r\nRain.");
  await editor.expectScript().toContain("Rain.");
  await page.keyboard.type(" More.");
  await expectBody(
    editor,
    '    m "One"\n    t "Hm."\n    "Rain. More."\n    m "three."\n    return\n',
  );
  await press(editor, "Control+a");
  await paste("Mara: All new.\nThe end.");
  await page.keyboard.type("!");
  await expectBody(editor, '    m "All new."\n    "The end.!"\n');
});

test("selected lines are dragged into a choice, and a word along its line", {
  tag: "@long",
}, async ({ open, page }) => {
  const menu = (inner: string) => `    menu:\n        "Go":\n            "Last."\n${inner}`;
  const editor = await open(story(`    m "One two."\n    t "Three."\n${menu("")}`));
  const endOf = async (words) => {
    const { x, y, width, height } = await words.boundingBox();
    return { x: x + width + 4, y: y + height / 2 };
  };
  await editor.lines.first().dblclick({ position: { x: 8, y: 8 } });
  expect(await page.evaluate(() => String(getSelection()))).toBe("One");
  const { x, y } = await editor.lines.first().boundingBox();
  const end = await endOf(editor.lines.first());
  await page.mouse.move(x + 12, y + 8);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 8 });
  await page.mouse.up();
  await editor.expectScript().toContain('m " two.One"');
  await press(editor, "Control+z");

  await selectLines(editor.lines.first(), editor.lines.nth(1));
  await editor.drag(editor.lines.first(), await endOf(editor.lines.last()));
  await expectBody(editor, menu('            m "One two."\n            t "Three."\n'));
});

const CHAPTER = `    m "Which way?"
    menu:
        "North":
            jump north
        "South":
            jump south

label north:
    "Snow."
    jump home

label south:
    "Sand."
    jump home

label home:
    "Home."
    return
`;

test("a chapter and a route are read through and edited", { tag: "@long" }, async ({
  open,
  page,
}) => {
  const editor = await open(story(CHAPTER));
  const name = page.getByRole("textbox", { name: "Name of this scene" });
  await editor.writing.getByRole("button", { name: "Read through" }).click();
  await page.getByRole("menuitemcheckbox", { name: "The whole chapter" }).click();
  await expect(editor.lines).toHaveText(["Which way?", "Snow.", "Sand.", "Home."]);
  await selectLines(editor.lines.nth(1), editor.lines.nth(2));
  await press(editor, "Control+b");
  await editor.expectScript().toMatch(/"{b}Snow\.{\/b}".*"{b}Sand\.{\/b}"/s);
  await press(editor, "Control+z");
  await caretAt(editor.lines.last());
  await page.keyboard.type(" At last.");
  await expect(name).toHaveValue("home");
  await expectAccessible(page);

  await editor.run("Read through a route");
  await expect(editor.lines).toHaveText(["Which way?", "Snow.", "Home. At last."]);
  await editor.screenplay.getByRole("button", { name: "Open south" }).click();
  await expect(editor.lines).toHaveText(["Which way?", "Sand.", "Home. At last."]);
  await expect(editor.screenplay).toBeFocused();
  await page.keyboard.type("Hot. ");
  await caretAt(editor.lines.last());
  await expect(name).toHaveValue("home");
  await expect(editor.lines).toHaveText(["Which way?", "Hot. Sand.", "Home. At last."]);
  await expectBody(editor, CHAPTER.replace("Sand", "Hot. Sand").replace("Home.", "Home. At last."));
});

const PROSE = "The lamp keeps her promise before the storm finds the harbor under northern stars. ";

/** How many characters stand in the first of the lines that some words wrap into. */
const measureOf = ({ lines }: Editor) =>
  lines.first().evaluate(({ firstChild: text }) => {
    const range = new Range();
    range.setStart(text, 0);
    let count = 1;
    for (range.setEnd(text, count); range.getClientRects().length === 1; )
      range.setEnd(text, ++count);
    return count - 1;
  });

test("lines are as long as a book's, in any language and direction", { tag: "@long" }, async ({
  open,
  page,
}) => {
  const editor = await open(
    story(`    m "${PROSE.repeat(3)}"\n    m "שלום עולם"\n    show mara glad\n`),
  );
  expect(await measureOf(editor)).toBeGreaterThanOrEqual(60);
  await editor.writing.getByRole("button", { name: "Writing mode" }).click();
  await editor.writing.getByRole("button", { name: "Size of the page's text" }).click();
  await page.getByRole("menuitemcheckbox", { name: "24 pixels" }).click();
  await expect(editor.screenplay).toHaveCSS("font-size", "24px");
  expect(await measureOf(editor)).toBeGreaterThanOrEqual(60);
  expect(await measureOf(editor)).toBeLessThanOrEqual(75);
  expect((await editor.writing.boundingBox()).width).toBe(1280);
  await expectAccessible(page);

  await expect(editor.row("שלום")).toHaveCSS("direction", "rtl");
  await caretAt(editor.lines.last(), "Home");
  await press(editor, "ArrowLeft");
  await page.keyboard.insertText("ש");
  await editor.expectScript().toContain('"ששלום עולם"');
  const spoken = await editor.writing.locator("[aria-live]").evaluateHandle((region) => {
    const heard: string[] = [];
    new MutationObserver(() => heard.push(region.textContent)).observe(region, { childList: true });
    return heard;
  });
  await press(editor, "ArrowDown");
  await expect.poll(() => spoken.jsonValue()).toContain("show mara glad");

  await editor.writing.getByRole("button", { name: "The story's language" }).click();
  await editor.pick("Hebrew");
  await expect
    .poll(() =>
      editor.screenplay.evaluate((text: HTMLElement) => [
        text.matches(":lang(he)"),
        text.spellcheck,
      ]),
    )
    .toEqual([true, true]);
});

test("Safari's Enter, which ends a composition, starts no line", { tag: "@long" }, async ({
  open,
  page,
}) => {
  const editor = await open(story('    m "One."\n    t "Two."\n    return\n'));
  const devtools = await page.context().newCDPSession(page);
  await selectLines(editor.lines);
  for (const text of ["n", "に"])
    await devtools.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await devtools.send("Input.insertText", { text: "日" });
  await devtools.send("Input.dispatchKeyEvent", {
    type: "keyDown",
    key: "Enter",
    text: "\r",
    windowsVirtualKeyCode: 229,
  });
  await page.keyboard.type("!");
  await expectBody(editor, '    m "日!"\n    return\n');
  await expect(wordsOf(page, "blank")).toHaveCount(0);
});

test("keys that are typed before the pickers have loaded reach them", { tag: "@long" }, async ({
  open,
  page,
}) => {
  let release: () => void;
  const typed = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.context().route(/assets\/all-.*\.js/, (route) => typed.then(() => route.continue()));
  const editor = await open(story("    return\n"));
  await editor.lines.click();
  await page.keyboard.type("@old\nAhoy.\n/pause\n2\nAnyone?");
  expect(editor.script()).toBe(`${HEAD}    return\n`);
  release();
  await expectBody(editor, '    t "Ahoy."\n    pause 2\n    t "Anyone?"\n    return\n');
});
