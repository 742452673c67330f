import { createHash } from "node:crypto";
import { publishedFiles, type SiteManifest, siteManifest } from "../../codegen/index.ts";
import {
  type Asset,
  buildFlow,
  type FlowGraph,
  ProjectDocument,
  type Story,
} from "../../graph-model/index.ts";
import { LiveStory, type StoredAsset, type VisibleFile } from "../../importer/index.ts";
import { restoreSnapshot } from "../../merge/index.ts";
import { HttpError } from "../errors.ts";
import type { Room } from "../rooms/room.ts";
import type { Rooms } from "../rooms/rooms.ts";
import { bytesOf } from "../storage/blob-table.ts";
import type { PlaytestRow } from "../storage/playtest-table.ts";

/** The game behind one playtest link, at one moment. */
export interface ServedGame {
  readonly story: Story;
  readonly flow: FlowGraph;
  readonly manifest: Omit<SiteManifest, "python">;
  /** By their addresses. The link opens no other file of the project. */
  readonly files: ReadonlyMap<string, VisibleFile>;
}

interface Source {
  readonly name: string;
  readonly story: Story;
  readonly assets: Readonly<Record<string, Asset>>;
}

const MOST_KEPT = 20;

export async function sourceOf(room: Room, version: string | null): Promise<Source> {
  const { project, live, history } = room;
  if (version === null)
    return { name: project.name, story: live.story, assets: project.assets.toJSON() };
  const snapshot = await history.snapshot(version);
  const document = new ProjectDocument();
  document.doc.transact(() => restoreSnapshot(document, snapshot));
  return { name: project.name, story: new LiveStory(document).story, assets: snapshot.assets };
}

export class ServedGames {
  /** By playtest, the one that was made last at the end. */
  private readonly kept = new Map<string, { source: Source; game: Promise<ServedGame> }>();

  constructor(private readonly rooms: Rooms) {}

  /** As the last player to open the link got it. */
  latest(playtest: PlaytestRow): Promise<ServedGame> {
    return this.kept.get(playtest.id)?.game ?? this.current(playtest);
  }

  async current(playtest: PlaytestRow): Promise<ServedGame> {
    const { id, project, version } = playtest;
    const known = this.kept.get(id);
    if (known && version !== null) return known.game;
    const source = await this.rooms.withRoom(project, (room) => sourceOf(room, version));
    const isSame =
      known?.source.story === source.story &&
      JSON.stringify(known.source.assets) === JSON.stringify(source.assets);
    if (isSame) return known.game;
    const game = this.build(playtest, source);
    game.catch(() => this.kept.delete(id));
    this.kept.delete(id);
    this.kept.set(id, { source, game });
    for (const old of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(old);
    return game;
  }

  private async build({ id, project, scene }: PlaytestRow, source: Source): Promise<ServedGame> {
    const { name, story, assets } = source;
    const flow = buildFlow(story);
    const label = scene === null ? null : flow.labels.get(scene);
    if (label === undefined)
      throw new HttpError(404, "The scene that this link starts at is gone. Ask for a new link.");
    const stored = Object.entries(assets).map(([path, asset]) => this.asset(project, path, asset));
    const game = { name, story, assets: stored };
    const archives = Object.entries(assets).filter(([path]) => path.endsWith(".rpa"));
    const published = await publishedFiles(game);
    const files = [...published].map(([path, file]) => {
      const content = JSON.stringify([path, assets[path] ?? archives]);
      const address = `files/${createHash("sha256").update(content).digest("hex").slice(0, 32)}`;
      return { path, file, address };
    });
    const listed = files.map(
      ({ path, file, address }) => [path, { address, size: file.size ?? 0 }] as const,
    );
    const start = label && { section: label.section.id, line: label.statement?.span.line ?? 0 };
    return {
      story,
      flow,
      manifest: await siteManifest(game, published, listed, { id, start }),
      files: new Map(files.map(({ address, file }) => [address, file])),
    };
  }

  private asset(project: string, path: string, { revision, size }: Asset): StoredAsset {
    const read = async (start?: number, end?: number): Promise<Uint8Array> => {
      const content = await this.rooms.withRoom(project, (room) => room.content(revision));
      if (!content) throw new HttpError(404, `The server no longer has the file ${path}.`);
      return bytesOf(content, start, end);
    };
    return {
      path,
      size,
      read: () => read(),
      open: async () => ({ size, read: (start, length) => read(start, start + length) }),
    };
  }
}
