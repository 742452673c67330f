import type { Color, Point } from "../../document.ts";
import type { Rectangle } from "../geometry.ts";

export type MapTone = Color | "accent" | "neutral";

/** The editor's light theme, for pictures that leave it. On screen, the names are its tokens. */
const INKS = {
  bg: "#ffffff",
  surface: "#ffffff",
  frame: "#f3f2ed",
  border: "#e2e0da",
  "border-strong": "#c4c2ba",
  port: "#8a93a3",
  text: "#1d232b",
  "text-muted": "#5b626c",
  neutral: "#5b626c",
  accent: "#0b6f68",
  red: "#b92a2a",
  orange: "#a04a08",
  yellow: "#7d6000",
  green: "#23702f",
  blue: "#215cc4",
  purple: "#7740c2",
  "neutral-soft": "#f1f0ec",
  "accent-soft": "#e1f1ee",
  "red-soft": "#fbdcd9",
  "orange-soft": "#fde6cc",
  "yellow-soft": "#fbf0bd",
  "green-soft": "#d8efd8",
  "blue-soft": "#dce7fc",
  "purple-soft": "#eadffb",
} as const;

export type Ink = keyof typeof INKS | `#${string}`;

/** A part of a drawing, as SVG has it. The editor makes elements of these, and export makes text. */
export interface Shape {
  readonly tag: "rect" | "path" | "text";
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly fill: Ink | "none";
  readonly stroke?: Ink | undefined;
  readonly text?: string;
}

interface Stroke {
  readonly stroke?: Ink | undefined;
  readonly width?: number;
  readonly dashes?: string | undefined;
}

const tenths = (value: number): number => Math.round(value * 10) / 10;

export function box(area: Rectangle, fill: Ink, radius: number, line: Stroke = {}): Shape {
  const attributes = {
    x: tenths(area.x),
    y: tenths(area.y),
    width: tenths(area.width),
    height: tenths(area.height),
    rx: radius,
    strokeWidth: line.width,
    strokeDasharray: line.dashes,
  };
  return { tag: "rect", attributes, fill, stroke: line.stroke };
}

export function line(d: string, { stroke, width, dashes }: Stroke): Shape {
  const attributes = { d, strokeWidth: width, strokeDasharray: dashes || undefined };
  return { tag: "path", attributes, fill: "none", stroke };
}

export const filled = (d: string, fill: Ink): Shape => ({ tag: "path", attributes: { d }, fill });

/** Many rectangles as one path. */
export const outlineOf = (areas: readonly Rectangle[]): string =>
  areas
    .map(({ x, y, width, height }) => {
      const across = Math.max(1, tenths(width));
      return `M${tenths(x)},${tenths(y)}h${across}v${Math.max(1, tenths(height))}h${-across}z`;
    })
    .join("");

/** `at` is the left end of the line's middle. */
export function words(text: string, at: Point, size: number, fill: Ink, isBold = false): Shape {
  const attributes = {
    x: tenths(at.x),
    y: tenths(at.y + size * 0.35),
    fontSize: size,
    fontWeight: isBold ? 600 : undefined,
  };
  return { tag: "text", attributes, fill, text };
}

const escaped = (text: string): string =>
  text
    .toWellFormed()
    .replace(/[\p{Cc}\ufffe\uffff]/gu, " ")
    .replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function printShape({ tag, attributes, fill, stroke, text }: Shape): string {
  const color = (ink: string | undefined): string | undefined =>
    INKS[ink as keyof typeof INKS] ?? ink;
  const printed = Object.entries({ ...attributes, fill: color(fill), stroke: color(stroke) })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name.replace(/[A-Z]/, "-$&").toLowerCase()}="${value}"`)
    .join("");
  return text === undefined ? `<${tag}${printed}/>` : `<${tag}${printed}>${escaped(text)}</${tag}>`;
}
