import { type Prose, proseValue, stringEnd, unescapeProse } from "../../graph-model/index.ts";
import type { Cursor } from "./cursor.ts";

export type MonologueMode = "double" | "single" | "none";

const OPENING = /r?(?:"""|'''|```|["'`])/y;
const BREAKS: Readonly<Record<MonologueMode, RegExp>> = {
  double: /\n *\n/g,
  single: /\n/g,
  none: /$/g,
};

function paragraphs(whole: Prose, source: string, mode: MonologueMode): Prose[] {
  const parts: Prose[] = [];
  let from = 0;
  for (const { index } of [...source.matchAll(BREAKS[mode]), { index: source.length }]) {
    const padded = source.slice(from, index);
    const part = padded.trim();
    const start = whole.range.from + from + padded.indexOf(part);
    const value =
      mode === "none"
        ? unescapeProse(part.replace(/ *\n */g, "\n").replace(/ +/g, " "))
        : proseValue(part);
    if (part) parts.push({ ...whole, value, range: { from: start, to: start + part.length } });
    from = index;
  }
  return parts;
}

/** Reads a string literal. With a mode, a triple-quoted one gives a part for each paragraph. */
export function readProse(cursor: Cursor, mode: MonologueMode | null): Prose[] | null {
  const opening = cursor.match(OPENING);
  if (opening === null) return null;
  const raw = opening.startsWith("r");
  const quote = raw ? opening.slice(1) : opening;
  const from = cursor.at;
  const end = stringEnd(cursor.text, from - quote.length);
  if (end < 0) cursor.fail(`a closing ${quote}`);
  cursor.at = end;
  const source = cursor.text.slice(from, end - quote.length);
  const start = cursor.line.span.start + from;
  const whole = {
    value: raw ? source : proseValue(source),
    range: { from: start, to: start + source.length },
    quote,
    raw,
  };
  return mode && quote.length === 3 && !raw ? paragraphs(whole, source, mode) : [whole];
}
