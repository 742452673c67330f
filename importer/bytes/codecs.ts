import { createMultibyteDecoder, createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { createSinglebyteDecoder, createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import { UserError } from "../../graph-model/index.ts";

export interface Codec {
  /** Gives U+FFFD for what it cannot read. */
  decode(bytes: Uint8Array): string;
  /** Gives null for text that the encoding cannot hold. */
  encode(text: string): Uint8Array | null;
  /** The least number of bytes in a character. */
  readonly unit: 1 | 2;
}

const MULTI_BYTE = ["gbk", "gb18030", "big5", "shift_jis", "euc-jp", "euc-kr"];
const WINDOWS = [874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map(
  (page) => `windows-${page}`,
);
const SINGLE_BYTE = [
  ...WINDOWS,
  "koi8-r",
  "koi8-u",
  "ibm866",
  "iso-8859-2",
  "iso-8859-15",
  "macintosh",
];

export const ENCODINGS: readonly string[] = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  ...MULTI_BYTE,
  ...SINGLE_BYTE,
];

const ALIASES: Readonly<Record<string, string>> = {
  utf8: "utf-8",
  "utf-16": "utf-16le",
  "shift-jis": "shift_jis",
  sjis: "shift_jis",
  cp932: "shift_jis",
  gb2312: "gbk",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp866: "ibm866",
  latin1: "windows-1252",
  "iso-8859-1": "windows-1252",
};

/** The standard name of an encoding, from any usual spelling. */
export function encodingNamed(name: string): string {
  const lower = name.trim().toLowerCase();
  const standard = ALIASES[lower] ?? lower.replace(/^cp-?/, "windows-");
  if (ENCODINGS.includes(standard)) return standard;
  throw new UserError(
    `"${name}" is not an encoding that Forkline knows. Use one of: ${ENCODINGS.join(", ")}.`,
  );
}

function unicodeCodec(encoding: string): Codec {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes);
  if (encoding === "utf-8")
    return { decode, encode: (text) => new TextEncoder().encode(text), unit: 1 };
  const encode = (text: string): Uint8Array => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++)
      view.setUint16(at * 2, text.charCodeAt(at), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  };
  return { decode, encode, unit: 2 };
}

function legacyCodec(encoding: string): Codec {
  const multiByte = MULTI_BYTE.includes(encoding);
  const decode = (multiByte ? createMultibyteDecoder : createSinglebyteDecoder)(encoding, true);
  const strict = (multiByte ? createMultibyteEncoder : createSinglebyteEncoder)(encoding);
  const encode = (text: string): Uint8Array | null => {
    try {
      const bytes = strict(text);
      // Some encoders swap in a look-alike, such as a backslash for the yen sign.
      return decode(bytes) === text ? bytes : null;
    } catch {
      return null;
    }
  };
  return { decode: (bytes) => decode(bytes), encode, unit: 1 };
}

const codecs = new Map<string, Codec>();

export function codecOf(name: string): Codec {
  const encoding = encodingNamed(name);
  const codec =
    codecs.get(encoding) ??
    (encoding.startsWith("utf") ? unicodeCodec(encoding) : legacyCodec(encoding));
  codecs.set(encoding, codec);
  return codec;
}

export function sameBytes(left: Uint8Array | null, right: Uint8Array | null): boolean {
  if (left === null || right === null || left.length !== right.length) return left === right;
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return true;
}
