import { basename, resolve } from "node:path";
import { type GameSize, newGame } from "../../codegen/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { warn } from "../output.ts";
import { writeGameFolder } from "../write-game-folder.ts";

interface Options {
  readonly title?: string;
  readonly size: string;
}

function sizeOf(text: string): GameSize {
  const [, width, height] = /^(\d{3,4})[x×](\d{3,4})$/i.exec(text) ?? [];
  if (!width || !height)
    throw new UserError(`The size must be a width and a height, such as 1920x1080, not ${text}.`);
  return { width: Number(width), height: Number(height) };
}

export async function newCommand(out: string, options: Options): Promise<number> {
  const title = options.title ?? basename(resolve(out));
  const root = await writeGameFolder(out, await newGame({ title, size: sizeOf(options.size) }));
  warn(`Wrote a new game to ${root}.`);
  return 0;
}
