// Most visits make no game, so none of what is imported here is in the editor's first load.
import type { GameSize, LookName, NewGameOptions } from "./choices.ts";
import type { Look } from "./looks.ts";

/**
 * The files of a new, complete game, by their paths in `game/`. The story is all in `script.rpy`,
 * so a caller that has its own may replace that file.
 */
export async function newGame(
  options: NewGameOptions,
): Promise<Record<string, string | Uint8Array>> {
  return (await import("./write-game.ts")).writeGame(options);
}

export interface LookSample extends Look {
  /** A PNG file. */
  readonly picture: Uint8Array;
}

/** A look's colours, with its title picture at a size. */
export async function lookSample(name: LookName, size: GameSize): Promise<LookSample> {
  const [{ LOOKS }, { landscapePicture }] = await Promise.all([
    import("./looks.ts"),
    import("./pictures.ts"),
  ]);
  return { ...LOOKS[name], picture: landscapePicture(LOOKS[name].landscape, size) };
}
