import { Lexer } from "fountain-js";
import { speechOf, statedCue } from "./cues.ts";
import { SCENE_DEPTH } from "./paragraphs.ts";
import { type EmphasisMarks, spelled, tidyWords, widthOf, withEmphasis } from "./runs.ts";
import { draftOfItems, type Item } from "./scenes.ts";
import { narration, note, type StoryDraft, type Words } from "./shape.ts";
import { TRANSITION } from "./vocabulary.ts";
import { continuedLines, joinerOf } from "./wrapping.ts";

const MARKS: EmphasisMarks = [
  ["**", "b"],
  ["*", "i"],
  ["_", "u"],
];

const wordsOf = (text: string): Words =>
  tidyWords(withEmphasis([{ text }], MARKS, /\\[@#!*_$~`+=.><\\/]/g));

/** Each line that the writer ended, and not each that an editor wrapped. */
function linesIn(text: string): Words[] {
  const lines = text.split("\n");
  const continued = continuedLines(lines);
  const joined = lines.map(
    (line, at) => (continued[at] ? joinerOf(lines[at - 1] ?? "", line) : "\n") + line,
  );
  return joined
    .join("")
    .split("\n")
    .map(wordsOf)
    .filter((words) => words.length > 0);
}

/** The lexer takes any line without a small Latin letter for a name, and so all of Russian. */
const isCue = (line: string): boolean => {
  const { name } = statedCue(line);
  return line.startsWith("@") || (!/\p{Ll}|[。！？，、]/u.test(name) && widthOf(name) <= 50);
};

const action = (text: string): Item[] =>
  TRANSITION.test(text.replace(/[*_]/g, ""))
    ? [note(spelled(wordsOf(text)))]
    : linesIn(text.replace(/^!/gm, "")).map(narration);

/** The lexer's patterns take very long on a long line, which can only be action or speech. */
const LONGEST_MARKED_LINE = 200;

/** Reads the lines between two blank ones. */
function readBlock(block: string): Item[] {
  const [first = "", ...rest] = block.split("\n");
  if (/^>.*<$/.test(first)) return action(block.replace(/^> ?| ?<$/gm, ""));
  if (/^=(?!==)/.test(first)) return [{ kind: "synopsis", text: first.slice(1).trim() }];
  if (first.length > LONGEST_MARKED_LINE) return action(block);
  // What a block is shows in its first line, and in whether it has a second.
  const tokens = Lexer.tokenizeScript(rest.length > 0 ? `${first}\nwords` : first);
  const { type, text = "", depth = 1, scene_number } = tokens.find((token) => token.text) ?? {};
  if (type === "character" && isCue(first)) {
    const cue = statedCue(spelled(wordsOf(text)));
    const said = linesIn(rest.join("\n").replace(/^~/gm, ""));
    return [speechOf(cue, "character", wordsOf(block.replace(/^@/, "")), said)];
  }
  if (rest.length > 0) return action(block.replace(/^~/gm, ""));
  const title = spelled(wordsOf(text));
  if (type === "section") return [{ kind: "heading", title, depth: depth + 1 }];
  if (type === "scene_heading") {
    const number = scene_number ? [note(`Scene ${scene_number}`)] : [];
    return [{ kind: "heading", title, depth: SCENE_DEPTH }, ...number];
  }
  if (type === "transition") return [note(title)];
  if (type === "lyrics") return [narration(wordsOf(`*${text}*`))];
  return /^={3,}$/.test(first) ? [] : action(block);
}

/** Stands where a note or the boneyard was, since the lexer would drop them. */
const ASIDE = "\0";

function withoutAsides(source: string, asides: string[]): string {
  let kept = "";
  let done = 0;
  /** Where each kind of aside next closes, so that no stretch is searched twice. */
  const ends = new Map<string, number>();
  for (const { 0: opener, index } of source.matchAll(/\/\*|\[\[/g)) {
    const known = ends.get(opener) ?? 0;
    if (index < done || known < 0) continue;
    const end =
      known >= index + 2 ? known : source.indexOf(opener === "[[" ? "]]" : "*/", index + 2);
    ends.set(opener, end);
    const text = source.slice(index + 2, end);
    if (end < 0 || (opener === "[[" && text.includes("\n\n"))) continue;
    asides.push(text.trim());
    kept += source.slice(done, index) + ASIDE;
    done = end + 2;
  }
  return kept + source.slice(done);
}

const TITLE_PAGE = /^(?:title|credit|authors?|source|notes|draft date|date|contact|copyright):/i;
/** Sections, synopses and scene headings are read even where no blank line sets them apart. */
const OWN_LINE = /^(?:#|=|\.[^.\s]|(?:INT|EXT|EST|I\/E)[./ ])/;

export function readFountain(source: string): StoryDraft {
  const asides: string[] = [];
  // Two spaces keep an empty line inside a speech.
  const text = withoutAsides(source.replaceAll(ASIDE, " "), asides).replace(
    /(?<=\S)\n {2}(?=\n *\S)/g,
    "",
  );
  const blocks = text
    .split("\n")
    .map((line) => line.replace(/[ \t]+/g, " ").trim())
    .join("\n")
    .trim()
    .split(/\n{2,}/);
  let taken = 0;
  let title: string | null = null;
  const items = blocks.flatMap((marked, at): Item[] => {
    const count = marked.split(ASIDE).length - 1;
    const notes = asides.slice(taken, taken + count).map(note);
    taken += count;
    const lines = marked.split("\n").flatMap((line) => line.replaceAll(ASIDE, "").trim() || []);
    if (at === 0 && TITLE_PAGE.test(marked)) {
      const stated = /^title:\s*(.+)/im.exec(lines.join("\n"))?.[1];
      title = stated ? spelled(wordsOf(stated)) : null;
      return [note(lines.join("\n")), ...notes];
    }
    const firstPlain = lines.findIndex((line) => !OWN_LINE.test(line));
    const own = firstPlain < 0 ? lines : lines.slice(0, firstPlain);
    const parts = [...own, lines.slice(own.length).join("\n")].filter(Boolean);
    return [...parts.flatMap(readBlock), ...notes];
  });
  return draftOfItems(items, title);
}
