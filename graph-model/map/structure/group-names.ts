import { groupBy } from "../../collections.ts";
import { baseName } from "../../paths.ts";
import { wordsOfName } from "../short-names.ts";
import type { Scene } from "./types.ts";

const spaced = (name: string): string => name.replaceAll("_", " ").trim() || name;

function commonest(values: readonly string[]): { value: string; count: number } {
  const [value = "", { length }] = [...groupBy(values, (one) => one)].reduce((best, entry) =>
    entry[1].length > best[1].length ? entry : best,
  );
  return { value, count: length };
}

/** The first words that most of the names have. */
function sharedStart(names: readonly string[]): string {
  const words = names.map(wordsOfName);
  let shared = "";
  for (let count = 1; count < 4; count++) {
    const starts = words.map((all, at) =>
      all.length < count ? `${at}` : all.slice(0, count).join(" "),
    );
    const { value, count: sharers } = commonest(starts);
    if (sharers < Math.max(2, names.length * 0.7)) break;
    shared = value;
  }
  return shared.length > 1 ? shared : "";
}

const withoutNumbers = (text: string): string => text.replace(/\d+/g, "");

/** `chapter 2` to `chapter 4` is `chapter 2–4`. */
function span(from: string, to: string): string {
  const [, before, number] = /^(\D*)(\d+)$/.exec(to) ?? [];
  return number && withoutNumbers(from) === before ? `${from}–${number}` : `${from} – ${to}`;
}

/** From one label to another, by as few of their words as say where they are. */
function range(first: string, last: string): string {
  const [from, to] = [first, last].map((name) => {
    const words = wordsOfName(name.split(".")[0] ?? name);
    return words.slice(0, words.findIndex((word) => /\d$/.test(word)) + 1 || undefined).join(" ");
  });
  return from === to ? "" : span(from ?? "", to ?? "");
}

/**
 * Names for a group of scenes, the best first: its chapter, its titles, the file that it all but fills, the words that its
 * labels start with, or its first and last label.
 */
export function namesFor(
  scenes: readonly Scene[],
  scenesInFile: ReadonlyMap<string, number>,
  spine: ReadonlySet<string>,
): string[] {
  const [first] = scenes as [Scene];
  const { value: file, count } = commonest(scenes.map((scene) => scene.file));
  const stem = (path: string): string => spaced(baseName(path).replace(/\.\w+$/, ""));
  const fillsFile = count >= 0.7 * Math.max(scenes.length, scenesInFile.get(file) ?? 0);
  const chapter = (fillsFile && scenes.find((scene) => scene.file === file)?.chapter) || "";
  if (scenes.length === 1) return [first.title ?? (chapter || spaced(first.name))];
  const last = scenes.findLast(({ id }) => spine.has(id) && spine.has(first.id));
  const files = [...groupBy(scenes, (scene) => stem(scene.file))]
    .filter(([, own]) => own.length > count / 4)
    .map(([name]) => name);
  const isSeries = files.length > 1 && new Set(files.map(withoutNumbers)).size === 1;
  const ledTo = new Set(scenes.flatMap(({ ways }) => ways.map(({ to }) => to)));
  const others = scenes.slice(1).filter(({ id }) => !ledTo.has(id));
  return [
    chapter,
    first.title && last?.title && last !== first
      ? `${first.title} – ${last.title}`
      : (first.title ?? ""),
    fillsFile && stem(file) !== "script" ? stem(file) : "",
    isSeries ? span(files[0] ?? "", files.at(-1) ?? "") : "",
    sharedStart(scenes.map(({ name }) => name)),
    last ? range(first.name, last.name) : "",
    others.length > 1 && count >= 0.7 * scenes.length && stem(file) !== "script" ? stem(file) : "",
    others.length === 1 ? `${spaced(first.name)}, ${spaced(others[0]?.name ?? "")}` : "",
    others.length > 1 ? `${spaced(first.name)} and ${others.length} more` : "",
    spaced(first.name),
  ].filter(Boolean);
}

/** Gives each its best name that no earlier one has. */
export function distinctNames(candidates: readonly (readonly string[])[]): string[] {
  const left = candidates.map((names) => [...names]);
  for (let isSettled = false; !isSettled; ) {
    const clashing = [...groupBy(left, ([name]) => name).values()]
      .flatMap((alike) => alike.slice(1))
      .filter((names) => names.length > 1);
    for (const names of clashing) names.shift();
    isSettled = clashing.length === 0;
  }
  return left.map(([name = ""]) => name);
}
