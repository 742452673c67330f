import { createContext } from "react";
import { CARDS_ZOOM, textSizeAt } from "../../../graph-model/index.ts";

/** The size of cards' text in the map's units, which grows as the map shrinks. */
export const TextSize = createContext(textSizeAt(1));

export const showsNameAlone = (size: number): boolean => size > textSizeAt(CARDS_ZOOM);

/** Text this large leaves no room for a card's icon and remark, which cards.css then hides. */
export const isCrowded = (size: number): boolean => size > textSizeAt(0.7);
