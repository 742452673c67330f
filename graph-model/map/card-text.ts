import { memoized } from "../collections.ts";
import type { FlowNode } from "../flow/types.ts";
import { type Board, type Card, isCard, type Wire } from "./board.ts";
import { CARD, summaryOf } from "./cards.ts";
import type { Frame, MapItem } from "./frames.ts";
import { nameInLines, shortName, widthOfText } from "./short-names.ts";

export function titleOfItem(item: MapItem): string {
  if (isCard(item)) return summaryOf(item.node).title;
  return "group" in item ? (item as Frame).group.name : "Note";
}

const MOST_NEIGHBOURS = 4;

const namesIn = memoized((cards: Board["cards"]) => {
  const named = [...cards.values()].filter(({ node }) => node.name !== null);
  return {
    names: named.map(({ node }) => node.name as string),
    indexes: new Map(named.map(({ id }, index) => [id, index])),
  };
});

/** The labels that are written just before and after one, which its name must differ from. */
function neighboursOf(cards: Board["cards"], id: string): string[] {
  const { names, indexes } = namesIn(cards);
  const at = indexes.get(id);
  return at === undefined
    ? []
    : names.slice(Math.max(0, at - MOST_NEIGHBOURS), at + MOST_NEIGHBOURS + 1);
}

export const NAME_PADDING = 10;
export const NAME_LINE = 1.12;

/** A label's later lines have no name of their own, so their first words stand for them. */
function nameAlone(node: FlowNode): string {
  const { title, lines } = summaryOf(node);
  const [first] = node.ports;
  if (node.kind === "passage") return lines[0]?.text.replace(/\s+/g, " ") ?? "";
  return node.kind === "branch" && first?.clause ? `if ${first.caption}` : title;
}

/** What a card says when there is room for its name alone. A last line may say that the story ends. */
export function nameOnCard(
  card: Card,
  cards: Board["cards"],
  size: number,
): { lines: string[]; ends: boolean } {
  const { node, width, height, stops, id } = card;
  const room = Math.max(1, Math.floor((height - 4) / (size * NAME_LINE)));
  const ends = stops.includes("End");
  const lines = Math.min(3, room - Number(ends));
  if (lines < 1 || height < size) return { lines: [], ends };
  const shape = { room: width - 2 * NAME_PADDING, size, lines };
  return { lines: nameInLines(nameAlone(node), neighboursOf(cards, id), shape), ends };
}

/** A card's title in one line. */
export function headingOf(card: Card, cards: Board["cards"], room: number, size: number): string {
  const { title } = summaryOf(card.node);
  const fits = (text: string): boolean => widthOfText(text, size) <= room;
  return fits(title) ? title : shortName(title.slice(0, 160), neighboursOf(cards, card.id), fits);
}

export interface Chip {
  /** Its edge, or for the count of those that did not fit, the first of them. */
  readonly wire: Wire;
  readonly text: string;
  /** All that it stands for, in full. */
  readonly title: string;
}

export const CHIP_PADDING = 6;
const MOST_CHIPS = 2;

/** The chips along a card's foot: one for each target, and a count of those that do not fit. */
export function chipsFor(stubs: readonly Wire[], size: number): Chip[] {
  const wires = [...new Map(stubs.map((wire) => [wire.target.id, wire])).values()].sort(
    (a, b) => Number(a.edge.returns) - Number(b.edge.returns),
  );
  const names = wires.map(({ target }) => titleOfItem(target));
  const shown = Math.min(wires.length, size > 16 ? 1 : MOST_CHIPS);
  const rest = wires[shown];
  const count = `+${wires.length - shown}`;
  const padding = 2 * CHIP_PADDING + 3;
  const room = (CARD.width - 8 - (rest ? widthOfText(count, size) + padding : 0)) / shown - padding;
  const chips = wires.slice(0, shown).map((wire, index): Chip => {
    const mark = wire.edge.returns || wire.edge.kind === "screen" ? "" : "→ ";
    const name = names[index] ?? "";
    const fits = (text: string): boolean => widthOfText(mark + text, size) <= room;
    return { wire, text: mark + shortName(name, names, fits), title: name };
  });
  return rest
    ? [...chips, { wire: rest, text: count, title: names.slice(shown).join(", ") }]
    : chips;
}
