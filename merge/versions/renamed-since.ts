import {
  automaticImages,
  type Declared,
  type ParsedSection,
  type ProjectDocument,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import type { Use } from "../../language/index.ts";
import {
  type Definition,
  definitionsIn,
  definitionsOf,
  holderOf,
  ownPart,
  sureUses,
} from "../definitions.ts";

// A version holds only text, and a rename may have been made in another editor. So renames are
// inferred by comparing two stories.

/** From the old name to the present one. */
export type Renames = Map<string, string>;

export const labelsIn = (section: ParsedSection | undefined): Definition[] =>
  section ? definitionsIn(section).filter(({ space }) => space === "label") : [];

const linesOf = (text: string): string[] => text.split("\n").map((line) => line.trim());

/** The share of an old section's own lines that another holds. */
function shareKept(old: ParsedSection, section: ParsedSection | undefined): number {
  const own = linesOf(old.text).filter((line) => !/^(label .*|return|pass|)$/.test(line));
  const present = new Set(linesOf(section?.text ?? ""));
  return own.filter((line) => present.has(line)).length / Math.max(own.length, 1);
}

/**
 * The id of the section that continues an old one. A label that was cut and pasted may be in a new
 * section.
 */
export function successorOf(then: Story, now: Story, id: string): string {
  const old = then.sections.get(id);
  const [label] = labelsIn(old);
  const sameNamed = label && definitionsOf(now, "label", label.name)[0]?.section;
  if (
    !old ||
    !sameNamed ||
    holderOf(then, sameNamed.id) ||
    labelsIn(sameNamed)[0]?.name !== label.name
  )
    return id;
  const share = shareKept(old, sameNamed);
  return share >= 0.5 && share > shareKept(old, now.sections.get(id)) ? sameNamed.id : id;
}

/** A label is known by its section, so it is found even if another has taken its name. */
export function renamedLabels(then: Story, now: Story): Renames {
  const renames: Renames = new Map();
  const lackingIn = (others: readonly Definition[]) => (one: Definition) =>
    !others.some(({ name }) => ownPart(name) === ownPart(one.name));
  for (const old of then.sections.values()) {
    const was = labelsIn(old);
    const is = labelsIn(now.sections.get(successorOf(then, now, old.id)));
    const removed = was.filter(lackingIn(is));
    const added = is.filter(lackingIn(was));
    const isOpenerRenamed = removed[0] === was[0] && added[0] === is[0];
    const count = removed.length === added.length ? removed.length : Number(isOpenerRenamed);
    for (const [at, { name }] of added.slice(0, count).entries())
      if (removed[at]) renames.set(removed[at].name, name);
  }
  return renames;
}

/** The present name of an old label. A local one also follows the label that it belongs to. */
export function followLabel(renames: Renames, name: string): string {
  const own = ownPart(renames.get(name) ?? name);
  return name.includes(".")
    ? `${followLabel(renames, name.slice(0, name.indexOf(".")))}.${own}`
    : own;
}

function namesOf(story: Story): Map<string, Declared> {
  const { characters, variables } = symbolsOf(story);
  return new Map<string, Declared>([...characters, ...variables]);
}

/** The line that a use is on, with another name in its place. */
function lineWith({ section: { text }, from, to }: Use, name: string): string {
  const end = text.indexOf("\n", to);
  const start = text.lastIndexOf("\n", from) + 1;
  return (
    text.slice(start, from) +
    ownPart(name) +
    text.slice(to, end < 0 ? undefined : end)
  ).trim();
}

/**
 * The characters and variables named in some old text that are declared or used under another name
 * now.
 */
export function renamedNames(then: Story, now: Story, text: string): Renames {
  const renames: Renames = new Map();
  const before = namesOf(then);
  const after = namesOf(now);
  const fresh = [...after.values()].filter(({ name, value }) => before.get(name)?.value !== value);
  if (fresh.length === 0) return renames;
  const words = new Set(text.match(/[\p{L}\p{M}\p{N}_]+/gu));
  // Carrying a translation can add an id to a line.
  const bare = (line: string): string => line.replace(/ id \w+/, "");
  const allLines = ({ sections }: Story): Set<string> =>
    new Set([...sections.values()].flatMap((section) => linesOf(section.text).map(bare)));
  const earlier = allLines(then);
  const present = allLines(now);
  for (const old of [...before.values()].filter(({ name }) => words.has(ownPart(name)))) {
    const sameNamed = after.get(old.name);
    const others = fresh.filter(
      ({ name, value }) => name !== old.name && (!sameNamed || value === old.value),
    );
    const uses =
      others.length > 0
        ? sureUses(then, "name", old.name).filter(({ role }) => role !== "defines")
        : [];
    const stayed = uses.filter((use) => present.has(bare(lineWith(use, old.name)))).length;
    const scored = others.map((other) => {
      const moved = uses
        .map((use) => bare(lineWith(use, other.name)))
        .filter((line) => present.has(line) && !earlier.has(line));
      // Many variables start at 0, so an equal value tells little unless it holds words or stands
      // in the same position.
      const isInPlace =
        other.section.id === old.section.id &&
        other.statement.span.line === old.statement.span.line;
      const isAlike =
        other.value === old.value &&
        sameNamed?.value !== old.value &&
        (isInPlace || /["']/.test(old.value));
      return {
        name: other.name,
        score: (moved.length > stayed ? moved.length : 0) + Number(isAlike),
      };
    });
    const [best] = scored.sort((a, b) => b.score - a.score);
    if (best && best.score > 0) renames.set(old.name, best.name);
  }
  return renames;
}

/** Pairs what is gone with what is new and has the same content. */
function renamedByContent(
  before: ReadonlyMap<string, string>,
  after: ReadonlyMap<string, string>,
): Renames {
  const fresh = new Map(
    [...after].flatMap(([name, content]) => (before.has(name) ? [] : [[content, name]])),
  );
  return new Map(
    [...before].flatMap(([name, content]) => {
      const present = content && !after.has(name) && fresh.get(content);
      return present ? [[name, present]] : [];
    }),
  );
}

interface Game {
  readonly story: Story;
  readonly project: ProjectDocument;
}

const filesOf = ({ project }: Game): Map<string, string> =>
  new Map(project.assetPaths().map((path) => [path, project.assets.get(path)?.revision ?? ""]));

function imagesOf(game: Game): Map<string, string> {
  const files = filesOf(game);
  const automatic = [...automaticImages([...files.keys()])].map(
    ([name, path]) => [name, files.get(path) ?? ""] as const,
  );
  const declared = [...symbolsOf(game.story).images.values()].map(
    ({ name, value }) => [name, value] as const,
  );
  return new Map([...automatic, ...declared]);
}

export const renamedFiles = (then: Game, now: Game): Renames =>
  renamedByContent(filesOf(then), filesOf(now));
export const renamedImages = (then: Game, now: Game): Renames =>
  renamedByContent(imagesOf(then), imagesOf(now));
