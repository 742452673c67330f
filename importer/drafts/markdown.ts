import MarkdownIt, { type Token } from "markdown-it";
import { LIMITS, refuseNesting } from "../limits.ts";
import { type Paragraph, readParagraphs } from "./paragraphs.ts";
import { EMPHASIS_OF_HTML, spelled, tidyWords } from "./runs.ts";
import { draftOfItems, type Item } from "./scenes.ts";
import { type Emphasis, note, type Run, type StoryDraft, unconverted } from "./shape.ts";
import { readTable } from "./tables.ts";
import { continuedLines, joinerOf } from "./wrapping.ts";

interface Line {
  readonly words: Run[];
  /** Its notes, and what could not be converted. */
  readonly extras: Item[];
  readonly links: { readonly address: string; readonly from: number; to: number }[];
  /** Whether the writer asked for the break above it. */
  readonly isForced: boolean;
}

function htmlItem(html: string): Item {
  const comment = /^<!--((?:(?!-->).)*)-->$/s.exec(html.trim())?.[1];
  return comment === undefined ? unconverted("HTML", html.trim()) : note(comment.trim());
}

function linesOf(inline: Token | undefined): Line[] {
  const lines: Line[] = [{ words: [], extras: [], links: [], isForced: true }];
  let emphasis: Emphasis[] = [];
  for (const token of inline?.children ?? []) {
    const { words, extras, links } = lines.at(-1) as Line;
    const { type, content } = token;
    const [, slash, htmlTag] =
      (type === "html_inline" && /^<(\/?)(\w+) ?\/?>$/.exec(content)) || [];
    const tag = htmlTag?.toLowerCase() ?? token.tag;
    const style = EMPHASIS_OF_HTML.get(tag);
    const title = token.attrGet("title");
    if (title) extras.push(note(String(title)));
    if (tag === "br")
      lines.push({ words: [], extras: [], links: [], isForced: type !== "softbreak" });
    else if (style)
      emphasis =
        slash || token.nesting < 0 ? emphasis.filter((one) => one !== style) : [...emphasis, style];
    else if (type === "html_inline") extras.push(htmlItem(content));
    else if (type === "image")
      extras.push(unconverted("a picture", `${content} (${token.attrGet("src")})`));
    else if (type === "link_open")
      links.push({ address: String(token.attrGet("href")), from: words.length, to: Infinity });
    else if (type === "link_close") Object.assign(links.at(-1) ?? {}, { to: words.length });
    else if (content) words.push({ text: content, emphasis });
  }
  return lines;
}

/** A line that is only a link to a heading is a choice. Of any other link, the address is kept. */
function itemsOfLine({ words, extras, links }: Line, isTight: boolean): (Paragraph | Item)[] {
  const [link] = links;
  const isWhole = link?.from === 0 && spelled(words.slice(link.to)).replace(/[.\s]/g, "") === "";
  if (isWhole && link.address.startsWith("#"))
    return [...extras, { kind: "link", words: tidyWords(words), anchor: link.address.slice(1) }];
  const addresses = links.map(({ address }) => unconverted("a link", address));
  return [{ kind: "paragraph", words, isTight }, ...addresses, ...extras];
}

/** Markdown joins all the lines of a paragraph, but a script has one speech to a line. */
function paragraphsOf(lines: readonly Line[]): (Paragraph | Item)[] {
  const texts = lines.map(({ words }) => spelled(words));
  const continued = continuedLines(texts);
  const joined: Line[] = [];
  for (const [at, line] of lines.entries()) {
    const last = joined.at(-1);
    if (last && !line.isForced && continued[at] && line.links[0]?.from !== 0) {
      last.words.push({ text: joinerOf(texts[at - 1] ?? "", texts[at] ?? "") }, ...line.words);
      last.extras.push(...line.extras);
      last.links.push(...line.links.map((link) => ({ ...link, from: -1 })));
    } else joined.push(line);
  }
  return joined.flatMap((line, at) => itemsOfLine(line, at > 0));
}

