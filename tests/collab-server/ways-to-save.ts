import {
  appendFileSync,
  closeSync,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";

/**
 * Starts to save `text`, and gives what finishes that. One that goes in pieces stops at the line
 * that starts `at`.
 */
type Saving = (path: string, text: string, at: number) => () => void;

function inPieces(path: string, text: string, at: number, length?: number) {
  const file = openSync(path, "w");
  if (length) ftruncateSync(file, length);
  writeSync(file, text.slice(0, at));
  return () => {
    writeSync(file, text.slice(at));
    closeSync(file);
  };
}

/** How editors and tools save, each with a moment in which the file is not whole. */
export const WAYS_TO_SAVE: Record<string, Saving> = {
  "truncates, then writes": (path, text) => inPieces(path, text, 0),
  "writes up to the middle of a line, then the rest": (path, text, at) =>
    inPieces(path, text, at + 8),
  "writes up to a label, then the rest": inPieces,
  "writes up to a label, then appends by name": (path, text, at) => {
    writeFileSync(path, text.slice(0, at));
    return () => appendFileSync(path, text.slice(at));
  },
  "sets the length, then fills it": (path, text) => inPieces(path, text, 0, text.length),
  "deletes, then creates": (path, text) => {
    rmSync(path);
    return () => writeFileSync(path, text);
  },
  "renames to a backup, then creates": (path, text) => {
    renameSync(path, `${path}~`);
    return () => {
      writeFileSync(path, text);
      rmSync(`${path}~`);
    };
  },
};
