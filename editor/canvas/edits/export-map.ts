import { mapAsSvg, UserError } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { download, toast } from "../../ui/index.ts";
import { useBoard } from "../board/board.ts";
import { storedNotes } from "../board/stored.ts";

/** What every browser's canvas can hold. */
const LARGEST = { side: 16_000, pixels: 64_000_000 };

function svgOf({ live, project }: ProjectSession): Blob {
  const { allCards } = useBoard.getState();
  const marks = new Map(
    [...allCards].flatMap(([id, card]) => (card.marks ? [[id, card.marks]] : [])),
  );
  const notes = [...storedNotes(project, new Map()).values()].map(({ note }) => note);
  const places = new Map([...allCards].map(([id, { x, y }]) => [id, { x, y }]));
  return new Blob([mapAsSvg(live.flow, places, { marks, notes })], { type: "image/svg+xml" });
}

export function exportSvg(session: ProjectSession): void {
  download(`${session.project.name} map.svg`, svgOf(session));
}

export async function exportPng(session: ProjectSession): Promise<void> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgOf(session)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = image;
  const scale = Math.min(
    2,
    LARGEST.side / Math.max(width, height),
    Math.sqrt(LARGEST.pixels / (width * height)),
  );
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * scale,
    height: height * scale,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png)
    throw new UserError(
      "This browser cannot draw so large a picture. Export the map as SVG instead.",
    );
  download(`${session.project.name} map.png`, png);
  if (scale < 0.6)
    toast("The map is too large for its text to be read in a PNG. SVG keeps every word.");
}
