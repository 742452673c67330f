import type { Place } from "../../graph-model/index.ts";
import { NOT_CONVERTED } from "./draft-printer.ts";
import type { DraftScripts } from "./draft-scripts.ts";

export interface NotConverted extends Place {
  /** What it is, and how it starts. */
  readonly message: string;
}

const LONGEST_MESSAGE = 140;

/** Every marked comment in a draft's script. */
export function notConverted({ files }: DraftScripts): NotConverted[] {
  const mark = `# ${NOT_CONVERTED}, `;
  return [...files].flatMap(([file, text]) =>
    text.split("\n").flatMap((padded, at, lines) => {
      const line = padded.trimStart();
      if (!line.startsWith(mark)) return [];
      const below = line.endsWith(":") ? (/^\s*#(.*)/.exec(lines[at + 1] ?? "")?.[1] ?? "") : "";
      const whole = line.slice(mark.length) + below;
      const message =
        whole.length > LONGEST_MESSAGE
          ? `${whole.slice(0, LONGEST_MESSAGE).toWellFormed()}…`
          : whole;
      return [{ file, line: at + 1, message }];
    }),
  );
}
