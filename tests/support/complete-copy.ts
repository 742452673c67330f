// A copy of someone's game, with the pictures that it needs to be compared with the engine.
import {
  cpSync,
  existsSync,
  readdirSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { PNG } from "pngjs";
import { NEWER_ENGINE, scratchFolder } from "./programs.ts";

const FIGURES = "usr/share/games/renpy/renpy/common/_placeholder";

/** Stripes, so that a wrong place or scale shows. */
function testPicture(width = 800, height = 600): Buffer {
  const picture = new PNG({ width, height });
  for (let pixel = 0; pixel < width * height; pixel++) {
    const stripe = (place: number): number => (Math.floor(place / 100) % 2) * 200;
    picture.data.set([stripe(pixel % width), stripe(pixel / width), 120, 255], pixel * 4);
  }
  return PNG.sync.write(picture);
}

/**
 * A partial clone leaves large files empty, and the engine then draws its error message. Both
 * sides get a test picture there. The figure that the engine draws for an undefined character is
 * its own art, so the copy borrows it, under the name by which any game can replace it.
 */
export function completeCopy(game: string): string {
  const copy = join(scratchFolder(), basename(game));
  cpSync(realpathSync(game), copy, { recursive: true, dereference: true });
  // 8.3.4 refuses a game with such a folder of images, and 8.0.3 measures text in an older way.
  const images = join(copy, "game/images");
  for (const name of existsSync(images) ? readdirSync(images) : [])
    if (name.startsWith("@")) renameSync(join(images, name), join(images, name.slice(1)));
  const pictures = readdirSync(copy, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(png|jpe?g|webp)$/i.test(path))
    .map((path) => join(copy, path));
  const empty = pictures.filter((path) => statSync(path).size === 0);
  const picture = empty.length > 0 && testPicture();
  for (const path of empty) writeFileSync(path, picture);
  const figures = [NEWER_ENGINE, "/"].map((root) => join(root, FIGURES)).find(existsSync);
  cpSync(figures, join(copy, "game/_placeholder"), { recursive: true, force: false });
  return copy;
}
