import "pixi.js/unsafe-eval";
import {
  AlphaFilter,
  BlurFilter,
  Color,
  type ColorMatrix,
  ColorMatrixFilter,
  Container,
  defaultFilterVert,
  Filter,
  Graphics,
  Matrix as PixiMatrix,
  Rectangle,
  Sprite,
  Texture,
  Ticker,
  WebGLRenderer,
} from "pixi.js";
import {
  type Drawn,
  IDENTITY,
  looksAlike,
  type Matrix,
  multiplied,
  type Paint,
  type Picture,
  shifted,
} from "./drawn.ts";

const PIXELLATE = `
in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform highp vec4 uInputSize;
uniform float uSize;
void main() {
  finalColor = texture(uTexture, (floor(vTextureCoord * uInputSize.xy / uSize) + 0.5) * uSize * uInputSize.zw);
}`;

const BLANK: Drawn = { width: 16, height: 9, paint: { color: "#000" } };
const KEPT_PAINTINGS = 600;

/** Hands out the same objects for each painting. */
class Pool<Item> {
  private readonly items: Item[] = [];
  private used = 0;

  constructor(private readonly make: () => Item) {}

  take(): Item {
    this.items[this.used] ??= this.make();
    return this.items[this.used++] as Item;
  }

  reset(clear?: (item: Item) => void): void {
    for (const item of this.items.slice(0, this.used)) clear?.(item);
    this.used = 0;
  }
}

interface Uploaded {
  readonly whole: Texture;
  readonly parts: Map<string, Texture>;
  revision: number;
  lastUsed: number;
}

/** Paints what has been laid out, with PixiJS. */
export class Painter {
  isPixelArt = false;
  private readonly root = new Container();
  private readonly groups = new Pool(() => new Container());
  private readonly sprites = new Pool(() => new Sprite());
  private readonly clips = new Pool(() => new Graphics().rect(0, 0, 1, 1).fill(0xffffff));
  private readonly fades = new Pool(() => new AlphaFilter());
  private readonly blurs = new Pool(() => new BlurFilter());
  private readonly tints = new Pool(() => new ColorMatrixFilter());
  private readonly mosaics = new Pool(() =>
    Filter.from({
      gl: { vertex: defaultFilterVert, fragment: PIXELLATE },
      resources: { mosaic: { uSize: { value: 1, type: "f32" } } },
    }),
  );
  private readonly textures = new Map<Picture, Uploaded>();
  private paintings = 0;
  private scale = 1;
  private painted: Drawn | undefined;
  private due: [scene: Drawn, scale: number] | null = null;
  /** The request for the display frame that will show the last painting. */
  private showing = 0;

  private constructor(
    private readonly renderer: WebGLRenderer,
    readonly canvas: HTMLCanvasElement,
  ) {}

  private static spare: Promise<Painter> | null = null;

  /**
   * Starting WebGL and compiling its shaders is slow, so that is done ahead, and a closed painter
   * is used again.
   */
  static prepare(): Promise<Painter> {
    Painter.spare ??= Painter.create();
    return Painter.spare;
  }

  static take(): Promise<Painter> {
    const painter = Painter.prepare();
    Painter.spare = null;
    return painter;
  }

  private static async create(): Promise<Painter> {
    // PixiJS's own ticker would run on every display frame just to collect garbage. `render` ticks
    // it instead.
    Ticker.system.autoStart = false;
    const renderer = new WebGLRenderer();
    const canvas = document.createElement("canvas");
    await renderer.init({
      canvas,
      background: "#000",
      preserveDrawingBuffer: true,
      eventMode: "none",
    });
    renderer.events?.setTargetElement(null as unknown as HTMLElement);
    const painter = new Painter(renderer, canvas);
    painter.render(BLANK, 1);
    return painter;
  }

  /** Paints only what differs from the canvas, and no more often than the display can show it. */
  paint(scene: Drawn, scale: number): void {
    this.due = scale === this.scale && looksAlike(scene, this.painted) ? null : [scene, scale];
    if (!this.showing) this.paintDue();
  }

  close(): void {
    cancelAnimationFrame(this.showing);
    this.due = null;
    this.showing = 0;
    this.render(BLANK, 1);
    this.paintings += KEPT_PAINTINGS;
    this.sweep();
    if (Painter.spare) this.renderer.destroy();
    else Painter.spare = Promise.resolve(this);
  }

  private paintDue(): void {
    const { due } = this;
    this.due = null;
    this.showing = due ? requestAnimationFrame(() => this.paintDue()) : 0;
    if (due) this.render(...due);
  }

  private render(scene: Drawn, scale: number): void {
    const width = Math.round(scene.width * scale);
    const height = Math.round(scene.height * scale);
    if (this.renderer.width !== width || this.renderer.height !== height)
      this.renderer.resize(width, height);
    this.root.removeChildren();
    this.groups.reset((group) => {
      group.mask = null;
      group.filters = null;
      group.removeChildren();
    });
    for (const pool of [this.sprites, this.clips, this.fades, this.blurs, this.tints, this.mosaics])
      pool.reset();
    this.painted = scene;
    this.scale = scale;
    this.paintings++;
    this.add(scene, [scale, 0, 0, scale, 0, 0], 1, false, this.root);
    this.renderer.render(this.root);
    this.sweep();
    Ticker.system.update();
  }

