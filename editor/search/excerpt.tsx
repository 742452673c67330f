import "./search.css";
import type { ReactNode } from "react";
import type { Hit, Match } from "../../codegen/index.ts";

/** Stays the same while other lines change, so a line keeps its tick. */
export const keyOf = ({ section, text, who }: Hit): string => `${section.id} ${who} ${text}`;

export const toggled = (keys: ReadonlySet<string>, key: string): Set<string> =>
  new Set(keys.has(key) ? [...keys].filter((other) => other !== key) : [...keys, key]);

const CONTEXT = 36;

export function Excerpt({
  text,
  matches,
  isReplaced,
}: {
  text: string;
  matches: readonly Match[];
  isReplaced: boolean;
}) {
  const first = matches[0]?.from ?? 0;
  const start =
    first > CONTEXT
      ? Math.min(first, text.indexOf(" ", first - CONTEXT) + 1 || first - CONTEXT)
      : 0;
  const parts = matches.flatMap(({ from, to, replacement }, at): ReactNode[] => [
    text.slice(matches[at - 1]?.to ?? start, from),
    isReplaced ? (
      <del key={from}>{text.slice(from, to)}</del>
    ) : (
      <mark key={from}>{text.slice(from, to)}</mark>
    ),
    isReplaced && replacement && <ins key={`new ${from}`}>{replacement}</ins>,
  ]);
  return (
    <span className="search-excerpt">
      {text.slice(0, start).trim() && "…"}
      {parts}
      {text.slice(matches.at(-1)?.to ?? start)}
    </span>
  );
}
