import {
  type DraftChoice,
  narration,
  note,
  type Piece,
  type Scene,
  type StoryDraft,
  unconverted,
  type Words,
} from "./shape.ts";

export interface Heading {
  readonly kind: "heading";
  readonly title: string;
  /** The lesser, the more it holds. */
  readonly depth: number;
}

/** What a draft that is read from top to bottom is made of. */
export type Item =
  | Piece
  | Heading
  | { readonly kind: "synopsis"; readonly text: string }
  /** A line that is only a link to a heading, by the anchor that Markdown gives it. */
  | { readonly kind: "link"; readonly words: Words; readonly anchor: string };

interface Part {
  readonly heading: Heading | null;
  readonly items: Exclude<Item, Heading>[];
}

const anchorOf = (title: string): string => title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function partsOf(items: readonly Item[]): Part[] {
  const parts: Part[] = [{ heading: null, items: [] }];
  for (const item of items) {
    if (item.kind === "heading") parts.push({ heading: item, items: [] });
    else parts.at(-1)?.items.push(item);
  }
  return parts;
}

/** Links in a row are one menu. Whatever does not end in a menu goes on to the next scene. */
function piecesOf({ items }: Part, ids: ReadonlyMap<string, string>, next: string | null): Piece[] {
  const pieces: Piece[] = [];
  const choices: DraftChoice[] = [];
  for (const item of items) {
    if (item.kind === "synopsis") continue;
    const scene = item.kind === "link" ? ids.get(anchorOf(item.anchor)) : undefined;
    if (item.kind !== "link") pieces.push(item);
    else if (scene === undefined)
      pieces.push(narration(item.words), unconverted("a link to no heading", `#${item.anchor}`));
    else choices.push({ words: item.words, condition: null, pieces: [{ kind: "jump", scene }] });
  }
  if (choices.length > 0) return [...pieces, { kind: "menu", choices }];
  return next === null ? pieces : [...pieces, { kind: "jump", scene: next }];
}

/**
 * Makes a scene of each heading. A first heading above all others is the title. Where several
 * headings hold lesser ones, they are chapters.
 */
export function draftOfItems(
  items: readonly Item[],
  statedTitle: string | null = null,
): StoryDraft {
  const [top, ...headed] = partsOf(items) as [Part, ...Part[]];
  const depthOf = (part: Part | undefined): number => part?.heading?.depth ?? 0;
  const [first, ...others] = headed;
  const isTitled =
    first?.heading &&
    statedTitle === null &&
    depthOf(first) === 1 &&
    others.length > 0 &&
    others.every((part) => depthOf(part) > 1);
  const title = isTitled ? first.heading.title : statedTitle;
  const opening = isTitled
    ? { heading: null, items: [...top.items, note(first.heading.title), ...first.items] }
    : top;
  const parts = isTitled ? others : headed;
  const least = parts.reduce((depth, part) => Math.min(depth, depthOf(part)), Infinity);
  const chapters = parts.filter((part) => depthOf(part) === least);
  const hasChapters = chapters.length > 1 && chapters.length < parts.length;

  const ids = new Map(
    parts.map((part, at) => [anchorOf(part.heading?.title ?? ""), String(at)] as const).reverse(),
  );
  const linked = new Set(
    items.flatMap((item) => (item.kind === "link" ? (ids.get(anchorOf(item.anchor)) ?? []) : [])),
  );
  // A scene that a choice leads to is not also what its rival runs on into.
  const after = (at: number): string | null =>
    at + 1 < parts.length && !(linked.has(String(at)) && linked.has(String(at + 1)))
      ? String(at + 1)
      : null;
  const synopsisOf = (part: Part): string[] =>
    part.items.flatMap((item) => (item.kind === "synopsis" ? [item.text] : []));
  const scenes = parts.map(
    (part, at): Scene => ({
      id: String(at),
      title: part.heading?.title ?? "",
      synopsis: synopsisOf(part),
      pieces: piecesOf(part, ids, after(at)),
      chapter: hasChapters && depthOf(part) === least ? part.heading?.title : undefined,
    }),
  );
  return {
    title,
    opening: [...synopsisOf(opening).map(note), ...piecesOf(opening, ids, after(-1))],
    scenes,
    variables: new Map(),
    leftovers: [],
  };
}
