import { baseName, isImagePath } from "../../../graph-model/index.ts";

/** A button that has only a picture is known by its file. `gui/old_door_idle.png` reads "old door". */
export function buttonName(alt: string): string {
  if (!isImagePath(alt)) return alt;
  const stem = baseName(alt).replace(/\.\w+$/, "");
  return (
    stem
      .replace(/[_\s-]+/g, " ")
      .replace(/ idle$|^idle /i, "")
      .trim() || alt
  );
}
