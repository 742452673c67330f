// What spreadsheets and typists do to a cell without meaning to.
import { readMarkup, withoutFields, withoutTags } from "../../../graph-model/index.ts";
import { codecOf } from "../../../importer/index.ts";
import type { Original } from "../entries.ts";
import { sameWords } from "../report.ts";

/**
 * Whether a cell is a text as a code page saves it. A character that the page lacks becomes a
 * question mark or a look-alike.
 */
function isDegraded(cell: string, text: string, encoding: string): boolean {
  const codec = codecOf(encoding.startsWith("utf") ? "windows-1252" : encoding);
  const saved = [...cell.trim()];
  let at = 0;
  for (const character of text.trim()) {
    const found = saved[at++];
    if (found === character) continue;
    if (character < "\x80" || found === undefined || found >= "\x80") return false;
    // A file whose every other character was lost is plain ASCII, and so reads as UTF-8.
    if (encoding.startsWith("utf") ? found !== "?" : codec.encode(character)) return false;
    if (character.length === 2 && found === "?" && saved[at] === "?") at++;
  }
  return at === saved.length;
}

export const isSameSource = (cell: string, source: string, encoding: string): boolean =>
  sameWords(cell, source) || isDegraded(cell, source, encoding);

const evened = (text: string): string =>
  text
    .replace(/[ \t]*(\r\n?|\n)/g, "\n")
    .trim()
    .normalize();

export const isSameTranslation = (cell: string, text: string, encoding: string): boolean =>
  evened(cell) === evened(text) || isDegraded(cell, text, encoding);

/** What Excel and LibreOffice, in several languages, save for a text that they took for a formula. */
const FORMULA_ERROR = /^(#[¡¿]?[\p{Lu}/\d]{3,12}[?!]|#N\/A|(Err|Fehler|Errore?):\s?5\d\d)$/u;
/** Question marks inside a word, or in place of all the words. */
const LOST_LETTERS = /\p{L}\?+\p{Ll}|^[^\p{L}]*\?\?[^\p{L}]*$/u;

export function cellFault(cell: string, source: string, encoding: string): string | null {
  if (FORMULA_ERROR.test(cell.trim()) && cell.trim() !== source.trim())
    return "The spreadsheet took this text for a formula. Type it again with ' in front.";
  if (cell.includes("\ufffd"))
    return `It has bytes that are not ${encoding}. Save the sheet as CSV UTF-8.`;
  // Whatever holds other letters too was saved in an encoding that has them.
  const mayBeLost = !encoding.startsWith("utf") || !/[^\0-~]/.test(cell);
  const words = (text: string): string => withoutTags(withoutFields(text));
  const hasWords = /\p{L}/u.test(words(source));
  if (mayBeLost && hasWords && !LOST_LETTERS.test(words(source)) && LOST_LETTERS.test(words(cell)))
    return "Some of its letters were saved as question marks. Save the sheet as CSV UTF-8.";
  return null;
}

/** A lone % would crash a line, and a translator who types one means it to be shown. */
const withPercents = (text: string): string =>
  readMarkup(text, "%").reduceRight(
    (result, markup) =>
      markup.kind === "format" && markup.name === null
        ? `${result.slice(0, markup.from)}%${result.slice(markup.from)}`
        : result,
    text,
  );

/** Space around a cell is padding, unless the line goes on from another or into one. */
export function textOfCell(cell: string, original: Original, hasFormats: boolean): string {
  let text = cell
    .toWellFormed()
    .normalize()
    .replace(/[ \t]+\n/g, "\n");
  if (original.who !== "extend" && !/^\s/.test(original.what))
    text = text.replace(/^[ \t\n\u00a0]+/, "");
  if (!/\s$/.test(original.what)) text = text.trimEnd();
  return hasFormats ? withPercents(text) : text;
}
