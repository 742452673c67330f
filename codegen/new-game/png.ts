import { zlibSync } from "fflate";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const COLOR_TYPES = { 3: 2, 4: 6 } as const;
const FILTER_UP = 2;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  view.setUint32(data.length + 8, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/**
 * A PNG file of RGB or RGBA pixels. The page has a canvas for this and Node has libraries, but a new
 * game's pictures must be the same from both.
 */
export function encodePng(pixels: Uint8ClampedArray, width: number, channels: 3 | 4): Uint8Array {
  const stride = width * channels;
  const height = pixels.length / stride;
  const rows = new Uint8Array(pixels.length + height);
  for (let y = 0; y < height; y++) {
    rows[y * (stride + 1)] = FILTER_UP;
    for (let at = y * stride; at < (y + 1) * stride; at++)
      rows[at + y + 1] = (pixels[at] ?? 0) - (y > 0 ? (pixels[at - stride] ?? 0) : 0);
  }
  const header = new DataView(new ArrayBuffer(13));
  header.setUint32(0, width);
  header.setUint32(4, height);
  header.setUint8(8, 8);
  header.setUint8(9, COLOR_TYPES[channels]);
  return Uint8Array.from([
    ...SIGNATURE,
    ...chunk("IHDR", new Uint8Array(header.buffer)),
    ...chunk("IDAT", zlibSync(rows, { level: 3 })),
    ...chunk("IEND", new Uint8Array()),
  ]);
}
