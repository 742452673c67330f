import type { SourceLocation } from "../../engine-runtime/index.ts";
import type { Story } from "../../graph-model/index.ts";
import type { PlayedVersion } from "../preview/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { openSuggestions, safeToApply } from "./deciding.ts";
import { lineIn } from "./line-numbers.ts";
import { useSuggestions } from "./store.ts";
import { storedTexts, storyWith } from "./suggested-story.ts";

/** The story with the suggestions applied that "Accept all" would take, for the preview. */
export function playedVersion(session: ProjectSession): PlayedVersion {
  const { live } = session;
  let made: { from: Story; story: Story } | undefined;
  const suggested = (): Story => {
    if (made?.from !== live.story) {
      const edits = safeToApply(openSuggestions(session)).map(({ edit }) => edit);
      made = { from: live.story, story: storyWith(live, edits) };
    }
    return made.story;
  };
  const moved = (to: Story, from: Story, { section, line }: SourceLocation): SourceLocation => ({
    section,
    line: lineIn(to.sections.get(section), from.sections.get(section), line),
  });
  return {
    name: "With suggestions",
    get story() {
      return suggested();
    },
    sectionTexts: () =>
      new Map(suggested().files.map(({ path, sections }) => [path, sections.flatMap(storedTexts)])),
    fromScript: (spot) => moved(suggested(), live.story, spot),
    toScript: (spot) => moved(live.story, suggested(), spot),
    leave: () => useSuggestions.setState({ arePlayed: false }),
  };
}
