import type { ImageSizes, SectionText } from "../../importer/index.ts";

export const MANIFEST_PATH = "game.json";
export const LICENCES_PATH = "licences.txt";
export const SITE_MARK = { generator: "Forkline", version: 1 } as const;

export interface SiteFile {
  /** Relative to the page. It changes with the content, so no cache can serve an old one. */
  readonly address: string;
  readonly size: number;
}

/** All that the page of a published game knows before it fetches anything else. */
export interface SiteManifest extends Readonly<typeof SITE_MARK> {
  readonly title: string;
  /** `config.save_directory`, which tells this game's saves from those of others on its host. */
  readonly saveDirectory: string | null;
  /** In load order, without their comments. */
  readonly scripts: readonly (readonly [path: string, sections: readonly SectionText[]])[];
  /** By their paths in `game/`. */
  readonly files: readonly (readonly [path: string, file: SiteFile])[];
  /** Only if the script asks for the size of a picture. */
  readonly sizes?: ImageSizes | undefined;
  /** Only when a Forkline server serves it. A `start` takes the place of the title screen. */
  readonly playtest?:
    | { readonly id: string; readonly start: { section: string; line: number } | null }
    | undefined;
  /** The worker's script, Pyodide and the memory snapshot, each gzipped. */
  readonly python: Readonly<Record<string, SiteFile>>;
}
