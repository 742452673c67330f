import * as v from "valibot";
import { MANIFEST_PATH, type SiteManifest } from "../../codegen/index.ts";
import { Player, readStored, usePreview, writeStored } from "../preview/index.ts";
import { toast } from "../ui/index.ts";
import { deviceOf } from "./device.ts";
import { download } from "./downloads.ts";
import { Feedback } from "./feedback.ts";
import { keepLastPlace } from "./last-place.ts";
import { SiteSandbox } from "./site-sandbox.ts";

export interface OpenGame {
  readonly manifest: SiteManifest;
  readonly player: Player;
  /** Only in a playtest. */
  readonly feedback: Feedback | undefined;
}

const PREFERENCES = v.object({
  version: v.literal(1),
  preferences: v.record(v.string(), v.unknown()),
});

/**
 * A host such as itch.io has one origin for many games, and a new path for each upload. So, as in
 * the engine, saves go by `config.save_directory`, and only without one by where the game is.
 */
function storageId({ title, saveDirectory, playtest }: SiteManifest): string {
  if (playtest) return `playtest.${playtest.id}`;
  return `site.${JSON.stringify([title, saveDirectory || new URL(".", location.href).pathname])}`;
}

function keepPreferences(key: string): void {
  const stored = v.safeParse(PREFERENCES, readStored(key));
  const set = (preferences: Record<string, unknown>): void =>
    usePreview.setState(({ settings }) => ({ settings: { ...settings, preferences } }));
  if (stored.success) set(stored.output.preferences);
  usePreview.subscribe(({ status }, { status: before }) => {
    if (!status || !before) return;
    const { preferences } = status;
    if (JSON.stringify(preferences) === JSON.stringify(before.preferences)) return;
    set(preferences);
    writeStored(key, { version: 1, preferences });
  });
}

/** The editor lists these under the stage. A player is told of each once. */
function showWarnings(): void {
  usePreview.subscribe(({ warnings }, before) => {
    for (const warning of warnings) if (!before.warnings.includes(warning)) toast(warning);
  });
}

export async function openGame(): Promise<OpenGame> {
  const file = await download({ address: MANIFEST_PATH, size: 0 }, { cache: "no-cache" });
  const manifest: SiteManifest = JSON.parse(await file.text());
  const id = storageId(manifest);
  // Unlike a writer's preview, each visit draws other random numbers.
  const seed = Math.floor(Math.random() * 2 ** 31);
  const device = deviceOf(navigator, screen);
  usePreview.setState(({ settings }) => ({ settings: { ...settings, seed, device } }));
  keepPreferences(`preferences.${id}`);
  showWarnings();
  const player = new Player({ id, newSandbox: () => new SiteSandbox(manifest) });
  const { playtest } = manifest;
  const feedback = playtest && new Feedback(manifest, player, `consent.${id}`);
  keepLastPlace(player, `place.${id}`, Boolean(playtest?.start));
  if (playtest?.start) player.playFrom(playtest.start);
  else player.playFromTitle();
  return { manifest, player, feedback };
}
