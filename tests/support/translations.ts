import {
  addLanguage,
  blocksOf,
  type Draft,
  pairsOf,
  runCommand,
  saysOf,
  setProse,
  sourceStrings,
  translatableLines,
  translateLine,
  translateString,
} from "../../codegen/index.ts";
import { walk } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { liveGame } from "./games.ts";

export const SCRIPT = `define e = Character(_("Eve"))
define b = Character("Bo")

label start:
    e "The tide is out."
    "..."
    b "We could walk to the island."
    "..."
    menu:
        "Walk":
            jump island
        "No":
            return

label island:
    e "It is farther than it looked."
    b "Keep going."
    menu:
        "Rest":
            pass
        "No":
            pass
    return
`;

/** A game whose French for the nth line is "fr<n>", and for a string is "fr <string>". */
export async function translatedGame(script = SCRIPT, others = {}) {
  const live = await liveGame({ "script.rpy": script, ...others });
  runCommand(live, (draft) => addLanguage(draft, "french"));
  runCommand(live, (draft) => {
    for (const [at, line] of translatableLines(draft.story).entries())
      translateLine(draft, "french", line, `fr${at}`);
    for (const source of sourceStrings(draft.story))
      translateString(draft, "french", source, `fr ${source.what}`);
  });
  return live;
}

/** What a French player reads for each line, in order. */
export const french = ({ story }: LiveStory) =>
  translatableLines(story).map(
    ({ id }) => blocksOf(story, id).flatMap(saysOf)[0]?.parts[0].value ?? null,
  );

export const frenchFor = ({ story }: LiveStory, what: string) =>
  pairsOf(story, what).map((pair) => pair.new);

export const lineAt = (draft: Draft, index: number) => translatableLines(draft.story)[index];

export function reword(live: LiveStory, index: number, text: string) {
  runCommand(live, (draft) => {
    const { section, say, part } = lineAt(draft, index);
    setProse(draft, section, say.parts[part], text);
  });
}

export function rewordChoice(live: LiveStory, index: number, text: string) {
  const choices = [];
  for (const section of live.story.sections.values()) {
    walk(section.statements, (menu) => {
      if (menu.kind === "menu")
        choices.push(...menu.choices.map((choice) => [section, choice.text]));
    });
  }
  runCommand(live, (draft) => setProse(draft, ...choices[index], text));
}

/** Replaces text in the story's own scripts, as one command. */
export function replaceAll(live: LiveStory, old: string, next: string) {
  runCommand(live, (draft) => {
    for (const section of draft.story.sections.values()) {
      if (section.file.startsWith("tl/")) continue;
      for (let at = section.text.indexOf(old); at >= 0; at = section.text.indexOf(old, at + 1)) {
        draft.replace(section, at, at + old.length, next);
      }
    }
  });
}
