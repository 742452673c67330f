import { bytesToHex } from "@noble/hashes/utils.js";
import type { FileFormat, LineEnd, Problem, SavedText, TextRun } from "../../graph-model/index.ts";
import { type Codec, codecOf, encodingNamed, sameBytes } from "./codecs.ts";
import { detectEncoding } from "./guess-encoding.ts";

function readCharacter(
  bytes: Uint8Array,
  at: number,
  codec: Codec,
): { length: number; run: TextRun } {
  const marked = (insert: string, length: number): { length: number; run: TextRun } => {
    const source = bytes.subarray(at, at + length);
    const exact = sameBytes(codec.encode(insert), source);
    return {
      length,
      run: exact
        ? { insert }
        : { insert, attributes: { bytes: `${insert}:${bytesToHex(source)}` } },
    };
  };
  for (let length = codec.unit; length <= 4; length += codec.unit) {
    const text = codec.decode(bytes.subarray(at, at + length));
    if (!text.includes("\ufffd")) return marked(text, length);
  }
  const replacement = codec.encode("\ufffd");
  if (replacement && sameBytes(replacement, bytes.subarray(at, at + replacement.length))) {
    return marked("\ufffd", replacement.length);
  }
  // A stray byte in a UTF-8 file was most often pasted from Windows text.
  const stray =
    codec === codecOf("utf-8")
      ? codecOf("windows-1252").decode(bytes.subarray(at, at + 1))
      : "\ufffd";
  return marked(stray, codec.unit);
}

/**
 * Decodes so that encoding gives the same bytes: what would not come back is marked with its bytes.
 */
function decodeExactly(bytes: Uint8Array, codec: Codec): TextRun[] {
  const whole = codec.decode(bytes);
  const isValidUtf8 = codec === codecOf("utf-8") && !whole.includes("\ufffd");
  if (isValidUtf8 || sameBytes(codec.encode(whole), bytes)) return [{ insert: whole }];
  const runs: TextRun[] = [];
  let plain = "";
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] ?? 0;
    const ascii = codec.unit === 1 && byte < 128;
    const { length, run } = ascii
      ? { length: 1, run: { insert: String.fromCharCode(byte) } }
      : readCharacter(bytes, at, codec);
    at += length;
    if ("attributes" in run) {
      runs.push({ insert: plain }, run);
      plain = "";
    } else plain += run.insert;
  }
  return [...runs, { insert: plain }];
}

function commonestLineEnd(runs: readonly TextRun[]): LineEnd {
  if (!runs.some((run) => run.insert.includes("\r"))) return "\n";
  const counts = new Map<string, number>();
  for (const run of runs)
    for (const [end] of run.insert.matchAll(/\r\n?|\n/g))
      counts.set(end, (counts.get(end) ?? 0) + 1);
  const ends: LineEnd[] = ["\n", "\r\n", "\r"];
  return ends.sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))[0] ?? "\n";
}

function withLineFeeds(run: TextRun, usual: LineEnd): TextRun[] {
  if (run.attributes || (usual === "\n" && !run.insert.includes("\r"))) return [run];
  const runs: TextRun[] = [];
  let plain = "";
  run.insert.split(/(\r\n?|\n)/).forEach((part, index) => {
    if (index % 2 === 0) plain += part;
    else if (part === usual) plain += "\n";
    else {
      runs.push({ insert: plain }, { insert: "\n", attributes: { eol: part as LineEnd } });
      plain = "";
    }
  });
  return [...runs, { insert: plain }];
}

/**
 * Reads any bytes as a script. `override` names the encoding to use where it would otherwise be a
 * guess.
 */
export function decodeScript(bytes: Uint8Array, override?: string): SavedText {
  const detected = detectEncoding(bytes);
  const { encoding, guessed } =
    override && detected.guessed ? { encoding: encodingNamed(override), guessed: false } : detected;
  const codec = codecOf(encoding);
  const mark = encoding.startsWith("utf") ? codec.encode("\ufeff") : null;
  const bom = mark !== null && sameBytes(mark, bytes.subarray(0, mark.length));
  const runs = decodeExactly(bytes.subarray(bom ? mark.length : 0), codec);
  const eol = commonestLineEnd(runs);
  const normal = runs.flatMap((run) => withLineFeeds(run, eol)).filter((run) => run.insert !== "");
  return { format: { encoding, guessed, bom, eol }, runs: normal };
}

export function encodingProblems(file: string, { encoding, guessed }: FileFormat): Problem[] {
  if (encoding === "utf-8" && !guessed) return [];
  const reading = encoding === "utf-8" ? "UTF-8 with stray bytes" : encoding;
  const message = `Read as ${reading}${guessed ? ", which is a guess" : ""}. Ren'Py itself loads only valid UTF-8.`;
  return [{ code: "encoding", severity: "warning", message, file }];
}
