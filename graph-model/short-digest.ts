const SINES = Int32Array.from({ length: 64 }, (_, step) =>
  Math.floor(Math.abs(Math.sin(step + 1)) * 2 ** 32),
);
const SHIFTS = Uint8Array.of(7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21);
const WORD_ORDER = Uint8Array.from(
  { length: 64 },
  (_, step) => [step, 5 * step + 1, 3 * step + 5, 7 * step][step >> 4] ?? 0,
);
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

const encoder = new TextEncoder();
let bytes = new Uint8Array(1024);
let view = new DataView(bytes.buffer);

/** Writes the text and MD5's padding into the buffer, and gives their length. */
function padded(text: string): number {
  if (bytes.length < text.length * 3 + 128) {
    bytes = new Uint8Array(text.length * 3 + 128);
    view = new DataView(bytes.buffer);
  }
  const { written } = encoder.encodeInto(text, bytes);
  const length = ((written + 8) | 63) + 1;
  for (let at = written; at < length; at++) bytes[at] = 0;
  bytes[written] = 0x80;
  view.setUint32(length - 8, written * 8, true);
  return length;
}

/**
 * The first eight hex digits of a text's MD5, which is how the engine names a line. Every line is
 * hashed, and a general library spends several times as long setting up for each short text as this
 * takes in all.
 */
export function shortDigest(text: string): string {
  const length = padded(text);
  let a0 = 0x67452301;
  let b0 = 0xefcdab89 | 0;
  let c0 = 0x98badcfe | 0;
  let d0 = 0x10325476;
  for (let block = 0; block < length; block += 64) {
    let a = a0;
    let b = b0;
    let c = c0;
    let d = d0;
    for (let step = 0; step < 64; step++) {
      const mixed =
        step < 16
          ? (b & c) | (~b & d)
          : step < 32
            ? (d & b) | (~d & c)
            : step < 48
              ? b ^ c ^ d
              : c ^ (b | ~d);
      const word = view.getInt32(block + ((WORD_ORDER[step] as number) & 15) * 4, true);
      const sum = (((a + mixed) | 0) + (((SINES[step] as number) + word) | 0)) | 0;
      const shift = SHIFTS[((step >> 4) << 2) | (step & 3)] as number;
      a = d;
      d = c;
      c = b;
      b = (b + ((sum << shift) | (sum >>> (32 - shift)))) | 0;
    }
    a0 = (a0 + a) | 0;
    b0 = (b0 + b) | 0;
    c0 = (c0 + c) | 0;
    d0 = (d0 + d) | 0;
  }
  return `${HEX[a0 & 255]}${HEX[(a0 >>> 8) & 255]}${HEX[(a0 >>> 16) & 255]}${HEX[a0 >>> 24]}`;
}
