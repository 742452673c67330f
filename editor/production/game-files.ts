import { useEffect, useMemo, useReducer } from "react";
import { type RecordingLine, recordingLines } from "../../analysis/index.ts";
import type { GameFiles } from "../../language/index.ts";
import { libraryOf, useLibrary } from "../assets/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { useSettledStory } from "../workspace/index.ts";

/** The story as it is now, with the game's files, those in archives too. */
export const gameFilesOf = (session: ProjectSession): GameFiles => ({
  story: session.live.story,
  assets: [...libraryOf(session).files.keys()],
});

export function useGameFiles(): GameFiles {
  const story = useSettledStory();
  const library = useLibrary();
  return useMemo(() => ({ story, assets: [...library.files.keys()] }), [story, library]);
}

export function useRecordingLines(): RecordingLine[] {
  const { project } = useSession();
  const game = useGameFiles();
  const [noted, countNote] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    project.takes.observe(countNote);
    return () => project.takes.unobserve(countNote);
  }, [project]);
  return useMemo(() => recordingLines(game, project), [game, project, noted]);
}
