import { boardAsSvg, UserError } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { download, toast } from "../../ui/index.ts";
import { useLens, useMapView } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { storedNotes } from "../board/stored.ts";
import { shownName } from "../cards/card-lines.tsx";
import { freePane } from "../view/camera.ts";
import { coloringOf } from "../view/use-scene.ts";

/** What every browser's canvas can hold. */
const LARGEST = { side: 16_000, pixels: 64_000_000 };

/** The whole map as it is seen now: at this level of detail, folded or focused, through the lens. */
function svgOf({ live, project }: ProjectSession): Blob {
  const { board, symbols } = useBoard.getState();
  const { colors } = useLens.getState();
  // The board hears of a note's words only once typing pauses.
  const notes = board.notes.size > 0 ? storedNotes(project, board.notes) : board.notes;
  const svg = boardAsSvg(
    live.flow,
    { ...board, notes },
    {
      zoom: useMapView.getState().camera.zoom,
      pane: freePane(),
      title: colors ? `${project.name}: ${colors.subject}` : project.name,
      speakerName: (who) => shownName(symbols, who),
      remarkOf: (id) => colors?.marks.get(id)?.text,
      ...coloringOf(board, colors),
      ...(colors && { legend: colors.legend }),
    },
  );
  return new Blob([svg], { type: "image/svg+xml" });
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
  if (scale < 0.85)
    toast("The map is too large for its text to be read in a PNG. SVG keeps every word.");
}
