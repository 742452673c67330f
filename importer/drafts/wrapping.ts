import { cueAlone, cuedSpeech } from "./cues.ts";
import { headingIn, isAside } from "./paragraphs.ts";
import { widthOf } from "./runs.ts";

const ENDS_SENTENCE = /[.!?…:;。！？：～~♪*—-]["'”’»」』)）\]]*$/;
const NARROWEST = 28;
const WIDEST = 140;

const isCut = (line: string): boolean => !ENDS_SENTENCE.test(line.trimEnd().slice(-8));

/** Whether a line starts with somebody's name. */
export const isSpeech = (line: string): boolean =>
  !headingIn(line.trim()) && cuedSpeech([{ text: line.trim() }])?.likely === "character";

function startsAfresh(line: string): boolean {
  const text = line.trim();
  return (
    isSpeech(text) ||
    /^(?:[-*•—–]|\d+[.)]) |^(?:Note|TODO):/i.test(text) ||
    Boolean(headingIn(text) ?? cueAlone(text)) ||
    isAside(text)
  );
}

const standsAlone = (text: string): boolean =>
  Boolean(headingIn(text) ?? (/^\P{Ll}/u.test(text) && cueAlone(text))) || isAside(text);

/** Whether a sentence plainly runs from one line into the next. */
function runsOn(line: string, next: string): boolean {
  const width = widthOf(line);
  return width >= NARROWEST && width <= WIDEST && isCut(line) && /^\s*[\p{Ll}\p{Lo}]/u.test(next);
}

const indentOf = (line: string): number => line.length - line.trimStart().length;

/**
 * For each line, whether it only carries on the one above because an editor wrapped the text. The
 * sentences that run over a line's end show that a text is wrapped, and at what width.
 */
export function continuedLines(lines: readonly string[]): boolean[] {
  const mayJoin = lines.map((line, at) => {
    const above = lines[at - 1]?.trim() ?? "";
    if (above === "" || line.trim() === "" || standsAlone(above)) return false;
    // A wrapped sentence may put any word and a colon at the start of a line.
    const isMidSentence = runsOn(above, line) && /^\s*\p{Ll}/u.test(line) && !isSpeech(above);
    return isMidSentence || !startsAfresh(line);
  });
  const widths = lines
    .flatMap((line, at) =>
      mayJoin[at + 1] && runsOn(line, lines[at + 1] ?? "") ? widthOf(line) : [],
    )
    .sort((a, b) => a - b);
  const margin = widths[Math.floor(widths.length * 0.9)] ?? Infinity;
  const overlong = lines.filter((line) => widthOf(line) > margin + 20).length;
  const isWrapped = widths.length > overlong;
  return lines.map((line, at) => {
    const above = lines[at - 1] ?? "";
    if (!mayJoin[at]) return false;
    if (runsOn(above, line) && /^\s*\p{Ll}/u.test(line)) return true;
    const isIndented = indentOf(line) > indentOf(above);
    // Under a speaker's name, an indent carries the speech on. Elsewhere it opens a paragraph.
    if (isIndented) return isSpeech(above);
    const firstWord = /^(?:\p{Lo}|\S+)/u.exec(line.trimStart())?.[0] ?? "";
    const isFull = widthOf(above) + 1 + widthOf(firstWord) > margin * (isCut(above) ? 0.75 : 0.97);
    const isReply = /["”»」]$/.test(above.trimEnd()) && /^\s*["“«「]/.test(line);
    return isWrapped && isFull && !isReply;
  });
}

/** What goes where a line's end was. Chinese and Japanese put no space between words. */
export const joinerOf = (above: string, below: string): string =>
  /[\u2e80-\u9fff\uff01-\uff60]$/.test(above.slice(-1)) &&
  /^[\u2e80-\u9fff\uff01-\uff60“”]/.test(below)
    ? ""
    : " ";
