import { create } from "zustand";
import type {
  FlowEdge,
  FlowNode,
  Marks,
  Note,
  Point,
  Rectangle,
  Symbols,
} from "../../../graph-model/index.ts";

/** A card, a note or a chapter. */
export interface MapItem extends Rectangle {
  readonly id: string;
}

export interface Card extends MapItem {
  readonly node: FlowNode;
  readonly chapter: string;
  readonly marks: Marks | undefined;
  /** For each port, what it says if the story stops there. */
  readonly stops: readonly (string | null)[];
  /** Its section has a syntax error. */
  readonly broken: boolean;
}

export interface Link {
  readonly edge: FlowEdge;
  /** Counts a port's calls from 1. */
  readonly rank: number;
}

export interface Wire extends Link {
  readonly source: MapItem;
  readonly target: MapItem;
  readonly from: Point;
  readonly to: Point;
  readonly stub: boolean;
}

export interface Chapter extends MapItem {
  readonly file: string;
  readonly cards: readonly Card[];
  readonly collapsed: boolean;
}

export interface PlacedNote extends MapItem {
  readonly note: Note;
}

/** What the map shows. A card keeps its identity for as long as it looks the same. */
export interface Board {
  readonly cards: ReadonlyMap<string, Card>;
  readonly wires: readonly Wire[];
  readonly chapters: ReadonlyMap<string, Chapter>;
  readonly notes: ReadonlyMap<string, PlacedNote>;
  readonly bounds: Rectangle;
}

interface BoardState {
  readonly board: Board;
  /**
   * Every card at its stored place, those that a collapsed chapter or the focus mode hides
   * included.
   */
  readonly allCards: ReadonlyMap<string, Card>;
  readonly symbols: Symbols | null;
  readonly layingOut: boolean;
}

export const useBoard = create<BoardState>(() => ({
  board: {
    cards: new Map(),
    wires: [],
    chapters: new Map(),
    notes: new Map(),
    bounds: { x: 0, y: 0, width: 0, height: 0 },
  },
  allCards: new Map(),
  symbols: null,
  layingOut: true,
}));

export const chapterId = (file: string): string => `chapter~${file}`;

export function itemOf({ cards, notes, chapters }: Board, id: string): MapItem | undefined {
  return cards.get(id) ?? notes.get(id) ?? chapters.get(id);
}

export function itemsOf(ids: readonly string[]): MapItem[] {
  const { board } = useBoard.getState();
  return ids.flatMap((id) => itemOf(board, id) ?? []);
}

export function itemAt({ x, y }: Point): MapItem | undefined {
  const { cards, notes, chapters } = useBoard.getState().board;
  const closed = [...chapters.values()].filter(({ collapsed }) => collapsed);
  return [...closed, ...cards.values(), ...notes.values()].findLast(
    (item) => item.x <= x && x <= item.x + item.width && item.y <= y && y <= item.y + item.height,
  );
}
