import { useContext } from "react";
import { type Card, headingOf, nameOnCard, summaryOf } from "../../../graph-model/index.ts";
import { useBoard } from "../board/board.ts";
import { showsNameAlone, TextSize } from "./text-size.ts";

/** `beside` is how many letters' room the rest of the card's head takes. */
export function CardTitle({ card, beside }: { card: Card; beside: number }) {
  const size = useContext(TextSize);
  const { cards } = useBoard.getState().board;
  const { title } = summaryOf(card.node);
  const { name } = card.node;
  const whole = name && name !== title ? `${title} (${name})` : title;
  if (!showsNameAlone(size)) {
    return (
      <span className="card-title grow truncate" title={whole}>
        {headingOf(card, cards, card.width - 18 - beside * size * 0.6, size)}
      </span>
    );
  }
  const { lines, ends } = nameOnCard(card, cards, size);
  return (
    <span className="card-title grow" title={whole}>
      {lines.join("\n")}
      {ends && <span className="card-end">End</span>}
    </span>
  );
}
