import { readFile } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { fontAdvice, gameSizeOf, type NewGameOptions, newGame } from "../../codegen/index.ts";
import { warn } from "../output.ts";
import { writeGameFolder } from "../write-game-folder.ts";

interface Options extends Required<Pick<NewGameOptions, "language" | "look" | "shape">> {
  readonly title?: string;
  readonly size: string;
  readonly font?: string;
}

export async function newCommand(out: string, options: Options): Promise<number> {
  const files = await newGame({
    ...options,
    title: options.title?.trim() || basename(resolve(out)),
    size: gameSizeOf(options.size),
    font: options.font
      ? { name: basename(options.font), bytes: await readFile(options.font) }
      : undefined,
  });
  warn(`Wrote a new game to ${await writeGameFolder(out, files)}.`);
  const advice = options.font ? null : fontAdvice(options.language);
  if (advice) warn(`${advice} Choose it in Game settings, or make the game again with --font.`);
  return 0;
}
