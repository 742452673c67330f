import {
  type Board,
  type Card,
  captionOf,
  cutToWidth,
  ENTRY_Y,
  type GroupFrame,
  headingOf,
  levelAt,
  listsPorts,
  NAME_LINE,
  NAME_PADDING,
  nameOnCard,
  portY,
  summaryOf,
  textSizeAt,
  toneOfGroup,
} from "../../../graph-model/index.ts";

/** Shortening a name costs more than drawing it, and panning draws the same cards again. */
const names = new WeakMap<Card, ReturnType<typeof nameOnCard> & { size: number }>();

/** The painted map's words, at the size that the cards have them. */
export function paintText(
  context: CanvasRenderingContext2D,
  { board, resolveColor }: { board: Board; resolveColor: (name: string) => string },
  { cards, frames }: { cards: readonly Card[]; frames: readonly GroupFrame[] },
  zoom: number,
): void {
  const size = textSizeAt(zoom);
  const setFont = (weight: number, color: string): void => {
    context.font = `${weight} ${size}px "Inter Variable", sans-serif`;
    context.fillStyle = resolveColor(color);
  };
  for (const { x, y, width, group, collapsed } of frames) {
    const name = cutToWidth(group.name, width - 40, size);
    setFont(600, collapsed ? "surface" : group.color ? `${group.color}-soft` : "frame");
    context.fillRect(x + 12, y + 6, context.measureText(name).width + 16, size * 1.3);
    context.fillStyle = resolveColor(toneOfGroup(group));
    context.fillText(name, x + 20, y + 6 + size * 0.65);
  }
  if (levelAt(zoom) === "cards") {
    setFont(600, "text");
    for (const card of cards)
      context.fillText(
        headingOf(card, board.cards, card.width - 24, size),
        card.x + 12,
        card.y + ENTRY_Y,
      );
    setFont(400, "text-muted");
    for (const { node, x, y, width } of cards) {
      const rows = listsPorts(node)
        ? node.ports.map((port) => ({ text: captionOf(port), top: portY(node, port.id) }))
        : summaryOf(node)
            .lines.slice(0, 1)
            .map(({ text }) => ({ text, top: 52 }));
      for (const { text, top } of rows)
        context.fillText(cutToWidth(text, width - 24, size), x + 12, y + top);
    }
    return;
  }
  for (const isLabel of [true, false]) {
    setFont(isLabel ? 600 : 400, isLabel ? "text" : "text-muted");
    for (const card of cards.filter(({ node }) => (node.name !== null) === isLabel)) {
      const known = names.get(card);
      const name = known?.size === size ? known : { ...nameOnCard(card, board.cards, size), size };
      names.set(card, name);
      const lines = name.ends ? [...name.lines, "End"] : name.lines;
      for (const [index, line] of lines.entries()) {
        const y = card.y + card.height / 2 + (index - (lines.length - 1) / 2) * size * NAME_LINE;
        const isEnd = index === name.lines.length;
        if (isEnd) context.fillStyle = resolveColor("red");
        context.fillText(line, card.x + NAME_PADDING, y);
        if (isEnd) context.fillStyle = resolveColor(isLabel ? "text" : "text-muted");
      }
    }
  }
}
