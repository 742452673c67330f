import type { ProjectSession } from "../session/index.ts";

/** Plays to the place that a link or a playtester's note holds. */
export async function playBookmark(session: ProjectSession, bookmark: string): Promise<void> {
  const [{ playerOf }, { decode }] = await Promise.all([
    import("./project-player.ts"),
    import("./saved-plays.ts"),
  ]);
  playerOf(session).resume(decode(bookmark));
}
