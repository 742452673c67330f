import { realpath } from "node:fs/promises";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type Unplayable, unplayable } from "../../analysis/index.ts";
import { siteFiles } from "../../codegen/index.ts";
import { gameFolderOf, loadPlayerFiles, statOrNull } from "../../collab-server/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { type ImportOptions, storedAsset } from "../../importer/index.ts";
import { openStory } from "../open-story.ts";
import { plural, print, reportLoadProblems, warn } from "../output.ts";
import { checkSiteFolder, writeSite } from "../write-site.ts";

const DIST = join(fileURLToPath(import.meta.url), "../..");
const MOST_FILES_ON_ITCH = 1000;

/** With its links resolved, though its end may not exist yet. */
async function realPathOf(path: string): Promise<string> {
  return realpath(path).catch(async (error) => {
    if (dirname(path) === path) throw error;
    return join(await realPathOf(dirname(path)), basename(path));
  });
}

/** Gives the game's name. A site inside the game would become part of it. */
async function checkApart(game: string, site: string): Promise<string> {
  if (!(await statOrNull(game))?.isDirectory()) return basename(game, extname(game));
  const { root, name } = await gameFolderOf(game);
  if (`${await realPathOf(site)}${sep}`.startsWith(`${await realpath(root)}${sep}`))
    throw new UserError(`${site} is inside the game's own folder. Choose one outside it.`);
  return name;
}

function describe({ name, effect, places: [first, ...others] }: Unplayable): string {
  const more = others.length > 0 ? ` (and in ${plural(others.length, "more place")})` : "";
  return `${first ? `${first.file}:${first.line}: ` : ""}${name} ${effect}${more}`;
}

export async function publishCommand(
  game: string,
  out: string,
  options: ImportOptions,
): Promise<number> {
  const source = await openStory(game, options);
  const root = resolve(out);
  const name = await checkApart(game, root);
  await checkSiteFolder(root);
  const status = reportLoadProblems(source);
  const lacking = unplayable(source.story, source.assets);
  if (lacking.length === 0) print("Nothing was found that the browser cannot play.");
  else print(["The browser cannot play:", ...lacking.map(describe)].join("\n  "));
  const assets = source.assets.map((path) => storedAsset(source, path));
  const player = await (await loadPlayerFiles()).readPlayer(DIST);
  const sizes = await writeSite(
    root,
    await siteFiles({ name, story: source.story, assets }, player),
  );
  const megabytes = (sizes.reduce((sum, size) => sum + size, 0) / 1e6).toFixed(1);
  warn(`Wrote ${plural(sizes.length, "file")} (${megabytes} MB) to ${root}.`);
  warn("Put them on any file host. Whoever can play the game there can also read its script.");
  if (sizes.length > MOST_FILES_ON_ITCH)
    warn(`itch.io takes at most ${MOST_FILES_ON_ITCH} files, unless you ask it for more.`);
  if (status !== 0) warn("The script has errors, which players will meet. Mend them first.");
  return status;
}
