import { useEffect, useMemo, useState } from "react";
import { middleOf, overlaps, type Rectangle } from "../../../analysis/index.ts";
import type { Board, Piece, Wire } from "../board/board.ts";
import type { Region } from "./camera.ts";

/** With more cards than this near the view, the map is one drawn picture. A story with no more is always real cards. */
const MOST_CARDS = 130;
const LEAST_ZOOM = 0.3;
const MOUNTED_A_FRAME = 6;
const MOST_WIRES = 400;

function wantedIn({ cards, notes }: Board, region: Region): Piece[] | null {
  const isSmall = cards.size + notes.size <= MOST_CARDS;
  if (!isSmall && region.zoom < LEAST_ZOOM) return null;
  const wanted: Piece[] = [];
  for (const pieces of [cards, notes]) {
    for (const piece of pieces.values()) {
      if ((isSmall || overlaps(piece, region)) && wanted.push(piece) > MOST_CARDS) return null;
    }
  }
  const { x, y } = middleOf(region);
  const distance = (piece: Piece): number => Math.hypot(piece.x - x, piece.y - y);
  return wanted.sort((a, b) => distance(a) - distance(b));
}

export interface Shown {
  /** The cards and notes that React Flow gets. */
  readonly ids: ReadonlySet<string>;
  /** The rest is too much for it. */
  readonly far: boolean;
  /** The drawn picture shows, alone or behind cards that are still arriving. */
  readonly painted: boolean;
}

/** Hands React Flow what is near the view, a few cards a frame so that none stalls. */
export function useShown(board: Board, region: Region, selected: readonly string[]): Shown {
  const wanted = useMemo(() => wantedIn(board, region), [board, region]);
  const [mounted, setMounted] = useState<ReadonlySet<string>>(new Set());
  const missing = (wanted ?? []).filter(({ id }) => !mounted.has(id)).length;
  const isSettled = missing === 0 && mounted.size === (wanted?.length ?? 0);
  useEffect(() => {
    if (isSettled) return;
    const frame = requestAnimationFrame(() => {
      const ids = (wanted ?? []).map(({ id }) => id);
      const arriving = ids.filter((id) => !mounted.has(id)).slice(0, MOUNTED_A_FRAME);
      setMounted(new Set([...ids.filter((id) => mounted.has(id)), ...arriving]));
    });
    return () => cancelAnimationFrame(frame);
  }, [wanted, mounted, isSettled]);
  const ids = useMemo(() => new Set([...mounted, ...selected.slice(0, MOST_CARDS / 2)]), [mounted, selected]);
  return { ids, far: wanted === null, painted: wanted === null || missing > mounted.size };
}

export function crosses({ from, to }: Wire, { x, y, width, height }: Rectangle): boolean {
  return (
    Math.max(from.x, to.x) > x &&
    Math.min(from.x, to.x) < x + width &&
    Math.max(from.y, to.y) > y &&
    Math.min(from.y, to.y) < y + height
  );
}

/** The edges of the cards that are shown, and then those that only pass through. */
export function wiresFor(board: Board, ids: ReadonlySet<string>, region: Rectangle, lit: ReadonlySet<string>): Wire[] {
  const [own, passing]: [Wire[], Wire[]] = [[], []];
  const pieces = new Set<Piece | undefined>([...ids].map((id) => board.cards.get(id) ?? board.chapters.get(id)));
  for (const wire of board.wires) {
    if (pieces.has(wire.source) || (!wire.stub && pieces.has(wire.target))) own.push(wire);
    else if (wire.stub ? pieces.has(wire.target) && lit.has(wire.target.id) : crosses(wire, region)) passing.push(wire);
  }
  return [...own, ...passing.slice(0, MOST_WIRES / 8)].slice(0, MOST_WIRES);
}
