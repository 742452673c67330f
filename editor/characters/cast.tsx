import "./cast.css";
import {
  type CharacterInfo,
  type Story,
  symbolsOf,
  withoutFields,
  withoutTags,
} from "../../graph-model/index.ts";

/** Light enough to read on the dark box that games show dialogue in. */
const COLORS = ["#7fc8ff", "#ffb46b", "#9fe0a0", "#ff9fb8", "#c9adff", "#f0dc78", "#78e0d4"];

export const nextColor = (story: Story): string =>
  COLORS[symbolsOf(story).characters.size % COLORS.length] ?? "";

/** The shown name, or the variable's name if the shown one is only known during play. */
export function nameOf({ shownName, name }: CharacterInfo): string {
  const shown = shownName ?? "";
  return withoutTags(withoutFields(shown)).trim() === "" ? name : withoutTags(shown);
}

/** The engine's colours are hexadecimal, with or without the #. */
export function cssColor(color: string | null | undefined): string | undefined {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(color ?? "")?.[1];
  return (
    digits &&
    `#${digits.length < 6 ? digits.slice(0, 3).replace(/./g, "$&$&") : digits.slice(0, 6)}`
  );
}

export function Swatch({ color }: { color: string | null | undefined }) {
  return <span className="cast-swatch" style={{ background: cssColor(color) }} aria-hidden />;
}
