import { plainText, UserError } from "../../graph-model/index.ts";
import { decodeScript } from "../bytes/decode-script.ts";
import { LIMITS, refuseOver } from "../limits.ts";
import { DRAFT_ENDINGS, type DraftFormat, formatOfDraft } from "./formats.ts";
import { readPlainText } from "./plain-text.ts";
import { piecesOfDraft, type StoryDraft } from "./shape.ts";
import { speakersInDraft } from "./speakers.ts";

export interface ReadDraft {
  readonly draft: StoryDraft;
  /** The encoding, if the text did not say and it had to be guessed. */
  readonly guessed: string | null;
}

/** Each library is loaded only for its own format. */
async function readText(name: string, text: string, format: DraftFormat): Promise<StoryDraft> {
  if (format === "markdown") return (await import("./markdown.ts")).readMarkdown(name, text);
  if (format === "fountain") return (await import("./fountain.ts")).readFountain(text);
  if (format === "twee") return (await import("./twine/twee.ts")).readTwee(name, text);
  if (format === "twine") return (await import("./twine/html.ts")).readTwineHtml(name, text);
  return readPlainText(text);
}

function refuseMore(limit: number, count: number, name: string, things: string): void {
  if (count > limit)
    throw new UserError(`${name} has ${count} ${things}, and the limit is ${limit}. Split it up.`);
}

function checked(name: string, draft: StoryDraft): StoryDraft {
  const pieces = piecesOfDraft(draft);
  if (draft.scenes.length === 0 && pieces.length === 0)
    throw new UserError(`${name} holds no text.`);
  refuseMore(LIMITS.draftScenes, draft.scenes.length, name, "scenes");
  refuseMore(LIMITS.draftParagraphs, pieces.length, name, "paragraphs");
  const cast = speakersInDraft(draft).filter(({ likely }) => likely === "character");
  refuseMore(LIMITS.draftNames, cast.length + draft.variables.size, name, "speakers and variables");
  return draft;
}

/** Reads text that is already decoded, such as the clipboard's. */
export async function readDraftText(
  name: string,
  text: string,
  format: DraftFormat,
): Promise<StoryDraft> {
  refuseOver(format === "twine" ? LIMITS.draftFileBytes : LIMITS.draftBytes, text.length, name);
  try {
    return checked(name, await readText(name, text.toWellFormed().replace(/\r\n?/g, "\n"), format));
  } catch (error) {
    // The stack has run out, on markup that no writer made.
    if (error instanceof RangeError)
      throw new UserError(`${name} has too much markup in one place to be read.`);
    throw error;
  }
}

function refuseBinary(name: string, text: string): void {
  const controls = text.match(/(?![\t\n\v\f\r\x85])\p{Cc}/gu)?.length ?? 0;
  if (/^(?:%PDF-|\{\\rtf|PK\p{Cc})/u.test(text) || controls > 2 + text.length / 100)
    throw new UserError(`${name} is damaged or is not text. Save it as plain text or as .docx.`);
}

/** Reads a draft's file, whose name says what it is. `encoding` is used in place of a guess. */
export async function readDraft(name: string, blob: Blob, encoding?: string): Promise<ReadDraft> {
  const format = formatOfDraft(name);
  if (!format)
    throw new UserError(
      `${name} is not a kind of draft that Forkline reads: ${DRAFT_ENDINGS.join(", ")}.`,
    );
  const holdsMore = format === "docx" || format === "twine";
  refuseOver(holdsMore ? LIMITS.draftFileBytes : LIMITS.draftBytes, blob.size, name);
  if (format === "docx")
    return {
      draft: checked(name, await (await import("./docx.ts")).readDocx(name, blob)),
      guessed: null,
    };
  const { format: saved, runs } = decodeScript(new Uint8Array(await blob.arrayBuffer()), encoding);
  const text = plainText(runs);
  refuseBinary(name, text);
  // Twee was long kept in .txt files.
  const isTwee = format === "text" && /^\s*:: ?\S/.test(text);
  return {
    draft: await readDraftText(name, text, isTwee ? "twee" : format),
    guessed: saved.guessed ? saved.encoding : null,
  };
}
