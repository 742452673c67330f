import type { LiveStory, SectionText } from "../../importer/index.ts";

const CHARACTERS_A_SLICE = 500_000;
const MOST_SLICES = 16;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * Parses a large story a part at a time, so that the page can show progress. The reader keeps what
 * it has parsed.
 */
export async function readInSlices(
  live: LiveStory,
  onProgress: (share: number) => void,
): Promise<void> {
  const scripts = live.sectionTexts();
  const total = [...scripts.values()].flat().reduce((sum, { text }) => sum + text.length, 0);
  const slice = Math.max(CHARACTERS_A_SLICE, total / MOST_SLICES);
  const sofar = new Map<string, SectionText[]>();
  let taken = 0;
  let read = 0;
  for (const [file, sections] of scripts) {
    for (const [index, { text }] of sections.entries()) {
      taken += text.length;
      if (taken - read < slice) continue;
      live.reader.read(new Map(sofar).set(file, sections.slice(0, index + 1)));
      read = taken;
      onProgress(read / total);
      await nextTask();
    }
    sofar.set(file, sections);
  }
}
