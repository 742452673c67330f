// What the editor asks about the picture on the stage.
import { readMarkup } from "../../graph-model/index.ts";
import { type Drawn, IDENTITY, type Matrix, multiplied, type Rect, shifted } from "./drawn.ts";
import type { Frame } from "./frame/frame.ts";
import type { Shape, TextPart } from "./frame/shapes.ts";
import { newDrawing } from "./layout/draw.ts";
import { StageState } from "./layout/drawing.ts";
import { boundsOf } from "./page/targets.ts";
import type { Assets } from "./resources.ts";

export interface Sprite {
  readonly tag: string;
  /** In shares of the stage's width and height. */
  readonly rect: Rect;
}

/** Calls `visit` with each part, its bounds, and the parts that hold it, from the outermost. */
function walkDrawn(
  scene: Drawn,
  visit: (drawn: Drawn, rect: Rect, holders: readonly { drawn: Drawn; rect: Rect }[]) => void,
): void {
  const holders: { drawn: Drawn; rect: Rect }[] = [];
  const enter = (drawn: Drawn, matrix: Matrix): void => {
    const rect = boundsOf(drawn, matrix);
    visit(drawn, rect, holders);
    holders.push({ drawn, rect });
    const inner = drawn.matrix ? multiplied(matrix, drawn.matrix) : matrix;
    for (const { x, y, drawn: child } of drawn.children ?? []) enter(child, shifted(inner, x, y));
    holders.pop();
  };
  enter(scene, IDENTITY);
}

/** What stands on the master layer, from back to front. */
export function spritesIn(scene: Drawn): Sprite[] {
  const sprites: Sprite[] = [];
  walkDrawn(scene, ({ tag }, { x, y, width, height }, holders) => {
    if (!tag || holders.at(-1)?.drawn.layer !== "master") return;
    const rect = {
      x: x / scene.width,
      y: y / scene.height,
      width: width / scene.width,
      height: height / scene.height,
    };
    sprites.push({ tag, rect });
  });
  return sprites;
}

/** A line as it is written. Fields stay as they are, since only play gives them a value. */
function partsOf(line: string): TextPart[] {
  const parts: TextPart[] = [];
  let done = 0;
  for (const markup of readMarkup(line)) {
    if (markup.kind !== "tag" && markup.kind !== "escape") continue;
    parts.push(
      line.slice(done, markup.from),
      markup.kind === "tag"
        ? { tag: (markup.closes ? "/" : "") + markup.name, value: markup.value ?? "" }
        : line.charAt(markup.from),
    );
    done = markup.to;
  }
  return [...parts, line.slice(done)];
}

const MEASURED = "the measured line";
const isSpoken = (value: Partial<Shape> | null): boolean =>
  value?.kind === "text" && value.spoken === true;

/** The screen that holds a frame's line of dialogue. */
export function spokenScreenOf(frame: Frame): Shape | undefined {
  let screen: Shape | undefined;
  JSON.stringify(frame.scene, (_, value) => {
    if (value?.kind === "layer")
      screen ??= value.children.find((one: Shape) => JSON.stringify(one).includes('"spoken":true'));
    return value;
  });
  return screen;
}

/**
 * Gives a test for whether a line would leave the text box of a frame, or the screen. Null if the
 * frame has no line of dialogue in a box that can be measured.
 */
export function overflowTest(frame: Frame, resources: Assets): ((line: string) => boolean) | null {
  const screen = spokenScreenOf(frame);
  if (!screen) return null;
  const overflows = (line: string): boolean => {
    const shape: Shape = JSON.parse(JSON.stringify(screen), (_, value) =>
      isSpoken(value)
        ? { ...value, key: MEASURED, parts: partsOf(line), spoken: false, speed: 0 }
        : value,
    );
    const layer: Shape = { kind: "layer", name: "", children: [shape] };
    const drawing = newDrawing(0, 0, new StageState(), resources);
    let isOutside = false;
    walkDrawn(drawing.draw(layer, frame.width, frame.height), (drawn, rect, holders) => {
      if (drawn.shape?.kind !== "text" || drawn.shape.key !== MEASURED) return;
      const box = holders.findLast(({ drawn }) => (drawn.place as Shape)?.kind === "window")?.rect;
      const bottom = Math.min(frame.height, box ? box.y + box.height : Infinity);
      // The room under a line's letters may hang over the edge unseen.
      const slack = drawn.shape.size / 4;
      isOutside ||= rect.y + rect.height > bottom + slack || rect.y < -slack;
    });
    return isOutside;
  };
  // A box that slides in is off the screen at its first moment, whatever it holds.
  return overflows("x") ? null : overflows;
}
