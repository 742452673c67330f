import { type Story, UserError } from "../../../graph-model/index.ts";
import { codecOf, detectEncoding, ENCODINGS, encodingNamed } from "../../../importer/index.ts";

const SAMPLE_BYTES = 200_000;

const foreignWords = (text: string): string[] =>
  (text.match(/[\p{L}\p{M}’]+/gu) ?? []).filter((word) => /[^ -~]/.test(word));

/**
 * A sheet repeats words of the game, so the code page in which most of them appear is the right
 * one. The guess from letter frequencies stands unless another does better.
 */
function bestCodePage(bytes: Uint8Array, story: Story, guess: string): string {
  const known = new Set([...story.sections.values()].flatMap(({ text }) => foreignWords(text)));
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const candidates = [guess, ...ENCODINGS.filter((name) => !name.startsWith("utf"))];
  // In a game with many languages, a wrong code page gives a few short words by chance.
  const scores = candidates.map((name) => {
    const words = [...new Set(foreignWords(codecOf(name).decode(sample)))];
    return words.filter((word) => word.length > 3 && known.has(word)).length;
  });
  return candidates[scores.indexOf(Math.max(...scores))] ?? guess;
}

function refuseWorkbook(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "PK\x03\x04" || start === "\xd0\xcf\x11\xe0")
    throw new UserError("This is a workbook or an archive. Save the sheet as CSV UTF-8 first.");
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1];
  return name && !/^(utf|us-ascii)/i.test(name) ? name : undefined;
}

/** `named` is used only where the bytes leave the encoding open. */
export function decodeSheet(
  bytes: Uint8Array,
  story: Story,
  named?: string,
): { text: string; encoding: string } {
  refuseWorkbook(bytes);
  const detected = detectEncoding(bytes);
  const stated = detected.guessed ? (named ?? declaredEncoding(bytes)) : undefined;
  const isCodePage = !detected.encoding.startsWith("utf");
  const encoding = stated
    ? encodingNamed(stated)
    : isCodePage
      ? bestCodePage(bytes, story, detected.encoding)
      : detected.encoding;
  const text = codecOf(encoding).decode(bytes);
  return { text: text.replace(/^\ufeff+/, ""), encoding };
}
