import {
  type Declared,
  isTranslationPath,
  type Story,
  stringValue,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { pythonString } from "../text/quote.ts";
import { addDeclaration, rewriteValue } from "./declarations.ts";

/** `config.window_title` is how games from before Ren'Py 7 say it. */
function titleSettings(story: Story): Declared[] {
  return ["config.name", "config.window_title"]
    .flatMap((name) => symbolsOf(story).variables.get(name) ?? [])
    .filter(({ section }) => !isTranslationPath(section.file));
}

/** The title that players see: empty if there is none, and null if Python works it out. */
export function gameTitle(story: Story): string | null {
  const [setting] = titleSettings(story);
  return setting ? stringValue(setting.value) : "";
}

export function setGameTitle(draft: Draft, title: string): void {
  const old = gameTitle(draft.story);
  if (old === null)
    throw new UserError("Python works out this game's title. Change it in the Script tab.");
  // The window's title bar shows the text as it is, and a screen reads its tags, so no escape fits.
  if (/[[{]/.test(title))
    throw new UserError("Ren'Py reads [ and { in a game's title as markup. Leave them out.");
  const settings = titleSettings(draft.story).filter(({ value }) => stringValue(value) === old);
  for (const setting of settings)
    rewriteValue(draft, setting, (value) =>
      value.startsWith("_(") ? `_(${pythonString(title)})` : pythonString(title),
    );
  if (settings.length === 0)
    addDeclaration(draft, build.define("config.name", pythonString(title)), []);
}
