import { useContext } from "react";
import { type Card, headingOf, nameOnCard, summaryOf } from "../../../graph-model/index.ts";
import { useBoard } from "../board/board.ts";
import { isCrowded, showsNameAlone, TextSize } from "./text-size.ts";

interface TitleProps {
  readonly card: Card;
  /** How many letters' room the rest of the card's head always takes. */
  readonly beside: number;
  /** And how many more while it is not crowded. */
  readonly optional: number;
}

export function CardTitle({ card, beside, optional }: TitleProps) {
  const size = useContext(TextSize);
  const { cards } = useBoard.getState().board;
  const { title } = summaryOf(card.node);
  const { name } = card.node;
  const whole = name && name !== title ? `${title} (${name})` : title;
  if (!showsNameAlone(size)) {
    const taken = beside + (isCrowded(size) && !card.broken ? 0 : optional);
    return (
      <span className="card-title grow truncate" title={whole}>
        {headingOf(card, cards, card.width - 18 - taken * size * 0.6, size)}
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
