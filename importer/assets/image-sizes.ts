import type { VisibleFiles } from "./visible-files.ts";

export type ImageSizes = Readonly<Record<string, readonly [width: number, height: number]>>;

const HEADER_BYTES = 16_384;
const AT_ONCE = 6;

/** Python cannot wait for a file, so pictures are measured first, but only for a game that asks. */
export const asksForSizes = (script: string): boolean =>
  /image_size|get_image_bounds|load_surface|load_image|\.render\(/.test(script);

export async function imageSizes(files: VisibleFiles): Promise<ImageSizes> {
  const { imageDimensionsFromData } = await import("image-dimensions");
  const pending = [...files].filter(([path]) => /\.(png|jpe?g|webp|avif|gif)$/i.test(path));
  const sizes: [string, [number, number]][] = [];
  const measure = (bytes: Uint8Array) => imageDimensionsFromData(new Uint8Array(bytes));
  const work = async (): Promise<void> => {
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [path, file] = next;
      try {
        const opened = await file.open?.();
        const start = opened && (await opened.read(0, Math.min(opened.size, HEADER_BYTES)));
        const size = (start && measure(start)) ?? measure(await file.read());
        if (size) sizes.push([path, [size.width, size.height]]);
      } catch {
        // The game gets a notice if it asks about this one.
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return Object.fromEntries(sizes);
}
