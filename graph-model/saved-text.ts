export type LineEnd = "\n" | "\r\n" | "\r";

/** How a script is saved. The document's text has only LF and no byte-order mark. */
export interface FileFormat {
  /** A WHATWG encoding name. */
  readonly encoding: string;
  readonly guessed: boolean;
  readonly bom: boolean;
  readonly eol: LineEnd;
}

export const PLAIN_FORMAT: FileFormat = {
  encoding: "utf-8",
  guessed: false,
  bom: false,
  eol: "\n",
};

/**
 * Exceptions to a file's format. They are Y.Text attributes, so they follow their text through
 * edits.
 */
export interface SavedAs {
  /** Newlines here are saved this way. */
  readonly eol?: LineEnd;
  /**
   * `<text>:<hex>`: that text, here, is saved as those bytes, which the encoding would not give
   * back.
   */
  readonly bytes?: string;
}

export interface TextRun {
  readonly insert: string;
  readonly attributes?: SavedAs;
}

export interface SavedText {
  readonly format: FileFormat;
  readonly runs: readonly TextRun[];
}

export const plainText = (runs: readonly TextRun[]): string =>
  runs.map((run) => run.insert).join("");

/** Cuts runs into consecutive pieces of the given lengths. */
export function cutRuns(runs: readonly TextRun[], lengths: readonly number[]): TextRun[][] {
  let index = 0;
  let used = 0;
  return lengths.map((length) => {
    const piece: TextRun[] = [];
    let wanted = length;
    for (let run = runs[index]; run && wanted > 0; run = runs[index]) {
      const insert = run.insert.slice(used, used + wanted);
      if (insert) piece.push({ ...run, insert });
      wanted -= insert.length;
      used += insert.length;
      if (used === run.insert.length) {
        index++;
        used = 0;
      }
    }
    return piece;
  });
}

/** A section always ends its last line when another follows, whatever was typed in it. */
export const needsNewline = (text: string): boolean => text !== "" && !text.endsWith("\n");
