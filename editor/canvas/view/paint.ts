import {
  type Board,
  type Card,
  COLORS,
  type Coloring,
  EDGE_STYLES,
  edgePath,
  groupBy,
  KIND_TONES,
  type MapItem,
  overlaps,
  type Wire,
} from "../../../graph-model/index.ts";
import { edgeId, type Overlay } from "../../workspace/index.ts";
import { cardsIn, wiresIn } from "./in-area.ts";
import { paintBoxes } from "./paint-boxes.ts";
import { paintText } from "./paint-text.ts";
import type { Region } from "./region.ts";

const TOKENS = [
  ...[
    "bg",
    "surface",
    "surface-raised",
    "border",
    "border-strong",
    "text",
    "text-muted",
    "frame",
    "surface-sunken",
    "danger",
    "warning",
    "success",
  ],
  ...[...COLORS, "accent"].flatMap((name) => [name, `${name}-soft`]),
];

/**
 * Turns the name of a design token into a colour that a canvas can use. Anything else is a colour
 * already.
 */
export type ResolveColor = (name: string) => string;

export function readThemeColors(within: HTMLElement): ResolveColor {
  const probes = TOKENS.map((name) => {
    const probe = within.appendChild(document.createElement("span"));
    probe.style.color = `var(--${name})`;
    return probe;
  });
  const colors = new Map(
    probes.map((probe, index) => [TOKENS[index], getComputedStyle(probe).color]),
  );
  for (const probe of probes) probe.remove();
  return (name) =>
    colors.get(
      name === "neutral" ? "text-muted" : name === "neutral-soft" ? "surface-sunken" : name,
    ) ?? name;
}

export interface Scene {
  readonly board: Board;
  readonly resolveColor: ResolveColor;
  readonly selected: readonly string[];
  readonly overlays: readonly Overlay[];
  readonly coloring: Coloring;
}

type Context2D = CanvasRenderingContext2D;

function paintWires(
  context: Context2D,
  { board, resolveColor, overlays }: Scene,
  region: Region,
): void {
  const marked = overlays.flatMap(({ edges }) => (edges?.size ? [edges] : []));
  const toneOf = ({ edge }: Wire): string | undefined =>
    marked.findLast((edges) => edges.has(edgeId(edge)))?.get(edgeId(edge));
  const seen = wiresIn(board, region);
  for (const wires of groupBy(seen, (wire) => toneOf(wire) ?? wire.edge.kind).values()) {
    const first = wires[0] as Wire;
    const tone = toneOf(first);
    const path = new Path2D(
      wires.map((wire) => edgePath(wire.from, wire.to, board.lanes.of(wire))).join(""),
    );
    context.strokeStyle = tone ? resolveColor(tone) : EDGE_STYLES[first.edge.kind].color;
    // A line one pixel wide takes the rasteriser's fast path.
    context.lineWidth = (tone ? 2.5 : 0.8) / region.zoom / devicePixelRatio;
    context.stroke(path);
  }
}

function fillOf({ id, node }: Card, { toneOf, isLens }: Coloring, solid: boolean): string {
  if (solid) return toneOf(id) ?? (node.kind === "missing" && !isLens ? "red" : "border-strong");
  const tone = toneOf(id) ?? (isLens ? undefined : KIND_TONES[node.kind]);
  return tone ? `${tone}-soft` : "surface";
}

/** The cards that are selected or that an overlay points out, each with a colour. */
export function markedCards({
  overlays,
  selected,
}: Pick<Scene, "overlays" | "selected">): Map<string, string> {
  const marked = new Map<string, string>();
  for (const { nodes } of overlays) {
    for (const [id, { ring, badge }] of nodes ?? []) {
      const color = ring ?? badge?.color ?? (badge?.tone === "danger" ? "danger" : null);
      if (color) marked.set(id, color);
    }
  }
  for (const id of selected) marked.set(id, "accent");
  return marked;
}

function paintMarks(context: Context2D, scene: Scene, region: Region): void {
  const { board, resolveColor } = scene;
  for (const [id, color] of markedCards(scene)) {
    const item = board.cards.get(id) ?? board.notes.get(id);
    if (item && overlaps(item, region))
      paintBoxes(context, region, [item], resolveColor(color), Math.round(2 * devicePixelRatio));
  }
}

/**
 * Draws a region of the map over a whole canvas. A `plain` one has only boxes.
 */
export function paint(
  canvas: HTMLCanvasElement,
  scene: Scene,
  region: Region,
  { plain = false } = {},
): void {
  const { board, resolveColor } = scene;
  const { zoom } = region;
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) return;
  const scale = zoom * devicePixelRatio;
  const width = Math.round(region.width * scale);
  const height = Math.round(region.height * scale);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(scale, 0, 0, scale, -region.x * scale, -region.y * scale);
  context.textBaseline = "middle";
  const fill = <Kind extends MapItem>(
    items: Iterable<Kind>,
    colorOf: (item: Kind) => string,
  ): void => {
    for (const [color, alike] of groupBy(items, colorOf))
      paintBoxes(context, region, alike, resolveColor(color));
  };
  fill([{ id: "", ...region }], () => (plain ? "surface-raised" : "bg"));
  const frames = [...board.frames.values()].filter((frame) => overlaps(frame, region));
  for (const frame of frames) {
    const { collapsed, group } = frame;
    if (!plain) paintBoxes(context, region, [frame], resolveColor("border-strong"), 1);
    fill([frame], () =>
      collapsed && !plain ? "surface" : group.color ? `${group.color}-soft` : "frame",
    );
  }
  if (!plain) paintWires(context, scene, region);

  const cards = cardsIn(board, region);
  if (!plain) paintBoxes(context, region, cards, resolveColor("border-strong"), 1);
  paintMarks(context, scene, region);
  fill(cards, (card) => fillOf(card, scene.coloring, plain));
  fill(board.notes.values(), ({ note }) => `${note.color ?? "yellow"}${plain ? "" : "-soft"}`);
  if (!plain) paintText(context, scene, { cards, frames }, zoom);
}
