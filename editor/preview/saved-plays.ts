import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { fromBase64UrlEncoded, toBase64UrlEncoded } from "lib0/buffer";
import * as v from "valibot";
import { DEVICE_VARIANTS, type SavedPlay, type SlotSummaries } from "../../engine-runtime/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { readStored, writeStored } from "./browser-storage.ts";
import { LASTING } from "./kept-data.ts";

const VERSION = 1;
const MAX_LINK_BYTES = 4_000_000;

const SPOT = v.object({ section: v.string(), line: v.number() });
const SAVED_PLAY = v.object({
  version: v.literal(VERSION),
  seed: v.number(),
  language: v.nullable(v.string()),
  at: v.union([v.picklist(["start", "title", "title once"]), SPOT]),
  spot: v.nullable(SPOT),
  passed: v.number(),
  digests: v.optional(v.record(v.string(), v.string())),
  lasting: v.optional(LASTING),
  state: v.optional(v.string()),
  device: v.optional(v.picklist(Object.keys(DEVICE_VARIANTS))),
  isSave: v.optional(v.boolean()),
  decisions: v.array(
    v.looseObject({ answer: v.looseObject({}), event: v.string(), spot: v.nullable(SPOT) }),
  ),
});

export function encode(play: SavedPlay): string {
  return toBase64UrlEncoded(deflateSync(strToU8(JSON.stringify({ version: VERSION, ...play }))));
}

export function decode(text: string): SavedPlay {
  try {
    const bytes = inflateSync(fromBase64UrlEncoded(text), { out: new Uint8Array(MAX_LINK_BYTES) });
    return v.parse(
      SAVED_PLAY,
      JSON.parse(strFromU8(bytes).replace(/\0+$/, "")),
    ) as unknown as SavedPlay;
  } catch {
    throw new UserError(
      "This bookmark cannot be read. It is cut short, or a newer Forkline made it.",
    );
  }
}

export const linkTo = (play: SavedPlay): string =>
  `${location.origin}${location.pathname}#play=${encode(play)}`;

interface Slot {
  readonly time: number;
  readonly name: string;
  readonly picture: string;
  readonly play: string;
  readonly extra?: string;
}

/** The game's own save slots, kept in this browser. */
export class SaveSlots {
  constructor(private readonly project: string) {}

  get all(): Record<string, Slot | undefined> {
    return Object(readStored(this.key));
  }

  /** What the game's screens may know of them. */
  get summary(): SlotSummaries {
    return Object.fromEntries(
      Object.entries(this.all).flatMap(([slot, saved]) =>
        saved ? [[slot, { time: saved.time, name: saved.name, extra: saved.extra }]] : [],
      ),
    );
  }

  save(slot: string, name: string, picture: string, play: SavedPlay, extra?: string): void {
    this.write({
      ...this.all,
      [slot]: { time: Date.now() / 1000, name, picture, play: encode(play), extra },
    });
  }

  copy(slot: string, to: string): void {
    const { all } = this;
    if (Object.hasOwn(all, slot)) this.write({ ...all, [to]: all[slot] });
  }

  delete(slot: string): void {
    this.write({ ...this.all, [slot]: undefined });
  }

  private get key(): string {
    return `saves.${this.project}`;
  }

  private write(slots: SaveSlots["all"]): void {
    if (!writeStored(this.key, slots))
      throw new UserError(
        "This browser has no room for another save. Delete some in the game's Load screen.",
      );
  }
}
