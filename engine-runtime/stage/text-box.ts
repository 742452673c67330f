import type { Frame } from "./frame/frame.ts";
import { overflowTest, spokenScreenOf } from "./inspect.ts";
import { Resources, type StageFiles } from "./resources.ts";

/** A game's text box, measured with no stage. */
export interface TextBox {
  overflows(line: string): boolean;
  /** Lets go of its fonts and pictures. */
  close(): void;
}

/** Null if the frame has no line of dialogue in a box that can be measured. */
export async function textBoxOf(frame: Frame, read: StageFiles["read"]): Promise<TextBox | null> {
  const resources = new Resources({ read, thumbnail: () => undefined, warn: () => {} });
  resources.screen = frame;
  await resources.load(spokenScreenOf(frame));
  const test = overflowTest(frame, resources);
  const close = (): void => resources.close();
  if (!test) {
    close();
    return null;
  }
  const known = new Map<string, boolean>();
  const overflows = (line: string): boolean => {
    const answer = known.get(line) ?? test(line);
    known.set(line, answer);
    return answer;
  };
  return { overflows, close };
}
