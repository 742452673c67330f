import { playing } from "../../support/runtime.ts";

export type Game = Awaited<ReturnType<typeof playing>>;

/** A game of some declarations, and the lines of its `start`. It has `log`, an empty list. */
export const story = (declarations: string, lines: string[], files: string[] = []) =>
  playing(
    `init -1 python:\n    log = []\n${declarations}\nlabel start:\n${lines.map((line) => `    ${line}\n`).join("")}`,
    Object.fromEntries(files.map((path) => [path, ""])),
  );

export const frameOf = (game: Game) => game.session.status().frame;

export const logOf = (game: Game): string => game.variable("log").replaceAll("'", "");
