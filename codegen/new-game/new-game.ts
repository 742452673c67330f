import type { NewGameOptions } from "./choices.ts";

/**
 * The scripts of a new, complete game, by their paths in `game/`. The story is all in
 * `script.rpy`, so a caller that has its own may replace that file.
 */
export async function newGame(options: NewGameOptions): Promise<Record<string, string>> {
  // Most visits make no game, so its text is not part of the editor's first load.
  return (await import("./write-game.ts")).writeGame(options);
}
