import type { OutlineChapter } from "../../analysis/index.ts";
import type { OutlinePlace } from "../../codegen/index.ts";

/** A chapter by its file, or a scene by its label. */
export type Entry = { readonly file: string; readonly label: string | null };

export type Side = "before" | "after";

export const keyOf = ({ file, label }: Entry): string => label ?? `/${file}`;

/** Where a scene lands that is dropped beside another, or on a chapter's heading. */
export function placeBeside(
  chapters: readonly OutlineChapter[],
  { file, label }: Entry,
  side: Side,
): OutlinePlace {
  const names =
    chapters.find((chapter) => chapter.file === file)?.scenes.map(({ name }) => name) ?? [];
  const at = label === null ? 0 : names.indexOf(label) + Number(side === "after");
  return { file, before: names[at] ?? null };
}

/** What is one step up (-1) or down (1) from an entry. A scene steps over into the next chapter. */
export function stepFrom(
  chapters: readonly OutlineChapter[],
  { file, label }: Entry,
  step: -1 | 1,
): [Entry, Side] | null {
  const at = chapters.findIndex((chapter) => chapter.file === file);
  const side = step < 0 ? "before" : "after";
  const scenes = chapters[at]?.scenes ?? [];
  const neighbour = label !== null && scenes[scenes.findIndex(({ name }) => name === label) + step];
  if (neighbour) return [{ file, label: neighbour.name }, side];
  const next = chapters[at + step];
  if (!next) return null;
  const last = label !== null && step < 0 ? (next.scenes.at(-1)?.name ?? null) : null;
  return [{ file: next.file, label: last }, label === null ? side : "after"];
}

/** The chapters' files once one of them has been put beside another. */
export function reordered(
  chapters: readonly OutlineChapter[],
  moving: string,
  beside: string,
  side: Side,
): string[] {
  const files = chapters.map(({ file }) => file).filter((file) => file !== moving);
  return files.toSpliced(files.indexOf(beside) + Number(side === "after"), 0, moving);
}
