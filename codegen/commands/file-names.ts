import {
  automaticImages,
  foldedPath,
  isAudioPath,
  isImagePath,
  UserError,
  windowsFault,
} from "../../graph-model/index.ts";
import { toImageName } from "./names.ts";

/**
 * A path as the game already spells it, or as it spells its folders. Windows and macOS take names
 * that differ only in case for one.
 */
function knownSpelling(paths: readonly string[], path: string): string {
  const parts = path.split("/");
  for (let count = parts.length; count > 0; count--) {
    const start = `${parts.slice(0, count).join("/")}/`;
    const alike = paths.filter((other) => foldedPath(`${other}/`).startsWith(foldedPath(start)));
    const known = alike.find((other) => `${other}/`.startsWith(start)) ?? alike[0];
    if (known) return [...known.split("/").slice(0, count), ...parts.slice(count)].join("/");
  }
  return path;
}

export function checkPortable(path: string): void {
  const fault = windowsFault(path);
  if (fault) throw new UserError(`${path} cannot name a file: ${fault}. Choose another name.`);
}

export function checkSpelling(paths: readonly string[], path: string): void {
  if (!paths.includes(path)) checkPortable(path);
  const known = knownSpelling(paths, path);
  if (known !== path)
    throw new UserError(
      `Windows and macOS cannot tell ${path} from ${known}, since they differ only in case. Choose another name.`,
    );
}

const OTHER_SOUNDS = /\.(m4[abr]|aac|wma|aiff?|aifc|caf|amr|midi?|ac3|alac|ape|au|3ga)$/i;

/** How the files begin that are often given another ending in place of being converted. */
const SIGNATURES = [
  { format: "M4A", at: 4, mark: "ftyp" },
  { format: "AIFF", at: 8, mark: "AIF" },
  { format: "MIDI", at: 0, mark: "MThd" },
  { format: "WMA", at: 0, mark: "0&\xb2u" },
];

/** Refuses a sound that the engine cannot play. `head` is the file's first 12 bytes or more. */
export function checkSound(fileName: string, head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 12));
  const format = isAudioPath(fileName)
    ? SIGNATURES.find(({ at, mark }) => start.startsWith(mark, at))?.format
    : OTHER_SOUNDS.exec(fileName)?.[1]?.toUpperCase();
  if (format)
    throw new UserError(
      `${fileName} holds ${format} sound, which Ren'Py cannot play. Convert it to Ogg Vorbis, Opus, MP3, FLAC or WAV.`,
    );
}

/** A picture is named so that script can show it: "Old Mill (2).PNG" as `old mill 2`. */
function usualPath(fileName: string): string {
  if (isAudioPath(fileName)) return `audio/${fileName.replace(/[<>[\]]/g, "")}`;
  if (!isImagePath(fileName)) return fileName;
  const [, stem = "", density = "", extension = ""] =
    /^(.*?)(@[\d.]+)?(\.\w+)$/s.exec(fileName.toLowerCase()) ?? [];
  return `images/${toImageName(stem)}${density}${extension}`;
}

export const imageNameOf = (path: string): string | undefined =>
  automaticImages([path]).keys().next().value;

/** Where the engine will look for some new files, among the `paths` that the game has. */
export function uploadPaths(paths: readonly string[], fileNames: readonly string[]): string[] {
  const given = new Map<string, string>();
  return fileNames.map((fileName) => {
    const usual = usualPath(fileName.normalize());
    const spelled = knownSpelling(paths, usual);
    // The engine names a picture only if its folder is `images`, in lower case.
    const path = imageNameOf(usual) === imageNameOf(spelled) ? spelled : usual;
    const other = given.get(foldedPath(path));
    if (other !== undefined)
      throw new UserError(`${other} and ${fileName} would both be ${path}. Rename one of them.`);
    given.set(foldedPath(path), fileName);
    return path;
  });
}
