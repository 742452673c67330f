import { hexToBytes } from "@noble/hashes/utils.js";
import {
  PLAIN_FORMAT,
  type ProjectDocument,
  type SavedText,
  type TextRun,
} from "../graph-model/index.ts";
import {
  BUNDLE,
  codecOf,
  contentOfAsset,
  decodeScript,
  ENCODINGS,
  type FileContent,
  loadZip,
  type Project,
  replaceScripts,
  streamOf,
} from "../importer/index.ts";
import type { Draft } from "./draft.ts";

function encodeRun({ insert, attributes }: TextRun, { format }: SavedText): (Uint8Array | null)[] {
  const codec = codecOf(format.encoding);
  const eol = attributes?.eol ?? format.eol;
  const text = eol === "\n" ? insert : insert.replaceAll("\n", eol);
  const [, marked, hex] = /^(.+):((?:[\da-f]{2})+)$/s.exec(attributes?.bytes ?? "") ?? [];
  if (!marked || !hex) return [codec.encode(text)];
  return text
    .split(marked)
    .flatMap((part, index) =>
      index > 0 ? [hexToBytes(hex), codec.encode(part)] : [codec.encode(part)],
    );
}

const asUtf8 = ({ format, runs }: SavedText): SavedText => ({
  format: { ...PLAIN_FORMAT, eol: format.eol, bom: format.bom },
  runs: runs.map(({ insert, attributes }) =>
    attributes?.eol ? { insert, attributes: { eol: attributes.eol } } : { insert },
  ),
});

/**
 * A script's bytes. If someone typed what its code page cannot hold, the file becomes UTF-8, so
 * nothing is lost.
 */
export function encodeScript(saved: SavedText): Uint8Array {
  if (!ENCODINGS.includes(saved.format.encoding)) return encodeScript(asUtf8(saved));
  const parts = [{ insert: saved.format.bom ? "\ufeff" : "" }, ...saved.runs].flatMap((run) =>
    encodeRun(run, saved),
  );
  const chunks = parts.filter((part) => part !== null);
  if (chunks.length < parts.length) return encodeScript(asUtf8(saved));
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export function exportScripts(document: ProjectDocument): Map<string, Uint8Array> {
  return new Map(
    [...document.scripts()].map(([path, sections]) => [
      path,
      encodeScript(document.savedText(path, sections)),
    ]),
  );
}

function savedTextOf(document: ProjectDocument, path: string): SavedText {
  return document.savedText(path, document.scripts().get(path) ?? []);
}

/** Reads a script's bytes again in another encoding. The file itself does not change. */
export function reinterpret(draft: Draft, path: string, encoding: string): void {
  const saved = decodeScript(encodeScript(savedTextOf(draft.project, path)), encoding);
  draft.also((project) => replaceScripts(project, new Map([[path, saved]])));
}

export function convertToUtf8(draft: Draft, path: string): void {
  draft.also((project) =>
    replaceScripts(project, new Map([[path, asUtf8(savedTextOf(project, path))]])),
  );
}

export type Entries<Content = Uint8Array> = AsyncIterable<
  readonly [path: string, content: Content]
>;
/** Large files come as streams. */
export type StreamedEntries = Entries<Uint8Array | FileContent>;

/** Every file of the game, one at a time. */
export async function* gameFiles({ document, readAsset }: Project): Entries {
  yield* exportScripts(document);
  for (const path of document.assetPaths()) yield [path, await readAsset(path)];
}

/** As `gameFiles`, with no large file in memory. */
export async function* streamGameFiles(project: Project): StreamedEntries {
  yield* exportScripts(project.document);
  for (const path of project.document.assetPaths())
    yield [path, await contentOfAsset(project, path)];
}

const ALREADY_PACKED =
  /\.(png|jpe?g|webp|avif|gif|ogg|opus|mp3|flac|webm|mp4|ogv|mkv|rpa|zip|bin|woff2?)$/i;

export async function writeZip(
  entries: StreamedEntries,
  folder: string,
  output: WritableStream<Uint8Array>,
): Promise<void> {
  const { Uint8ArrayReader, ZipWriter } = await loadZip();
  const writer = new ZipWriter(output);
  for await (const [path, content] of entries) {
    const reader =
      "pieces" in content
        ? { size: content.size, readable: streamOf(content.pieces()) }
        : new Uint8ArrayReader(content);
    await writer.add(folder + path, reader, {
      level: ALREADY_PACKED.test(path) ? 0 : 6,
    });
  }
  await writer.close();
}

export const writeGameZip = (project: Project, output: WritableStream<Uint8Array>): Promise<void> =>
  writeZip(streamGameFiles(project), "game/", output);

/** Writes a `.forkline` file. */
export function writeBundle(project: Project, output: WritableStream<Uint8Array>): Promise<void> {
  const { document } = project;
  async function* entries(): StreamedEntries {
    yield [
      BUNDLE.manifest,
      new TextEncoder().encode(`${JSON.stringify({ version: BUNDLE.version })}\n`),
    ];
    yield [BUNDLE.document, document.encode()];
    for (const path of document.assetPaths())
      yield [BUNDLE.assets + path, await contentOfAsset(project, path)];
  }
  return writeZip(entries(), "", output);
}
