import { useEffect, useMemo, useState } from "react";
import {
  type Board,
  type GroupFrame,
  levelAt,
  type MapItem,
  middleOf,
  overlaps,
  type Wire,
} from "../../../graph-model/index.ts";
import { cardsIn, stubsAt, wiresIn } from "./in-area.ts";
import type { Region } from "./region.ts";

/**
 * With more cards than this near the view, the map is one drawn picture. A story with no more is
 * always real cards, until it is seen from afar.
 */
const MOST_CARDS = 130;
const MOUNTED_A_FRAME = 6;
const MOST_WIRES = 400;

/** What lies in a region, found once for it. */
interface Near {
  /** Cards and notes, from the middle outwards. */
  readonly items: readonly MapItem[];
  readonly frames: readonly GroupFrame[];
  readonly wires: readonly Wire[];
}

/** The focus mode has no groups. */
const showsGroups = ({ root }: Board, zoom: number): boolean =>
  levelAt(zoom) === "groups" && (root?.cards.length ?? 0) > 0;

/**
 * Null when the region holds too much for React Flow. While zooming in, the painted map stays until
 * the zoom stops.
 */
function nearIn(board: Board, region: Region, isArriving: boolean): Near | null {
  const { cards, notes, frames, wires } = board;
  if (showsGroups(board, region.zoom)) return null;
  const isSmall = cards.size + notes.size <= MOST_CARDS;
  if (!isSmall && (levelAt(region.zoom) !== "cards" || isArriving)) return null;
  const isNear = (item: MapItem): boolean => isSmall || overlaps(item, region);
  const items: MapItem[] = [
    ...(isSmall ? cards.values() : cardsIn(board, region)),
    ...[...notes.values()].filter(isNear),
  ];
  if (items.length > MOST_CARDS) return null;
  const nearFrames = [...frames.values()].filter(isNear);
  const { x, y } = middleOf(region);
  const distance = (item: MapItem): number => Math.hypot(item.x - x, item.y - y);
  return {
    items: items.sort((a, b) => distance(a) - distance(b)),
    frames: nearFrames,
    wires: isSmall
      ? wires
      : [...wiresIn(board, region), ...stubsAt(board, [...items, ...nearFrames])],
  };
}

export interface Shown {
  /** The cards and notes that React Flow gets. */
  readonly ids: ReadonlySet<string>;
  readonly near: Near | null;
  /** The drawn picture shows, alone or behind cards that are still arriving. */
  readonly painted: boolean;
  /** The groups show in place of the cards. */
  readonly isFar: boolean;
}

/** Hands React Flow what is near the view, a few cards a frame so that none stalls. */
export function useShown(board: Board, region: Region, selected: readonly string[]): Shown {
  const [mounted, setMounted] = useState<ReadonlySet<string>>(new Set());
  const isArriving = mounted.size === 0 && region.passing === true;
  const near = useMemo(() => nearIn(board, region, isArriving), [board, region, isArriving]);
  const wanted = near?.items;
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
  const isFar = showsGroups(board, region.zoom);
  const ids = useMemo(
    () => new Set(isFar ? [] : [...mounted, ...selected.slice(0, MOST_CARDS / 2)]),
    [mounted, selected, isFar],
  );
  return { ids, near, isFar, painted: !isFar && (near === null || missing > mounted.size) };
}

/** The edges of the cards that are shown, and then those that only pass through. */
export function wiresFor(
  near: readonly Wire[],
  ids: ReadonlySet<string>,
  lit: ReadonlySet<string>,
): Wire[] {
  const own: Wire[] = [];
  const passing: Wire[] = [];
  for (const wire of near) {
    if (ids.has(wire.source.id) || (!wire.stub && ids.has(wire.target.id))) own.push(wire);
    else if (!wire.stub || lit.has(wire.target.id)) passing.push(wire);
  }
  return [...own, ...passing.slice(0, MOST_WIRES / 8)].slice(0, MOST_WIRES);
}
