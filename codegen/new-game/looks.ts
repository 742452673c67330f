import type { LookName } from "./choices.ts";

/** A title picture: a sky, a sun or moon, and ridges from the farthest to the nearest. */
export interface Landscape {
  /** From the top down to the horizon. */
  readonly sky: readonly string[];
  /** Its place is in shares of the picture, and its radius a share of the shorter side. */
  readonly disc: { x: number; y: number; radius: number; color: string };
  readonly hasStars: boolean;
  readonly outline: "hills" | "peaks" | "towers";
  readonly ridges: readonly string[];
}

export interface Look {
  readonly accent: string;
  readonly text: string;
  readonly muted: string;
  readonly panel: string;
  readonly titleColor: string;
  readonly isRounded: boolean;
  readonly landscape: Landscape;
}

export const LOOKS: Readonly<Record<LookName, Look>> = {
  dusk: {
    accent: "#f4c87a",
    text: "#f5f1e8",
    muted: "#aab2c8",
    panel: "#151a2e",
    titleColor: "#fff6e3",
    isRounded: true,
    landscape: {
      sky: ["#111836", "#2f3466", "#84587f", "#f0a479"],
      disc: { x: 0.72, y: 0.57, radius: 0.075, color: "#ffe6b3" },
      hasStars: true,
      outline: "hills",
      ridges: ["#8a5d80", "#5c4670", "#383459", "#1f2240"],
    },
  },
  paper: {
    accent: "#a63d26",
    text: "#2b2622",
    muted: "#6b6157",
    panel: "#faf5ea",
    titleColor: "#2b2622",
    isRounded: false,
    landscape: {
      sky: ["#e9dfc9", "#f1e9d6", "#f6efdf"],
      disc: { x: 0.24, y: 0.5, radius: 0.085, color: "#c9533a" },
      hasStars: false,
      outline: "peaks",
      ridges: ["#c4c0b0", "#9a9d93", "#69726f", "#3b4547"],
    },
  },
  blossom: {
    accent: "#b8336a",
    text: "#41303f",
    muted: "#7a6377",
    panel: "#fff8fb",
    titleColor: "#5a2b52",
    isRounded: true,
    landscape: {
      sky: ["#aed6f2", "#dcdcf5", "#fbdbe6", "#fff0dc"],
      disc: { x: 0.3, y: 0.55, radius: 0.07, color: "#fffdf4" },
      hasStars: false,
      outline: "hills",
      ridges: ["#efc3dc", "#e6a3c6", "#cf83b2", "#9f6a9f"],
    },
  },
  neon: {
    accent: "#4ff0e0",
    text: "#eef2ff",
    muted: "#a09cc9",
    panel: "#0e0a20",
    titleColor: "#b9fff7",
    isRounded: false,
    landscape: {
      sky: ["#07051a", "#1d0f45", "#5c1a73", "#d6368a"],
      disc: { x: 0.5, y: 0.6, radius: 0.17, color: "#ff9a76" },
      hasStars: true,
      outline: "towers",
      ridges: ["#6d1f78", "#41175f", "#231042", "#100926"],
    },
  },
};
