import { type Markup, type Range, readMarkup } from "../../graph-model/index.ts";

/** A line as players read it, and where each part of it is in the engine's text. */
export interface ShownText {
  /** Without escapes and styling tags. Fields, and tags that take up room, are as written. */
  readonly text: string;
  /** The stretches of the engine's text that it is made of. An escape gives one character. */
  readonly parts: readonly (Range & { readonly isEscape?: true })[];
  /** The fields and tags in `text`. They are not words, and can only be changed whole. */
  readonly code: readonly Range[];
}

const TAKES_ROOM = new Set(["p", "space", "vspace", "image", "clear"]);

const isCode = (markup: Markup): boolean =>
  markup.kind === "field" ||
  markup.kind === "tag" ||
  (markup.kind === "format" && markup.name !== null);

/** `marks` are those that mean something in this text, of `%[{`. */
export function shownText(value: string, marks: string): ShownText {
  const parts: ShownText["parts"][number][] = [];
  const code: Range[] = [];
  let text = "";
  let done = 0;
  const copyUpTo = (end: number): void => {
    parts.push({ from: done, to: end });
    text += value.slice(done, end);
    done = end;
  };
  for (const markup of readMarkup(value, marks)) {
    const { from, to } = markup;
    copyUpTo(from);
    if (markup.kind === "escape") {
      parts.push({ from, to, isEscape: true });
      text += value[from];
    } else if (markup.kind !== "tag" || TAKES_ROOM.has(markup.name)) {
      if (isCode(markup)) code.push({ from: text.length, to: text.length + to - from });
      copyUpTo(to);
    }
    done = to;
  }
  copyUpTo(value.length);
  return { text, parts, code };
}

/** For each character of a shown text, its place in the engine's text. */
const sourcesOf = ({ parts }: ShownText): Range[] =>
  parts.flatMap(({ from, to, isEscape }) =>
    isEscape
      ? { from, to }
      : Array.from({ length: to - from }, (_, at) => ({ from: from + at, to: from + at + 1 })),
  );

/** Whether a stretch of shown text starts or ends inside a field or a tag. */
export const cutsCode = ({ code }: ShownText, { from, to }: Range): boolean =>
  code.some((part) => [from, to].some((edge) => part.from < edge && edge < part.to));

/**
 * The change to the engine's text that puts `insert` in the place of some shown text. The styling
 * tags within it follow the new words, so that each pair stays whole.
 */
export function replaceShown(
  value: string,
  shown: ShownText,
  { from, to }: Range,
  insert: string,
): Range & { insert: string } {
  const sources = sourcesOf(shown);
  const covered = sources.slice(from, to);
  const start = sources[from]?.from ?? value.length;
  const tags = covered.map((source, at) => value.slice(covered[at - 1]?.to ?? start, source.from));
  return { from: start, to: covered.at(-1)?.to ?? start, insert: insert + tags.join("") };
}