  /** Texts change often and are cheap, so they go sooner than images. */
  private sweep(): void {
    for (const [picture, { whole, parts, lastUsed }] of this.textures) {
      if (this.paintings - lastUsed < (picture instanceof ImageBitmap ? KEPT_PAINTINGS : 3))
        continue;
      for (const part of parts.values()) part.destroy();
      whole.destroy(true);
      this.textures.delete(picture);
    }
  }

  private texture({
    picture,
    part: { x, y, width, height },
    revision,
  }: Exclude<Paint, { color: string }>): Texture {
    let known = this.textures.get(picture);
    if (!known) {
      // Mipmaps would smear the slices of a frame, which shrink in one direction only.
      const isShownWhole =
        picture instanceof ImageBitmap && width === picture.width && height === picture.height;
      const whole = Texture.from(
        {
          resource: picture,
          autoGenerateMipmaps: isShownWhole,
          mipmapFilter: "nearest",
          magFilter: this.isPixelArt && picture instanceof ImageBitmap ? "nearest" : "linear",
          autoPlay: false,
        } as never,
        true,
      );
      known = { whole, parts: new Map(), revision, lastUsed: 0 };
      this.textures.set(picture, known);
    }
    if (known.revision !== revision) known.whole.source.update();
    Object.assign(known, { revision, lastUsed: this.paintings });
    const key = [x, y, width, height].join();
    if (known.parts.size > 500) known.parts.clear();
    const part =
      known.parts.get(key) ??
      new Texture({ source: known.whole.source, frame: new Rectangle(x, y, width, height) });
    known.parts.set(key, part);
    return part;
  }

  private filtersOf({ opacity, blur, colors, pixelSize }: Drawn): Filter[] {
    const filters: Filter[] = [];
    if (colors)
      filters.push(Object.assign(this.tints.take(), { matrix: [...colors] as ColorMatrix }));
    if (blur) filters.push(Object.assign(this.blurs.take(), { strength: blur * this.scale }));
    if (opacity !== undefined) filters.push(Object.assign(this.fades.take(), { alpha: opacity }));
    if (pixelSize) {
      filters.push(this.mosaics.take());
      (filters.at(-1) as Filter).resources.mosaic.uniforms.uSize = pixelSize * this.scale;
    }
    return filters;
  }

  private group(into: Container): Container {
    return into.addChild(this.groups.take());
  }

  private add(
    drawn: Drawn,
    matrix: Matrix,
    outerAlpha: number,
    outerAdditive: boolean,
    parent: Container,
  ): void {
    const alpha = outerAlpha * (drawn.alpha ?? 1);
    const additive = outerAdditive || !!drawn.additive;
    const { width, height, paint, mask } = drawn;
    if (alpha <= 0 || (drawn.clips && (width <= 0 || height <= 0))) return;
    const sized = sizedTo(drawn, matrix);
    const filters = this.filtersOf(drawn);
    let into = filters.length > 0 ? Object.assign(this.group(parent), { filters }) : parent;
    if (drawn.clips) {
      const clip = into.addChild(this.clips.take());
      clip.setFromMatrix(sized(1, 1));
      into = Object.assign(this.group(into), { mask: clip });
    }
    if (mask) {
      const sprite = into.addChild(this.sprites.take());
      const [{ paint: own = { color: "#fff" }, ...size }, place] = firstPainted(mask, matrix);
      this.setUpSprite(sprite, own, sizedTo(size, place), 1, false);
      into = this.group(into);
      into.setMask({ mask: sprite, channel: "alpha" });
    }
    if (paint && width > 0 && height > 0)
      this.setUpSprite(into.addChild(this.sprites.take()), paint, sized, alpha, additive);
    const inner = drawn.matrix ? multiplied(matrix, drawn.matrix) : matrix;
    for (const child of drawn.children ?? [])
      this.add(child.drawn, shifted(inner, child.x, child.y), alpha, additive, into);
  }

  private setUpSprite(
    sprite: Sprite,
    paint: Paint,
    sized: (across: number, down: number) => PixiMatrix,
    alpha: number,
    additive: boolean,
  ): void {
    const color = new Color("color" in paint ? paint.color : 0xffffff);
    const texture = "color" in paint ? Texture.WHITE : this.texture(paint);
    Object.assign(sprite, {
      texture,
      tint: color.toNumber(),
      alpha: alpha * color.alpha,
      blendMode: additive ? "add" : "normal",
      renderable: true,
      includeInBuild: true,
    });
    sprite.setFromMatrix(sized(texture.width || 1, texture.height || 1));
  }
}

/** The matrix that fits a texture of some size to a drawn shape. */
function sizedTo(
  { width, height }: Drawn,
  matrix: Matrix,
): (across: number, down: number) => PixiMatrix {
  return (across, down) =>
    new PixiMatrix(...multiplied(matrix, [width / across, 0, 0, height / down, 0, 0]));
}

/** A mask is one sprite, so only its first picture counts. */
function firstPainted(drawn: Drawn, matrix: Matrix): [Drawn, Matrix] {
  const [first] = drawn.children ?? [];
  if (drawn.paint || !first) return [drawn, matrix];
  return firstPainted(
    first.drawn,
    shifted(multiplied(matrix, drawn.matrix ?? IDENTITY), first.x, first.y),
  );
}
