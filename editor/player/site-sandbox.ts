import type { SiteManifest } from "../../codegen/index.ts";
import { type GameData, type GameFiles, isDataPath } from "../../engine-runtime/index.ts";
import { type PythonFiles, SandboxFrame, usePreview } from "../preview/index.ts";
import { download, inflated } from "./downloads.ts";

/** A browser runs these only under their own types, which a host may not know. */
const typeOf = (name: string): string =>
  name.endsWith(".wasm") ? "application/wasm" : /\.m?js$/.test(name) ? "text/javascript" : "";

async function downloadPython({ python }: SiteManifest): Promise<PythonFiles> {
  const files = Object.entries(python).map(async ([name, file]) => {
    const content = await inflated(await download(file));
    return [name, new Blob([content], { type: typeOf(name) })] as const;
  });
  return Object.fromEntries(await Promise.all(files));
}

/** A published game's story, which does not change while it is played. */
export class SiteSandbox extends SandboxFrame {
  readonly files: GameFiles;
  readonly isBehind = false;
  private readonly loaded: Promise<unknown>;

  constructor(private readonly manifest: SiteManifest) {
    super();
    this.files = new Map(
      manifest.files.map(([path, file]) => [
        path,
        { read: async () => new Uint8Array(await (await download(file)).arrayBuffer()) },
      ]),
    );
    this.loaded = this.load().catch((error) => this.close(error));
  }

  async sync(): Promise<null> {
    await this.loaded;
    if (this.ended) throw this.ended;
    return null;
  }

  private async load(): Promise<void> {
    const { manifest } = this;
    const [data] = await Promise.all([
      this.downloadData(),
      downloadPython(manifest).then((python) => this.startWith(python)),
    ]);
    const scripts = manifest.scripts.map(
      ([path, sections]) => [path, sections.map(({ id, text }) => [id, text] as const)] as const,
    );
    // Told of the device only afterwards, it would run the game's `init` code a second time.
    await this.call("configure", usePreview.getState().settings, {});
    await this.call("load", scripts, data);
  }

  /** Python cannot wait for a file, so those that it may read are fetched first. */
  private async downloadData(): Promise<GameData> {
    const contents = [...this.files]
      .filter(([path]) => isDataPath(path))
      .map(async ([path, file]) => [path, await file.read()] as const);
    const paths = [...this.files.keys()];
    return { paths, contents: new Map(await Promise.all(contents)), sizes: this.manifest.sizes };
  }
}
