import { codecOf } from "./codecs.ts";

/** A language as one encoding stores it. `common` lists the characters that its text is full of. */
interface Profile {
  readonly encoding: string;
  readonly common: string;
  /** Its other letters. Latin alphabets list all of theirs in `common`. */
  readonly script?: RegExp;
  readonly wide?: true;
  /** Few editors save in it, so it needs more evidence than a character or two. */
  readonly rare?: true;
}

const latin = (page: number, alphabets: readonly string[]): Profile[] =>
  alphabets.map((common) => ({ encoding: `windows-${page}`, common }));

const CYRILLIC = { common: "оеаинтсрвлкмдпуяіь", script: /[а-яёіїєґўјљњћ]/ };
const HAN = /[\u4e00-\u9fff]/;
const KANA =
  "あいうえおかがきくけこさしすせそただちっつてでとどなにねのはばまみめもやょよらりるれろわをんーンスルト日本人私";
const JAPANESE = { common: KANA, script: /[\u3041-\u30ff\u4e00-\u9fff]/, wide: true } as const;
const CHINESE =
  "的一是不了我你他她在有人这那个们来去说到就要也都好没么什吗吧呢啊和会能想看上下大小中天子生时里为以可出得着过还很对起道知心事家走回世界开始见谢再";
const TRADITIONAL =
  "的一是不了我你他她在有人這那個們來去說到就要也都好沒麼什嗎吧呢啊和會能想看上下大小中天子生時裡為以可出得著過還很對起道知心事家走回世界開始見謝再";
const KOREAN =
  "이다는에가을를은하고지의어요그나아도한서기리게있사로니자해내안수거네었습까면만말라들시세보무녕오우제일것없야했";

/** The earlier profile wins a tie. */
const PROFILES: readonly Profile[] = [
  ...latin(1252, ["éèàêçôîùâûëïœ", "äöüßé", "áéíóúñü", "ãõáéíóúçêâôà", "àèéìòù", "åäöæøé"]),
  { encoding: "windows-1251", ...CYRILLIC },
  { encoding: "gbk", common: CHINESE, script: HAN, wide: true },
  { encoding: "shift_jis", ...JAPANESE },
  { encoding: "euc-kr", common: KOREAN, script: /[\uac00-\ud7a3]/, wide: true },
  { encoding: "big5", common: TRADITIONAL, script: HAN, wide: true },
  { encoding: "euc-jp", ...JAPANESE },
  ...latin(1250, ["ąćęłńóśźż", "áčďéěíňóřšťúůýžľô", "áéíóöőúüű", "ăâîşţ", "čćđšž"]),
  ...latin(1254, ["çğıöşüâi̇"]),
  ...latin(1257, ["ąčęėįšųūž", "āčēģīķļņšūž"]),
  ...latin(1258, ["ăâêôơưđàáèéíóùú\u0300\u0301\u0303\u0309\u0323"]),
  { encoding: "windows-1253", common: "αοετινσςρπκμηάέίό", script: /[ά-ώ]/ },
  { encoding: "windows-1255", common: "יוהאלמרתבשנם", script: /[א-ת]/ },
  { encoding: "windows-1256", common: "اليمونهرتبعةأكد", script: /[\u0621-\u06d2]/ },
  { encoding: "windows-874", common: "านรอกเงมยวัี่้ดทส", script: /[\u0e01-\u0e4c]/ },
  { encoding: "koi8-r", ...CYRILLIC, rare: true },
  { encoding: "ibm866", ...CYRILLIC, rare: true },
];

const PUNCTUATION = /[‘’“”„…–—«»€£°©®™·•¡¿№×§\u00a0،؟]/;
const WIDE_PUNCTUATION = /[\u3000-\u301f\uff01-\uff5e‘’“”…—―·♪☆★]/;
const isAsciiLetter = (character: string): boolean => /[a-z]/i.test(character);

function narrowScore(
  { common, script }: Profile,
  character: string,
  before: string,
  after: string,
): number {
  if (PUNCTUATION.test(character)) {
    return /\p{L}/u.test(before) && /\p{L}/u.test(after) && !/[’–—…]/.test(character) ? -2 : 1.5;
  }
  const lower = character.toLowerCase();
  if (lower !== character && /\p{Ll}/u.test(before)) return -3;
  const amongLatin = isAsciiLetter(before) || isAsciiLetter(after);
  const amongForeign = before > "\x7f" || after > "\x7f";
  if (!script) return !common.includes(lower) ? -2 : amongLatin ? 2.5 : amongForeign ? -1 : 1.2;
  if (amongLatin || !script.test(lower)) return -2;
  return amongForeign && common.includes(lower) ? (lower === character ? 2.5 : 1.8) : 1;
}

/** A wide character stands for two bytes, so it counts double. */
function wideScore(
  { common, script }: Profile,
  character: string,
  before: string,
  after: string,
): number {
  const inWord = 3 * (Number(isAsciiLetter(before)) + Number(isAsciiLetter(after)));
  if (common.includes(character)) return 6 - inWord;
  if (WIDE_PUNCTUATION.test(character)) return 4.5;
  return script?.test(character) ? 2.4 - inWord : -4;
}

function score(profile: Profile, text: string): number {
  let total = profile.rare ? -4 : 0;
  for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/g)) {
    const rate = profile.wide ? wideScore : narrowScore;
    total +=
      character === "\ufffd"
        ? -10
        : rate(profile, character, text.charAt(index - 1), text.charAt(index + 1));
  }
  return total;
}

const SAMPLE_BYTES = 16_384;

/** The lines that hold bytes beyond ASCII: only they tell code pages apart. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let start = 0; start < bytes.length && sample.length < SAMPLE_BYTES; ) {
    const end = bytes.indexOf(10, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const first = line.findIndex((byte) => byte > 127);
    if (first >= 0) sample.push(...line.subarray(Math.max(0, first - 1), first + SAMPLE_BYTES));
    start = end;
  }
  return Uint8Array.from(sample);
}

/** The code page under which the bytes read most like some language. */
function guessCodePage(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  const scores = PROFILES.map((profile) =>
    score(profile, codecOf(profile.encoding).decode(sample)),
  );
  return PROFILES[scores.indexOf(Math.max(...scores))]?.encoding ?? "windows-1252";
}

/** Script is mostly ASCII, so UTF-16 shows as a zero in every other byte. */
function guessUtf16(bytes: Uint8Array): string | null {
  const head = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const even = zeros(0);
  const odd = zeros(1);
  if (Math.max(even, odd) < Math.max(2, head.length / 20)) return null;
  return odd > 4 * even ? "utf-16le" : even > 4 * odd ? "utf-16be" : null;
}

export function detectEncoding(bytes: Uint8Array): { encoding: string; guessed: boolean } {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf)
    return { encoding: "utf-8", guessed: false };
  if (first === 0xff && second === 0xfe) return { encoding: "utf-16le", guessed: false };
  if (first === 0xfe && second === 0xff) return { encoding: "utf-16be", guessed: false };
  const utf16 = guessUtf16(bytes);
  if (utf16) return { encoding: utf16, guessed: true };
  const utf8 = codecOf("utf-8");
  const text = utf8.decode(bytes);
  if (!text.includes("\ufffd") || utf8.encode(text)?.length === bytes.length)
    return { encoding: "utf-8", guessed: false };
  const bad = text.split("\ufffd").length - 1;
  const good = text.replace(/[\0-\x7f\ufffd]+/g, "").length;
  return { encoding: good >= 3 * bad ? "utf-8" : guessCodePage(bytes), guessed: true };
}
