import { createHash } from "node:crypto";
import { isScriptPath, plainText } from "../../graph-model/index.ts";
import { decodeScript, openingLabel, splitSections } from "../../importer/index.ts";
import type { FolderQuestion } from "../protocol.ts";
import type { Base } from "../storage/update-log.ts";
import { endingOf, linesIn } from "./compare-content.ts";
import type { OutsideSave } from "./outside-save.ts";
import type { DiskChanges } from "./read-folder.ts";

/** Why a change on disk may be half done, or not meant. */
export interface Doubt {
  /** The same for as long as the doubtful files are. */
  readonly id: string;
  /** What to ask the owner if the change lasts. If null, a change that lasts is accepted. */
  readonly kind: FolderQuestion["kind"] | null;
  readonly paths: readonly string[];
}

export interface ChangeEvidence {
  readonly bases: ReadonlyMap<string, Base>;
  readonly changes: DiskChanges;
  readonly saves: readonly OutsideSave[];
  readonly byGit: ReadonlySet<string>;
  /** Another folder has the old one's path. */
  readonly isNewFolder: boolean;
  /** The folder has been empty, and may be filling again. */
  readonly isRefilling: boolean;
}

const MANY_FILES = 20;
const MANY_LINES = 500;

const isMost = (count: number, total: number, least: number): boolean =>
  count >= least && 2 * count > total;
const textOf = (data: Uint8Array | null | undefined): string =>
  data ? plainText(decodeScript(data).runs) : "";

/**
 * The lines by which one story differs from another. Screens and options are much the same in every
 * game. Only what is quoted counts, so that renaming a character changes nothing.
 */
function storyLines(path: string, data: Uint8Array | null | undefined): string[] {
  return splitSections(path, textOf(data))
    .filter((section) => openingLabel(section) !== null)
    .flatMap((section) => section.split("\n"))
    .map((line) => /".*"/.exec(line)?.[0] ?? line.trim())
    .filter((line) => !["", "return", "label start:"].includes(line));
}

/** The engine tells games apart by where they keep their saves. */
function gameName(contents: readonly (Uint8Array | null | undefined)[]): string | undefined {
  const lines = contents.flatMap(linesIn);
  const setting = (name: string): string | undefined =>
    lines.find((line) => line.startsWith(`define config.${name} `))?.replace(/^.*?=\s*/, "");
  return setting("save_directory") ?? setting("name");
}

/** Each of the `brokenFiles` may end in half a line, which is no new one. */
function compareStories(
  evidence: ChangeEvidence,
  brokenFiles: number,
): "same" | "mostly-lost" | "other" {
  const { bases, saves, byGit, isNewFolder } = evidence;
  const own = saves.filter(({ path }) => !byGit.has(path));
  if (own.length === 0) return "same";
  const before = new Set(own.flatMap(({ path, origin }) => storyLines(path, origin)));
  const after = new Set(saves.flatMap(({ path, data }) => storyLines(path, data)));
  const lost = [...before].filter((line) => !after.has(line)).length;
  const gained = [...after].filter((line) => !before.has(line)).length - brokenFiles;
  const oldName = gameName(own.map(({ origin }) => origin));
  const newName = gameName(own.map(({ data }) => data));
  const isRenamed = oldName !== undefined && newName !== undefined && oldName !== newName;
  // A game that is copied over another leaves that one's other files in place.
  if (isRenamed && (isNewFolder || (gained > 0 && isMost(lost, before.size, 1)))) return "other";
  const least = isRenamed || isNewFolder ? 1 : 3;
  if (lost < least) return "same";
  const total = new Set(
    [...bases].flatMap(([path, { data }]) => (isScriptPath(path) ? storyLines(path, data) : [])),
  );
  // In a story of a few lines, half of them is an ordinary edit.
  const isMostLost = isMost(lost, total.size, least === 1 ? 1 : 10) || 4 * lost >= 3 * total.size;
  if (isMostLost && gained > 0 && gained >= total.size - lost) return "other";
  return isMostLost || lost - gained >= MANY_LINES ? "mostly-lost" : "same";
}

