import {
  automaticImages,
  ENGINE_IMAGES,
  PAIRED_TAGS,
  type ParsedSection,
  perSection,
  placeOf,
  readMarkup,
  type Statement,
  symbolsOf,
  TEXT_TAGS,
  walk,
} from "../../graph-model/index.ts";
import { archivePaths } from "../../importer/index.ts";
import { imageUses, sectionIndex, snippetFault } from "../../language/index.ts";
import { proseIn } from "../commands/replacing.ts";
import { type TextRules, textRules } from "../text/writer-text.ts";
import { sectionsSpelling } from "./names.ts";
import {
  addedFaults,
  type Edit,
  type Fault,
  type Risk,
  risk,
  stillNamed,
  type Version,
  where,
} from "./risk.ts";

function faultAt({ story }: Version, section: ParsedSection, line: number, key: string): Fault {
  return { key, ...risk(`${where(placeOf(story, section, line))}: ${key}`) };
}

const pythonFaults = (version: Version): Fault[] =>
  version.changed.flatMap((section) =>
    sectionIndex(section).snippets.flatMap((snippet) => {
      const fault = snippetFault(snippet);
      return fault ? faultAt(version, section, snippet.line, fault) : [];
    }),
  );

function markupFault(value: string, rules: TextRules): string | null {
  const open: string[] = [];
  for (const markup of readMarkup(value)) {
    if (markup.kind === "unclosed") return `Nothing closes a ${markup.mark}.`;
    if (markup.kind === "format" && markup.name === null && rules.percent)
      return "A lone % stops the game.";
    if (markup.kind !== "tag" || markup.name.startsWith("#")) continue;
    const { name, closes } = markup;
    const isEngines = name === "" || TEXT_TAGS.has(name);
    if (!isEngines && !rules.isOwnTag(name)) return `{${name}} is not a text tag.`;
    if (isEngines && name !== "" && !PAIRED_TAGS.has(name) && !closes) continue;
    if (!closes && (isEngines || value.includes(`{/${name}}`))) open.push(name);
    if (closes && open.pop() !== name) return `{/${name}} closes a tag that is not the open one.`;
  }
  return null;
}

const markupFaults = (version: Version): Fault[] =>
  version.changed.flatMap((section) =>
    proseIn(section).flatMap(({ prose, line }) => {
      const fault = markupFault(prose.value, textRules(version.story));
      return fault ? faultAt(version, section, line, fault) : [];
    }),
  );

const statementsIn = perSection(({ statements }) => {
  const all: Statement[] = [];
  walk(statements, (statement) => void all.push(statement));
  return all;
});

/** The images and screens that some sections define, each as its statement begins. */
const displayablesOf = (sections: readonly ParsedSection[]): string[] =>
  sections.flatMap(statementsIn).flatMap((statement) => {
    if (statement.kind === "screen") return `screen ${statement.name}`;
    const isImage = statement.kind === "image" || statement.kind === "layeredimage";
    return isImage ? `image ${statement.name.join(" ")}` : [];
  });

function lostOrReplacedDisplayables({ before, after, assets }: Edit): Risk[] {
  const had = displayablesOf(before.changed);
  const has = displayablesOf(after.changed);
  const lastWord = (key: string): string => key.slice(key.lastIndexOf(" ") + 1);
  const isIn = ({ story }: Version, key: string): boolean =>
    displayablesOf(sectionsSpelling(story, lastWord(key))).includes(key);
  const replaced = has
    .filter((key) => !had.includes(key) && isIn(before, key))
    .map((key) => risk(`The game already has the ${key}, and one would replace the other.`));
  const lost = had
    .filter((key) => !has.includes(key) && !isIn(after, key))
    .flatMap((key) => {
      const name = key.slice(key.indexOf(" ") + 1);
      if (key.startsWith("screen")) return risk(`The game would no longer have the ${key}.`);
      if (automaticImages(assets).has(name)) return [];
      return imageUses(after.story, assets, name)
        .filter(({ part }) => part !== "tag")
        .map((use) => stillNamed(name, use));
    });
  return [...replaced, ...lost];
}

function unknownImages({ before, after, assets }: Edit): Risk[] {
  const shownIn = (sections: readonly ParsedSection[]): string[] =>
    sections
      .flatMap(statementsIn)
      .flatMap(
        (one) => ((one.kind === "show" || one.kind === "scene") && one.image?.name[0]) || [],
      );
  const had = new Set(shownIn(before.changed));
  const added = new Set(shownIn(after.changed).filter((tag) => !had.has(tag)));
  if (added.size === 0 || archivePaths(assets).length > 0) return [];
  const names = [...symbolsOf(after.story).images.keys(), ...automaticImages(assets).keys()];
  const tags = new Set([...ENGINE_IMAGES, ...names.map((name) => name.split(" ")[0])]);
  return [...added]
    .filter((tag) => !tags.has(tag) && !shownIn(sectionsSpelling(before.story, tag)).includes(tag))
    .map((tag) => risk(`The game has no image named ${tag}.`));
}

export const lineRisks = (edit: Edit): Risk[] => [
  ...addedFaults(edit, pythonFaults),
  ...addedFaults(edit, markupFaults),
  ...lostOrReplacedDisplayables(edit),
  ...unknownImages(edit),
];
