import { useRef } from "react";
import { create } from "zustand";
import {
  type Board,
  type Card,
  type MapItem,
  type Point,
  plainBoard,
  type Structure,
  type Symbols,
} from "../../../graph-model/index.ts";

interface BoardState {
  readonly board: Board;
  /** Every card at its stored place, those that a folded group or the focus mode hides included. */
  readonly allCards: ReadonlyMap<string, Card>;
  readonly structure: Structure | null;
  readonly symbols: Symbols | null;
  readonly layingOut: boolean;
}

export const useBoard = create<BoardState>(() => ({
  board: plainBoard({ cards: new Map(), edges: [] }),
  allCards: new Map(),
  structure: null,
  symbols: null,
  layingOut: true,
}));

/** The board as it was when something last moved. Writing lines does not make it a new one. */
export function useLaidOut(board: Board): Board {
  const last = useRef(board);
  if (last.current.wires !== board.wires) last.current = board;
  return last.current;
}

export function itemOf({ cards, notes, frames }: Board, id: string): MapItem | undefined {
  return cards.get(id) ?? notes.get(id) ?? frames.get(id);
}

export function itemsOf(ids: readonly string[]): MapItem[] {
  const { board } = useBoard.getState();
  return ids.flatMap((id) => itemOf(board, id) ?? []);
}

export const holds = (item: MapItem, { x, y }: Point): boolean =>
  item.x <= x && x <= item.x + item.width && item.y <= y && y <= item.y + item.height;

export function itemAt(point: Point): MapItem | undefined {
  const { cards, notes, frames } = useBoard.getState().board;
  const folded = [...frames.values()].filter(({ collapsed }) => collapsed);
  return [...folded, ...cards.values(), ...notes.values()].findLast((item) => holds(item, point));
}
