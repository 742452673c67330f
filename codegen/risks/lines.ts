import {
  automaticImages,
  ENGINE_IMAGES,
  isAudioPath,
  isImagePath,
  type ParsedSection,
  perSection,
  placeOf,
  type Statement,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";
import { archivePaths } from "../../importer/index.ts";
import {
  fieldFault,
  findFile,
  imageUses,
  sectionIndex,
  snippetFault,
  tagFault,
} from "../../language/index.ts";
import { proseIn } from "../text/prose-lines.ts";
import { textRules } from "../text/writer-text.ts";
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

function markupFaults(version: Version): Fault[] {
  const { percent, isOwnTag } = textRules(version.story);
  const tags = { isCustom: isOwnTag, opened: new Set<string>(), closed: new Set<string>() };
  return version.changed.flatMap((section) =>
    proseIn(section).flatMap(({ prose: { value }, line }) =>
      // Neither a field nor the line before an `extend` is trusted to open a tag.
      [fieldFault(value, percent), tagFault(value, "{", tags, false)].flatMap((fault) =>
        fault?.severity === "error" ? faultAt(version, section, line, fault.message) : [],
      ),
    ),
  );
}

/** The paths of pictures and sounds that the game does not have. An archive may hold any. */
function missingFiles(version: Version): Fault[] {
  if (archivePaths(version.assets).length > 0) return [];
  return version.changed.flatMap((section) =>
    sectionIndex(section).literals.flatMap(({ value, isPartial, line }) => {
      const path = value.replace(/^<.*?>/, "");
      const folder = isAudioPath(path) ? "audio/" : isImagePath(path) ? "images/" : null;
      // The engine fills in the braces of a setting such as `config.auto_voice`.
      return folder && !isPartial && !path.includes("{") && !findFile(version, path, folder)
        ? faultAt(version, section, line, `There is no file ${path}.`)
        : [];
    }),
  );
}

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

function lostOrReplacedDisplayables({ before, after }: Edit): Risk[] {
  const { assets } = after;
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

function unknownImages({ before, after }: Edit): Risk[] {
  const { assets } = after;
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

/** Each `extend`, with the words of the lines above it, nearest first. */
const extendsIn = ({ changed }: Version) =>
  changed.flatMap((section) => {
    const lines = section.text.includes("extend") ? proseIn(section) : [];
    return lines.flatMap(({ who, prose, line }, at) => {
      if (who !== "extend") return [];
      const above = lines.slice(Math.max(0, at - 2), at).map((one) => one.prose.value);
      return { section, line, words: prose.value, above: above.reverse() };
    });
  });

/** An `extend` goes on from the line before it, so a line that is put between them takes it over. */
function partedExtends({ before, after }: Edit): Risk[] {
  const had = extendsIn(before);
  return extendsIn(after).flatMap(({ section, line, words, above: [nearest, next] }) => {
    const followed = had.filter((one) => one.words === words).map(({ above }) => above[0]);
    if (next === undefined || followed.includes(nearest) || !followed.includes(next)) return [];
    const place = where(placeOf(after.story, section, line));
    return risk(`${place} goes on from the line above it, and that would be another line.`);
  });
}

export const lineRisks = (edit: Edit): Risk[] => [
  ...addedFaults(edit, pythonFaults),
  ...addedFaults(edit, markupFaults),
  ...addedFaults(edit, missingFiles),
  ...lostOrReplacedDisplayables(edit),
  ...unknownImages(edit),
  ...partedExtends(edit),
];
