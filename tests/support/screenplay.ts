import type { Locator, Page } from "@playwright/test";

export const screenplayOf = (page: Page) => page.getByRole("textbox", { name: "Screenplay" });

/** The words of each line in view of some kinds, such as "choice", "note" or "code". */
export const wordsOf = (page: Page, ...kinds: string[]) =>
  screenplayOf(page).locator(kinds.map((kind) => `[data-kind=${kind}] .line-words`).join());

/** The words of each line of dialogue in view, blank ones too. */
export const linesOf = (page: Page) => wordsOf(page, "dialogue", "blank", "caption");

/** Puts the caret at the start or the end of a line's words. */
export async function caretAt(words: Locator, edge: "Home" | "End" = "End") {
  await words.click();
  // The first press may stop where the line wraps.
  for (const _ of [1, 2]) await words.page().keyboard.press(edge);
}

/** Selects from the start of some lines to the end of others, or of the last of them. */
export async function selectLines(first: Locator, last = first) {
  await caretAt(first.first(), "Home");
  await last.last().click({ modifiers: ["Shift"] });
  for (const _ of [1, 2]) await first.page().keyboard.press("Shift+End");
}

/** Selects some of a line's words. */
export async function selectWords(line: Locator, words: string) {
  const { keyboard } = line.page();
  const start = (await line.textContent()).indexOf(words);
  await caretAt(line, "Home");
  for (let at = 0; at < start + words.length; at++)
    await keyboard.press(at < start ? "ArrowRight" : "Shift+ArrowRight");
}

/** Replaces the words of a line, or the lines of a code block. */
export async function retype(words: Locator, text: string) {
  const { keyboard } = words.page();
  await selectLines(words);
  await (text ? keyboard.insertText(text) : keyboard.press("Backspace"));
}
