import { createContext } from "react";
import { CARDS_ZOOM, textSizeAt } from "../../../graph-model/index.ts";

/** The size of cards' text in the map's units, which grows as the map shrinks. */
export const TextSize = createContext(textSizeAt(1));

export const showsNameAlone = (size: number): boolean => size > textSizeAt(CARDS_ZOOM);
