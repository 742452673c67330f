import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { escapeUTF8 } from "entities/escape";
import {
  baseName,
  configSource,
  type Story,
  stringValue,
  UserError,
  withoutTags,
} from "../../graph-model/index.ts";
import {
  asksForSizes,
  imageSizes,
  piecesIn,
  SMALL_FILE_BYTES,
  type StoredAsset,
  type VisibleFiles,
  visibleFiles,
} from "../../importer/index.ts";
import { gameTitle } from "../commands/game-title.ts";
import type { StreamedEntries } from "../export.ts";
import { MANIFEST_PATH, SITE_MARK, type SiteFile, type SiteManifest } from "./manifest.ts";
import { siteScripts } from "./site-scripts.ts";

export interface SiteGame {
  /** The title of a game whose script gives none. */
  readonly name: string;
  readonly story: Story;
  readonly assets: readonly StoredAsset[];
}

/** The part of a site that is the same for every game. */
export interface BuiltPlayer {
  readonly page: string;
  /** By their addresses. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly python: SiteManifest["python"];
}

/** Unpacked archives, earlier versions, artists' working files, and what tools leave behind. */
const LEFT_OUT =
  /(\.(rpa|bak|orig|rej|forkline|psd|psb|kra|xcf|clip|blend)|~|(^|\/)(thumbs\.db|forkline\.layout\.json))$/i;
/** A host may run, rewrite or refuse other kinds of file. */
const MEDIA = /\.(png|jpe?g|webp|avif|gif|ogg|opus|mp[34]|wav|flac|webm|[ot]tf|woff2?)$/i;

/** A name that every host and file system takes as it is, whatever the file was called. */
export const addressOf = (folder: string, path: string, bytes: Uint8Array): string =>
  addressByHash(folder, path, sha256(bytes));

function addressByHash(folder: string, path: string, hash: Uint8Array): string {
  const words = baseName(path)
    .toLowerCase()
    .replace(/\.\w+$/, "")
    .match(/[a-z\d]+/g) ?? ["file"];
  const digest = bytesToHex(hash).slice(0, 16);
  const extension = MEDIA.exec(path)?.[0].toLowerCase() ?? ".bin";
  return `${folder}/${words.join("-").slice(0, 40)}-${digest}${extension}`;
}

/** Hosts do not all serve parts of a file, so what is in an archive becomes files of its own. */
export async function publishedFiles({ assets }: SiteGame): Promise<VisibleFiles> {
  const files = await visibleFiles(assets, (message) => {
    throw new UserError(message);
  });
  return new Map([...files].filter(([path]) => !LEFT_OUT.test(path)));
}

async function sizesIfAsked(story: Story, files: VisibleFiles): Promise<SiteManifest["sizes"]> {
  const code = [...story.sections.values()].map(({ text }) => text);
  for (const [path, file] of files)
    if (path.endsWith(".py")) code.push(new TextDecoder().decode(await file.read()));
  return code.some(asksForSizes) ? imageSizes(files) : undefined;
}

const siteTitle = ({ story, name }: SiteGame): string =>
  withoutTags(gameTitle(story) ?? "").trim() || name;

export async function siteManifest(
  game: SiteGame,
  published: VisibleFiles,
  files: SiteManifest["files"],
  playtest?: SiteManifest["playtest"],
): Promise<Omit<SiteManifest, "python">> {
  const { story } = game;
  return {
    ...SITE_MARK,
    title: siteTitle(game),
    saveDirectory: stringValue(configSource(story, "save_directory") ?? ""),
    scripts: siteScripts(story, playtest !== undefined),
    files,
    sizes: await sizesIfAsked(story, published),
    playtest,
  };
}

export const titledPage = ({ page }: BuiltPlayer, title: string): string =>
  page.replace(/(?<=<title>)[^<]*/, () => escapeUTF8(title));

/**
 * Every file of a game's site, one at a time. Those that name others come last. An archive that
 * cannot be read is refused before the first.
 */
export async function siteFiles(game: SiteGame, player: BuiltPlayer): Promise<StreamedEntries> {
  return entriesOf(game, await publishedFiles(game), player);
}

async function* entriesOf(
  game: SiteGame,
  published: VisibleFiles,
  player: BuiltPlayer,
): StreamedEntries {
  yield* player.files;
  const files: [string, SiteFile][] = [];
  const written = new Set<string>();
  for (const [path, file] of published) {
    const streamed = await file.stream?.();
    const content = streamed && streamed.size > SMALL_FILE_BYTES ? streamed : await file.read();
    const hash = sha256.create();
    let size = 0;
    for await (const piece of piecesIn(content)) {
      hash.update(piece);
      size += piece.length;
    }
    const address = addressByHash("files", path, hash.digest());
    files.push([path, { address, size }]);
    if (!written.has(address)) yield [address, content];
    written.add(address);
  }
  const manifest = { ...(await siteManifest(game, published, files)), python: player.python };
  yield [MANIFEST_PATH, new TextEncoder().encode(JSON.stringify(manifest))];
  yield ["index.html", new TextEncoder().encode(titledPage(player, manifest.title))];
}
