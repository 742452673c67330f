import { create } from "zustand";
import { openPanel } from "../workspace/index.ts";
import type { Placed } from "./placing.ts";

interface SuggestionsView {
  /** Oldest first. Their places may be a moment old. */
  readonly all: readonly Placed[];
  readonly selected: string | null;
  /** Whether typing in the screenplay makes suggestions. */
  readonly isSuggesting: boolean;
  /** Whether the preview plays the story with the open suggestions applied. */
  readonly arePlayed: boolean;
}

export const useSuggestions = create<SuggestionsView>(() => ({
  all: [],
  selected: null,
  isSuggesting: false,
  arePlayed: false,
}));

export const isOpen = ({ decision }: Placed): boolean => decision === null;

export function showSuggestion(selected: string): void {
  useSuggestions.setState({ selected });
  openPanel("suggestions");
}
