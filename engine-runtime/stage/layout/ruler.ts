// A game's Python asks for sizes in the middle of a `render`, and cannot wait for the stage. So the
// stage's own layout also runs beside Python, with the measures that the stage has sent there.
import type { Tick, TickReply } from "../../machine/ticks.ts";
import { type Drawn, placed } from "../drawn.ts";
import type { Box, Size } from "../frame/lengths.ts";
import type { Shape } from "../frame/shapes.ts";
import type { TextLook } from "../frame/text-look.ts";
import type { Assets } from "../resources.ts";
import type { Measure } from "../text/fonts.ts";
import { newDrawing } from "./draw.ts";
import { StageState } from "./drawing.ts";

/** What only the stage can measure. `name` is what the answer is to be sent under. */
export type Unmeasured = { readonly name: string } & (
  | { readonly kind: "image"; readonly path: string }
  | {
      readonly kind: "glyph";
      readonly look: TextLook;
      readonly text: string;
      readonly before: string;
    }
);

/** Null is for an image that cannot be opened. */
export type Measures = Readonly<Record<string, Measure | Size | null>>;

export interface StageTick extends Tick {
  readonly measures: Measures;
}

export interface Ticked extends TickReply {
  readonly unmeasured: readonly Unmeasured[];
}

const SECONDS_TO_REST = 30;
const GUESSED_IMAGE: Size = [100, 100];

function guessedGlyph({ size }: TextLook): Measure {
  const advance = { own: Math.round(size * 0.6), kerning: 0 };
  return { font: "", ascent: size, height: Math.round(size * 1.2), advance };
}

export class Ruler {
  private readonly known = new Map<string, Measures[string]>();
  private readonly unmeasured = new Map<string, Unmeasured>();
  private isExact = true;

  private readonly assets: Assets = {
    screen: { width: 0, height: 0 },
    movie: () => undefined,
    thumbnail: () => undefined,
    image: (path) => {
      const size =
        this.sizeOf(path) ??
        this.lookUp<Size | null>({ kind: "image", name: path, path }, GUESSED_IMAGE);
      // Nothing is painted, so a size is all that is read of it.
      return size ? ({ width: size[0], height: size[1] } as ImageBitmap) : undefined;
    },
    fonts: {
      measure: ({ fonts, size, bold, italic }, text, before) => {
        const look = { fonts, size, bold, italic, color: "", outlines: [] };
        const name = JSON.stringify([look, text, before]);
        return this.lookUp({ kind: "glyph", name, look, text, before }, guessedGlyph(look));
      },
    },
  };

  constructor(private readonly sizeOf: (path: string) => Size | undefined) {}

  measure(shape: Shape, room: Size): [width: number, height: number, isExact: boolean] {
    const { width, height } = this.draw(shape, room, 0, new StageState());
    return [width, height, this.isExact];
  }

  bounds(shape: Shape, room: Size): [box: Box, isExact: boolean] {
    const stageState = new StageState();
    this.draw(shape, room, 0, stageState);
    const last = this.draw(shape, room, SECONDS_TO_REST, stageState);
    const { x, y } = placed(last, { x: 0, y: 0, width: room[0], height: room[1] });
    return [[x, y, last.width, last.height], this.isExact];
  }

  learn(measures: Measures): void {
    for (const [name, measure] of Object.entries(measures)) this.known.set(name, measure);
  }

  takeUnmeasured(): Unmeasured[] {
    const all = [...this.unmeasured.values()];
    this.unmeasured.clear();
    return all;
  }

  private draw(shape: Shape, room: Size, now: number, stageState: StageState): Drawn {
    const drawing = newDrawing(now, 0, stageState, this.assets);
    drawing.mix = (_transition, _old, fresh) => fresh;
    this.isExact = true;
    return drawing.draw(shape, ...room);
  }

  private lookUp<Value extends Measures[string]>(what: Unmeasured, guess: Value): Value {
    if (this.known.has(what.name)) return this.known.get(what.name) as Value;
    this.unmeasured.set(what.name, what);
    this.isExact = false;
    return guess;
  }
}
