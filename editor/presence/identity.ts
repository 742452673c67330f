import { create } from "zustand";
import { persist } from "zustand/middleware";
import type { Author } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";

/** Each is dark enough to carry white text. */
export const PERSON_COLORS = {
  Blue: "#2563eb",
  Pink: "#c2256e",
  Green: "#15803d",
  Orange: "#c2410c",
  Violet: "#7c3aed",
  Teal: "#0e7490",
  Red: "#dc2626",
  Olive: "#857000",
} as const;

export const LONGEST_NAME = 40;

type Appearance = Omit<Author, "id">;

interface Identity extends Appearance {
  /** Whether the person has been asked for a name, and so whether `name` and `color` are theirs. */
  readonly asked: boolean;
}

/** Who this browser's user is to their teammates. There are no accounts, so it is what they say. */
export const useIdentity = create(
  persist<Identity>(() => ({ name: "", color: PERSON_COLORS.Blue, asked: false }), {
    name: "forkline.me",
  }),
);

export function me(): Appearance {
  const { name, color } = useIdentity.getState();
  return { name, color };
}

export const authorIn = ({ info }: ProjectSession): Author => ({ ...me(), id: info.person });

/** A colour comes from someone else's browser, and goes into a style. */
export const safeColor = (color: unknown): string =>
  typeof color === "string" && /^#[\da-f]{6}$/i.test(color) ? color : "#5b626c";
