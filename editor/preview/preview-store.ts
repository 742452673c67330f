import { create } from "zustand";
import type { Pace, Settings, SourceLocation, Status } from "../../engine-runtime/index.ts";
import type { LiveStory } from "../../importer/index.ts";

/** Another version of the story to play, whose lines may have other numbers than the script's. */
export interface PlayedVersion extends Pick<LiveStory, "story" | "sectionTexts"> {
  readonly name: string;
  fromScript(spot: SourceLocation): SourceLocation;
  toScript(spot: SourceLocation): SourceLocation;
  /** Goes back to playing the script. */
  leave(): void;
}

export interface PreviewState {
  readonly status: Status | null;
  /** True after a search, a load or a rollback, when the stage must skip its transitions. */
  readonly isJump: boolean;
  /** What the preview is waiting for, once that takes long enough to show. */
  readonly waiting: { readonly what: string; readonly choicesTried: number | null } | null;
  /** Why nothing is playing. */
  readonly failure: string | null;
  /** What the stage could not show or play. */
  readonly warnings: readonly string[];
  readonly settings: Settings;
  readonly pace: Pace;
  readonly isMuted: boolean;
  readonly version: PlayedVersion | null;
}

export const usePreview = create<PreviewState>(() => ({
  status: null,
  isJump: true,
  waiting: null,
  failure: null,
  warnings: [],
  settings: { seed: 0, language: null, input: "Alex" },
  pace: "manual",
  isMuted: false,
  version: null,
}));

export const playVersion = (version: PlayedVersion | null): void =>
  usePreview.setState({ version });
