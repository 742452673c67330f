import { PAIRED_TAGS, type Range, type TextTag, tagsIn } from "../../../graph-model/index.ts";
import type { Splice } from "../../../importer/index.ts";

/** An opening tag and the one that closes it. */
export interface TagPair {
  readonly open: TextTag;
  readonly close: TextTag;
}

export function tagPairs(text: string): TagPair[] {
  const opened: TextTag[] = [];
  const pairs: TagPair[] = [];
  for (const tag of text.includes("{") ? tagsIn(text, "{") : []) {
    const open = tag.closes && opened.at(-1)?.name === tag.name ? opened.pop() : undefined;
    if (open) pairs.push({ open, close: tag });
    else if (!tag.closes && (PAIRED_TAGS.has(tag.name) || text.includes(`{/${tag.name}}`)))
      opened.push(tag);
  }
  return pairs.sort((a, b) => a.open.from - b.open.from);
}

const encloses = ({ open, close }: TagPair, at: number): boolean =>
  open.to <= at && at <= close.from;

/** What closes the tags that are open at the end of `head`, and what opens them again. */
export function tagsAcross(head: string, tail: string): { open: string; close: string } {
  const text = head + tail;
  const pairs = tagPairs(text).filter((pair) => encloses(pair, head.length));
  return {
    open: pairs.map(({ open }) => text.slice(open.from, open.to)).join(""),
    close: pairs.reduceRight((closing, { close }) => `${closing}{/${close.name}}`, ""),
  };
}

/** A part of a line that can stand alone, as it has both ends of each of its tags. */
export function balancedSlice(text: string, from: number, to = text.length): string {
  const across = (at: number) => tagsAcross(text.slice(0, at), text.slice(at));
  const words = text.slice(from, to);
  return words && across(from).open + words + across(to).close;
}

const nameOf = (tag: string): string => tag.replace(/=.*/s, "");

/** The pair of some tag that holds all of a range, or whose tags are the range's own ends. */
export function pairAround(text: string, { from, to }: Range, tag: string): TagPair | undefined {
  return tagPairs(text).findLast(
    ({ open, close }) =>
      text.slice(open.from, open.to) === `{${tag}}` &&
      ((open.to <= from && to <= close.from) ||
        (open.from <= from && from <= open.to && close.from <= to && to <= close.to)),
  );
}

const insertion = (at: number, insert: string): Splice => ({ from: at, to: at, insert });
const removal = ({ from, to }: Range): Splice => ({ from, to, insert: "" });

/** The changes that put a range in a tag. Tags must nest, so it is cut where others cross it. */
export function tagging(text: string, { from, to }: Range, tag: string): Splice[] {
  if (from === to) return [insertion(from, `{${tag}}`), insertion(to, `{/${nameOf(tag)}}`)];
  const isInside = (one: Range): boolean => from <= one.from && one.to <= to;
  const pairs = tagPairs(text);
  const crossing = pairs
    .filter(({ open, close }) => isInside(open) !== isInside(close))
    .map(({ open, close }) => (isInside(open) ? open : close))
    .sort((a, b) => a.from - b.from);
  const starts = [from, ...crossing.map((one) => one.to)];
  const added = starts.flatMap((start, at) => {
    const end = crossing[at]?.from ?? to;
    return start < end ? [insertion(start, `{${tag}}`), insertion(end, `{/${nameOf(tag)}}`)] : [];
  });
  const replaced = pairs
    .filter(({ open, close }) => open.name === nameOf(tag) && isInside(open) && isInside(close))
    .flatMap(({ open, close }) => [removal(open), removal(close)]);
  return [...added, ...replaced].sort((a, b) => a.from - b.from || a.to - b.to);
}

/** The changes that take a range out of the pair of tags around it. */
export function untagging(text: string, { from, to }: Range, pair: TagPair): Splice[] {
  const { open, close } = pair;
  const inner = text.slice(open.to, close.from);
  // The tags inside the pair that are open at a cut close before it and open again after it.
  const cut = (at: number, tag: TextTag): Splice => {
    const across = tagsAcross(inner.slice(0, at - open.to), inner.slice(at - open.to));
    return insertion(at, across.close + text.slice(tag.from, tag.to) + across.open);
  };
  return [
    from <= open.to ? removal(open) : cut(from, close),
    to >= close.from ? removal(close) : cut(to, open),
  ];
}
