import { fromBase64 } from "lib0/buffer";
import { UserError } from "../../graph-model/index.ts";
import type { Picture } from "./drawn.ts";
import type { Frame } from "./frame/frame.ts";
import type { Shape } from "./frame/shapes.ts";
import { Fonts, loadDefaultFont } from "./text/fonts.ts";

/** How the stage gets at the project. */
export interface StageFiles {
  read(path: string): Promise<Uint8Array>;
  /** A save's picture, as a data URL. */
  thumbnail(slot: string): string | undefined;
  /** Reports a file that this browser cannot show or play. */
  warn(message: string): void;
}

/** What laying out needs of the game's files. */
export interface Assets extends Pick<Resources, "screen" | "image" | "movie" | "thumbnail"> {
  readonly fonts: Pick<Fonts, "measure">;
}

/** Images that no frame has used lately are dropped past this many pixels. */
const MOST_KEPT_PIXELS = 100_000_000;

export const loadFailureMessage = (path: string, error: unknown): string =>
  error instanceof UserError
    ? error.message
    : `This browser cannot open ${path.split(";base64")[0]}.`;

async function decoded(url: string): Promise<ImageBitmap> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return createImageBitmap(image);
}

/** The pictures, movies and fonts of the frames, loaded before each is shown. */
export class Resources {
  readonly fonts = new Fonts();
  screen = { width: 800, height: 600 };
  private readonly images = new Map<string, ImageBitmap>();
  private readonly movies = new Map<string, HTMLVideoElement>();
  private readonly loads = new Map<string, Promise<void>>();
  private readonly urls = new Map<string, Promise<string>>();

  constructor(private readonly files: StageFiles) {}

  image(path: string): ImageBitmap | undefined {
    return this.images.get(path);
  }

  movie(path: string): HTMLVideoElement | undefined {
    return this.movies.get(path);
  }

  thumbnail(slot: string | null): Picture | undefined {
    return this.images.get((slot && this.files.thumbnail(slot)) || "");
  }

  get isMovieOver(): boolean {
    return [...this.movies.values()].some((video) => video.ended);
  }

  /** For sound and film, which the browser reads as they play. */
  url(path: string): Promise<string> {
    const url = this.urls.get(path) ?? this.blob(path).then((blob) => URL.createObjectURL(blob));
    this.urls.set(path, url);
    return url;
  }

  async prepare(frame: Frame): Promise<void> {
    this.screen = frame;
    this.evictUnused(await this.load([frame.scene, frame.transition]));
  }

  /** Loads the files that some shapes name. Returns their paths. */
  async load(shapes: unknown): Promise<ReadonlySet<string>> {
    const wanted = new Map<string, () => Promise<void>>([["", loadDefaultFont]]);
    const volumes = new Map<string, number>();
    JSON.stringify(shapes, (name, value) => {
      const shape: Shape | null = value;
      const picture = shape?.kind === "thumbnail" && shape.slot && this.files.thumbnail(shape.slot);
      if (picture)
        wanted.set(picture, async () => void this.images.set(picture, await decoded(picture)));
      if (shape?.kind === "image") wanted.set(shape.path, () => this.loadImage(shape.path));
      if (shape?.kind === "movie") {
        wanted.set(shape.path, () => this.loadMovie(shape.path, shape.loop));
        volumes.set(shape.path, Math.min(1, Math.max(0, Number(shape.volume) || 0)));
      }
      for (const path of name === "fonts" ? (value as string[]) : []) {
        wanted.set(path, async () =>
          this.fonts.load(path, await (await this.blob(path)).arrayBuffer()),
        );
      }
      return value;
    });
    for (const [path, load] of wanted) {
      const loading =
        this.loads.get(path) ??
        load().catch((error) =>
          this.files.warn(loadFailureMessage(path || "the default font", error)),
        );
      this.loads.delete(path);
      this.loads.set(path, loading);
    }
    await Promise.all([...wanted.keys()].map((path) => this.loads.get(path)));
    for (const [path, video] of this.movies) video.volume = volumes.get(path) ?? video.volume;
    return new Set(wanted.keys());
  }

  close(): void {
    for (const video of this.movies.values()) video.pause();
    for (const url of this.urls.values()) url.then(URL.revokeObjectURL, () => {});
    this.fonts.close();
  }

  private evictUnused(wanted: ReadonlySet<string>): void {
    let pixels = 0;
    for (const path of [...this.loads.keys()].reverse()) {
      const image = this.images.get(path);
      const video = this.movies.get(path);
      pixels += image ? image.width * image.height : 0;
      if (wanted.has(path) || !(video || (image && pixels > MOST_KEPT_PIXELS))) continue;
      video?.pause();
      for (const holder of [this.images, this.movies, this.loads]) holder.delete(path);
    }
  }

  private async blob(path: string): Promise<Blob> {
    const inline = /^data:.*?;base64,(.*)/.exec(path)?.[1];
    const read = inline === undefined ? await this.files.read(path) : fromBase64(inline);
    const bytes = read as Uint8Array<ArrayBuffer>;
    if (bytes.length === 0) throw new UserError(`${path} is an empty file.`);
    if (new TextDecoder().decode(bytes.subarray(0, 23)) === "version https://git-lfs")
      throw new UserError(`${path} is only a Git LFS pointer. Run git lfs pull.`);
    return new Blob([bytes], { type: /\.svg$/i.test(path) ? "image/svg+xml" : "" });
  }

  private async loadImage(path: string): Promise<void> {
    this.images.set(
      path,
      await (/\.svg$/i.test(path)
        ? decoded(await this.url(path))
        : createImageBitmap(await this.blob(path))),
    );
  }

  private async loadMovie(path: string, loop: boolean): Promise<void> {
    const video = Object.assign(document.createElement("video"), {
      src: await this.url(path),
      loop,
      playsInline: true,
    });
    // A browser lets only a silent film start before the page has been touched.
    await video.play().catch(() => Object.assign(video, { muted: true }).play());
    if (video.videoWidth === 0) throw new Error("It has no picture that can be decoded.");
    this.movies.set(path, video);
  }
}
