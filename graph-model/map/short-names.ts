/** The words of a name, in lower case: `chap3_lakeSide.end` has chap3, lake, side and end. */
export function wordsOfName(name: string): string[] {
  return name
    .split(/[_.\s/-]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

const NARROW = new Set("iljI.,:;'!|()[] tfr1");
const WIDE = new Set("mwMW@%…–");

/**
 * How wide a text is at most, in pixels. It is an estimate, since pictures are also made where no
 * font can be measured.
 */
export function widthOfText(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) {
    if (letter > "\u2e7f") ems += 1.05;
    else if (NARROW.has(letter)) ems += 0.38;
    else if (WIDE.has(letter)) ems += 0.98;
    else ems += letter < "a" || letter > "z" ? 0.7 : 0.61;
  }
  return ems * size;
}

/** Cuts the end off a text that is too wide. */
export function cutToWidth(text: string, room: number, size: number): string {
  if (widthOfText(text, size) <= room) return text;
  let left = room - widthOfText("…", size);
  let kept = "";
  for (const letter of text) {
    left -= widthOfText(letter, size);
    if (left < 0) break;
    kept += letter;
  }
  return `${kept.trimEnd()}…`;
}

/** Each word with the mark that follows it, so that joining them gives the name back. */
const piecesOf = (name: string): string[] =>
  name.split(/(?<=[_.\s/-])(?![_.\s/-])|(?<=\p{Ll})(?=\p{Lu})/u);

/**
 * Shortens a name so that it still differs from its neighbours. The words that it shares with the
 * most similar one go first, from the front. Only then is its end cut.
 */
export function shortName(
  name: string,
  neighbours: readonly string[],
  fits: (text: string) => boolean,
): string {
  if (fits(name)) return name;
  let shared = 0;
  for (const other of neighbours) {
    let at = 0;
    while (other !== name && at < name.length && name[at] === other[at]) at++;
    shared = Math.max(shared, at);
  }
  const cut = (text: string, ending = "…"): string => {
    const letters = [...text];
    while (letters.length > 0 && !fits(letters.join("") + ending)) letters.pop();
    return letters.join("").trimEnd() + ending;
  };
  let dropped = 0;
  for (const piece of piecesOf(name).slice(0, -1)) {
    if (dropped + piece.length > shared + 1) break;
    dropped += piece.length;
    if (fits(`…${name.slice(dropped)}`)) return `…${name.slice(dropped)}`;
  }
  const kept = `${dropped > 0 ? "…" : ""}${name.slice(dropped)}`;
  const alike = shared - dropped + Number(dropped > 0);
  if (cut(kept).length > alike + 1) return cut(kept);
  // What tells it apart lies inside a long word, as a number at its end does.
  return cut(kept.slice(0, alike), `…${[...name.slice(shared)].slice(0, 3).join("")}`);
}

/** Breaks a text into lines, between words where it can. */
export function wrapText(text: string, room: number, size: number): string[] {
  const lines = [""];
  for (const piece of piecesOf(text)) {
    for (const part of widthOfText(piece.trimEnd(), size) > room ? piece : [piece]) {
      const line = `${lines.at(-1)}${part}`;
      if (lines.at(-1) && widthOfText(line.trimEnd(), size) > room) lines.push(part);
      else lines[lines.length - 1] = line;
    }
  }
  return lines.map((line) => line.trimEnd());
}

/** A name in at most some lines, shortened so that it still differs from its neighbours. */
export function nameInLines(
  name: string,
  neighbours: readonly string[],
  { room, size, lines }: { room: number; size: number; lines: number },
): string[] {
  const fits = (text: string): boolean => wrapText(text, room, size).length <= lines;
  return wrapText(shortName(name.slice(0, 160), neighbours, fits), room, size);
}
