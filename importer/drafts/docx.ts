import { zipSync } from "fflate";
import mammoth from "mammoth";
import { messageOf, UserError } from "../../graph-model/index.ts";
import { LIMITS, refuseOver, TagCounter } from "../limits.ts";
import { listArchive } from "../project/archive.ts";
import { type Paragraph, readParagraphs } from "./paragraphs.ts";
import { hasWords, spelled, tidyWords } from "./runs.ts";
import { draftOfItems, type Item } from "./scenes.ts";
import { type Emphasis, note, type Run, type StoryDraft, unconverted } from "./shape.ts";
import { readTable } from "./tables.ts";

/** The part of mammoth's tree that is read here. It publishes no types for it. */
interface Element {
  readonly type: string;
  readonly children?: readonly Element[];
  readonly value?: string;
  readonly styleId?: string | null;
  readonly styleName?: string | null;
  readonly isItalic?: boolean;
  readonly isBold?: boolean;
  readonly isUnderline?: boolean;
  readonly isStrikethrough?: boolean;
  readonly href?: string;
  readonly altText?: string;
  readonly commentId?: string;
}

interface WordDocument extends Element {
  readonly notes: { resolve(reference: Element): { readonly body: readonly Element[] } | null };
  readonly comments: readonly { readonly commentId: string; readonly body: readonly Element[] }[];
}

const textIn = (elements: readonly Element[] = []): string =>
  elements
    .map(({ type, value, children }) => {
      const text = value ?? textIn(children);
      return /^(text|run|hyperlink)$/.test(type) ? text : `${text}${type === "tab" ? " " : "\n"}`;
    })
    .join("");

function emphasisOf(run: Element): Emphasis[] {
  const style = run.styleName?.toLowerCase() ?? "";
  const held: Record<Emphasis, boolean | undefined> = {
    i: run.isItalic || style.includes("emphasis"),
    b: run.isBold || style === "strong",
    u: run.isUnderline,
    s: run.isStrikethrough,
  };
  return (["i", "b", "u", "s"] as const).filter((emphasis) => held[emphasis]);
}

/** The lines of a paragraph or a cell. Its footnotes, comments and pictures go to `extras`. */
function linesOf(parent: Element, document: WordDocument, extras: Item[]): Run[][] {
  const lines: Run[][] = [[]];
  const read = (element: Element, emphasis: readonly Emphasis[]): void => {
    const { type, value = "", href, altText, commentId } = element;
    if (type === "text" || type === "tab") lines.at(-1)?.push({ text: value || " ", emphasis });
    else if (type === "break" || (type === "paragraph" && element !== parent)) lines.push([]);
    else if (type === "image") extras.push(unconverted("a picture", altText ?? ""));
    else if (type === "noteReference")
      extras.push(note(textIn(document.notes.resolve(element)?.body).trim()));
    else if (type === "commentReference") {
      const comment = document.comments.find((one) => one.commentId === commentId);
      extras.push(note(textIn(comment?.body).trim()));
    } else if (href) extras.push(unconverted("a link", href));
    for (const child of element.children ?? [])
      read(child, type === "run" ? emphasisOf(element) : emphasis);
  };
  read(parent, []);
  return lines;
}

function itemsOf(element: Element, document: WordDocument): (Paragraph | Item)[] {
  const extras: Item[] = [];
  const joined = (parent: Element): Run[] =>
    tidyWords(linesOf(parent, document, extras).flatMap((line) => [...line, { text: " " }]));
  if (element.type === "table") {
    const rows = (element.children ?? []).map(({ children = [] }) => children.map(joined));
    return [...readTable(rows), ...extras];
  }
  const style = element.styleName ?? element.styleId ?? "";
  const level = /^heading ?(\d)$/i.exec(style)?.[1];
  if (level || /^title$/i.test(style)) {
    const title = spelled(joined(element));
    const depth = Number(level ?? 0) + 1;
    return title ? [{ kind: "heading", title, depth }, ...extras] : extras;
  }
  // A table of contents repeats the headings, and would make each scene twice.
  if (/^toc /i.test(style)) return [note(spelled(joined(element))), ...extras];
  const paragraphs = linesOf(element, document, extras).map(
    (words, at): Paragraph => ({ kind: "paragraph", words, isTight: at > 0 || undefined }),
  );
  return [...paragraphs, ...extras];
}

async function parse(parts: Record<string, Uint8Array>): Promise<WordDocument> {
  const bytes = zipSync(parts, { level: 0 });
  let document: WordDocument | undefined;
  // Its builds for Node and for browsers each look for their own key.
  const input = { buffer: bytes, arrayBuffer: bytes.buffer as ArrayBuffer };
  await mammoth.convertToHtml(input, {
    transformDocument(read: WordDocument) {
      document = read;
      return { ...read, children: [] };
    },
  });
  return document as WordDocument;
}

const [TAG_START = 0, TAG_END = 0, SLASH] = new TextEncoder().encode("<>/");

/** Each tag becomes several objects, so small ones cost far more memory than their bytes. */
function countTags(xml: Uint8Array, tags: TagCounter): void {
  for (let at = xml.indexOf(TAG_START); at >= 0; ) {
    const next = xml.indexOf(TAG_START, at + 1);
    const end = at + xml.subarray(at, next < 0 ? undefined : next).indexOf(TAG_END);
    const isDeclaration = /[?!]/.test(String.fromCharCode(xml[at + 1] ?? 0));
    if (xml[at + 1] === SLASH) tags.close();
    else if (isDeclaration || xml[end - 1] === SLASH) tags.add();
    else tags.open();
    at = next;
  }
}

export async function readDocx(name: string, blob: Blob): Promise<StoryDraft> {
  // Word saves a document with a password, and one in its old format, as another kind of file.
  if ((await blob.slice(0, 2).text()) !== "PK")
    throw new UserError(
      `${name} is damaged, has a password, or is in an older format. In Word, save a copy as .docx with no password.`,
    );
  const files = (await listArchive(name, blob)).filter(({ path }) => /\.(xml|rels)$/i.test(path));
  const size = files.reduce((sum, file) => sum + file.size, 0);
  refuseOver(LIMITS.wordXmlBytes, size, `Unpacked, the text of ${name}`);
  // mammoth would unpack any amount, so it gets only the parts that were measured.
  const parts: Record<string, Uint8Array> = {};
  for (const file of files) parts[file.path] = await file.read();
  const tags = new TagCounter(name);
  for (const bytes of Object.values(parts)) countTags(bytes, tags);
  let items: (Paragraph | Item)[];
  try {
    const document = await parse(parts);
    items = (document.children ?? []).flatMap((element) => itemsOf(element, document));
  } catch (error) {
    const [cause] = messageOf(error).split("\n");
    throw new UserError(`${name} is damaged or is not a Word document: ${cause}`);
  }
  const leftovers = Object.entries(parts).flatMap(([path, bytes]) => {
    if (!/^word\/(header|footer)\d*\.xml$/.test(path)) return [];
    const xml = new TextDecoder().decode(bytes).replaceAll("</w:p>", "<w:t>\n<");
    const text = [...xml.matchAll(/<w:t(?: [^<>]*)?>([^<]*)/g)].map(([, words]) => words).join("");
    return hasWords(text) ? [unconverted("a page's header or footer", text.trim())] : [];
  });
  return { ...draftOfItems(readParagraphs(items)), leftovers };
}