/** The words of a heading or a cell, with all else that it holds added to `extras`. */
function wordsIn(inline: Token | undefined, extras: (Paragraph | Item)[]): Run[] {
  return linesOf(inline).flatMap((line) => {
    extras.push(...line.extras, ...line.links.map(({ address }) => unconverted("a link", address)));
    return [...line.words, { text: " " }];
  });
}

const cellsIn = (row: string): number =>
  row
    .trim()
    .replace(/^\||\|$/g, "")
    .split(/(?<!\\)\|/).length;

const FRONT_MATTER = /^\s*---[ \t]*\n(\w[\w -]*:.*\n(?:.*\n){0,60}?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export function readMarkdown(name: string, source: string): StoryDraft {
  const [front = "", matter = ""] = FRONT_MATTER.exec(source) ?? [];
  const parser = new MarkdownIt({ html: true, maxNesting: LIMITS.draftTagNesting * 2 });
  // Addresses are only kept as comments, so none is unsafe, and each stays as it was written.
  parser.validateLink = () => true;
  parser.normalizeLink = (address) => address;
  const environment = {};
  const tokens = parser.parse(source.slice(front.length), environment);
  const deepest = tokens.reduce((most, { level }) => Math.max(most, level), 0);
  refuseNesting(LIMITS.draftTagNesting, deepest, name, "lists or quotations");
  const lines = source.slice(front.length).split("\n");
  const read = new Set<number>();
  const items: (Paragraph | Item)[] = matter ? [note(matter.trim())] : [];
  const addLines = (inline: Token | undefined): void => {
    for (const item of paragraphsOf(linesOf(inline))) items.push(item);
  };
  let table: string[] = [];
  let rows: Run[][][] = [];
  let afterTable: Item[] = [];
  for (const [at, { type, tag, content, info, map }] of tokens.entries()) {
    const inline = tokens[at + 1];
    if (
      map &&
      /^(paragraph_open|heading_open|table_open|fence|code_block|html_block|hr)$/.test(type)
    )
      for (let line = map[0]; line < map[1]; line++) read.add(line);
    if (type === "heading_open") {
      const extras: Item[] = [];
      const title = spelled(tidyWords(wordsIn(inline, extras)));
      items.push({ kind: "heading", title, depth: Number(tag.slice(1)) }, ...extras);
    } else if (type === "paragraph_open") addLines(inline);
    else if (type === "fence") items.push(unconverted("code", `${info}\n${content}`.trim()));
    // Writers indent prose far more often than they quote code.
    else if (type === "code_block") addLines(parser.parseInline(content, environment)[0]);
    else if (type === "html_block") items.push(htmlItem(content));
    else if (type === "table_open") table = lines.slice(map?.[0], map?.[1]);
    else if (type === "tr_open") rows.push([]);
    else if (type === "th_open" || type === "td_open")
      rows.at(-1)?.push(wordsIn(inline, afterTable));
    else if (type === "table_close") {
      // The parser drops the cells of a row that is longer than the first.
      const isRagged = table.some((line) => cellsIn(line) > (rows[0]?.length ?? 0));
      if (isRagged) items.push(unconverted("a table", table.join("\n")));
      else for (const item of [...readTable(rows), ...afterTable]) items.push(item);
      rows = [];
      afterTable = [];
    }
  }
  // The parser gives no token for a link's definition, and a short footnote looks like one.
  const definitions = lines.filter((line, at) => !read.has(at) && /\p{L}/u.test(line));
  const title = /^title: *["']?(.+?)["']? *$/im.exec(matter)?.[1] ?? null;
  const draft = draftOfItems(readParagraphs(items), title);
  const leftovers = definitions.map((line) =>
    unconverted("a link's definition or a footnote", line),
  );
  return { ...draft, leftovers };
}