/** Scripts that are gone, or stop early, with lines that have not moved to another. */
function damagedScripts({
  saves,
  byGit,
}: ChangeEvidence): Record<"missing" | "short" | "broken", string[]> {
  let present: Set<string> | undefined;
  const damaged = { missing: [] as string[], short: [] as string[], broken: [] as string[] };
  for (const { path, data, origin } of saves) {
    if (byGit.has(path)) continue;
    const state = data ? endingOf(origin, data) : "missing";
    if (state === "same" || state === "other") continue;
    const lines = linesIn(origin);
    present ??= new Set(saves.flatMap((save) => linesIn(save.data)));
    const lost = lines.filter((line) => !present?.has(line)).length;
    const hasMoved = linesIn(data).length === 0 && 2 * lost <= lines.length;
    if (!hasMoved) damaged[state].push(path);
  }
  return damaged;
}

/** Assets whose content is now in no file. */
function damagedAssets({
  bases,
  changes,
  byGit,
}: ChangeEvidence): Record<"missing" | "replaced", string[]> {
  const present = new Set([...changes.values()].map((file) => file?.asset?.revision));
  const damaged = { missing: [] as string[], replaced: [] as string[] };
  for (const [path, file] of changes) {
    const was = bases.get(path)?.asset;
    if (!was || was.size === 0 || byGit.has(path) || present.has(was.revision)) continue;
    damaged[file?.asset?.size ? "replaced" : "missing"].push(path);
  }
  return damaged;
}

function isEmptied({ bases, changes }: ChangeEvidence): boolean {
  const hasScript = (files: ReadonlyMap<string, Base | null>): boolean =>
    [...files].some(([path, file]) => isScriptPath(path) && file);
  return hasScript(bases) && !hasScript(new Map([...bases, ...changes]));
}

/** Null if the changes can be taken in at once. */
export function doubtAbout(evidence: ChangeEvidence): Doubt | null {
  const { bases, changes, saves, isRefilling } = evidence;
  const contents = new Map(saves.map(({ path, data }) => [path, data]));
  const doubt = (kind: Doubt["kind"], paths: readonly string[]): Doubt => {
    const hash = createHash("sha256").update(String(kind));
    for (const path of paths.toSorted())
      hash
        .update(`\0${path}\0`)
        .update(contents.get(path) ?? changes.get(path)?.asset?.revision ?? "gone");
    return { id: hash.digest("hex").slice(0, 16), kind, paths: paths.toSorted() };
  };
  const assets = damagedAssets(evidence);
  if (isEmptied(evidence)) return doubt("empty", [...contents.keys(), ...assets.missing]);
  const scripts = damagedScripts(evidence);
  const missing = [...scripts.missing, ...assets.missing];
  const cut = [...scripts.broken, ...scripts.short];
  const story = compareStories(evidence, scripts.broken.length);
  if (story === "other") return doubt("other-game", [...contents.keys()]);
  const scriptCount = [...bases.keys()].filter(isScriptPath).length;
  const assetCount = [...bases.values()].filter(({ asset }) => asset).length;
  const isManyMissing =
    missing.length >= (isRefilling ? 1 : MANY_FILES) ||
    isMost(scripts.missing.length, scriptCount, 2) ||
    isMost(assets.missing.length, assetCount, 3);
  if (isManyMissing || (story !== "same" && scripts.missing.length > 0))
    return doubt("deleted", [...missing, ...cut]);
  if (scripts.broken.length > 0 || (story !== "same" && cut.length > 0))
    return doubt("cut-off", cut);
  if (story !== "same") return doubt("replaced", [...contents.keys()]);
  if (isMost(assets.replaced.length, assetCount, 10)) return doubt("replaced", assets.replaced);
  return missing.length + cut.length > 0 ? doubt(null, [...missing, ...cut]) : null;
}
