import {
  argumentOf,
  configSource,
  ENGINE_IMAGES,
  groupBy,
  isImagePath,
  loadedFiles,
  memoized,
  perSection,
  type Site,
  type StatementOf,
  stringValue,
  symbolsOf,
  textOf,
  walk,
} from "../graph-model/index.ts";
import { asFolder, configStrings, findFile, fold, type GameFiles, stemOf } from "./files.ts";
import { sectionIndex } from "./section-index.ts";

export interface ImageDefinition {
  readonly words: readonly string[];
  /** The path as written, if the image is one plain file. */
  readonly file: string | null;
  /** It may take words after its name, as a layered image does. */
  readonly open: boolean;
  /** Null for an image that the engine defines by itself. */
  readonly site: Site | null;
}

export interface ShownImage extends Site {
  readonly words: readonly string[];
  readonly statement: StatementOf<"scene"> | StatementOf<"show"> | StatementOf<"say">;
}

const imagesIn = perSection((section) => {
  const found = {
    definitions: [] as ImageDefinition[],
    uses: [] as ShownImage[],
    layered: [] as string[],
    computed: false,
  };
  walk(section.statements, (statement) => {
    const site = { section, line: statement.span.line };
    if (statement.kind === "image" || statement.kind === "layeredimage") {
      const source = (statement.kind === "image" && statement.value) || "";
      const text = stringValue(source);
      const file = text !== null && isImagePath(text) && !text.includes("[") ? text : null;
      const open = file === null && !/^(Solid\(|im\.|["']#)/.test(source);
      found.definitions.push({ words: statement.name, file, open, site });
      if (statement.kind === "layeredimage")
        found.layered.push(statement.name.join("_").toLowerCase());
    } else if ((statement.kind === "show" || statement.kind === "scene") && statement.image) {
      const { name, alias } = statement.image;
      if (name.length > 0) found.uses.push({ ...site, words: name, statement });
      if (alias && alias !== name[0])
        found.definitions.push({ words: [alias], file: null, open: true, site });
    } else if (
      statement.kind === "say" &&
      statement.attributes.length + statement.temporaryAttributes.length > 0
    ) {
      found.uses.push({
        ...site,
        words: [...statement.attributes, ...statement.temporaryAttributes],
        statement,
      });
    }
  });
  for (const { calls, line } of sectionIndex(section).snippets) {
    for (const call of calls.filter(({ name }) => name === "renpy.image")) {
      const name = textOf(argumentOf(call, 0, "name")?.node);
      if (name)
        found.definitions.push({
          words: name.split(/\s+/),
          file: null,
          open: true,
          site: { section, line },
        });
      else found.computed = true;
    }
  }
  return found;
});

const BUILT_IN: readonly ImageDefinition[] = [...ENGINE_IMAGES].map((name) => ({
  words: [name],
  file: null,
  open: true,
  site: null,
}));

/**
 * The files that the engine names by itself, with those names. Ren'Py 6 could also split a whole
 * path into words.
 */
export const automaticFiles = memoized(({ story, assets }: GameFiles): ImageDefinition[] => {
  const folders = [
    "images/",
    ...configStrings(story, "images_directory", "image_directories").map(asFolder),
  ];
  const splitsPaths = (configSource(story, "automatic_images") ?? "None") !== "None";
  return assets.filter(isImagePath).flatMap((file) => {
    const own = folders.some((folder) => file.startsWith(folder))
      ? [fold(stemOf(file)).trim().split(/\s+/)]
      : [];
    const parts = splitsPaths ? file.replace(/\.\w+$/, "").split(/[ _/]/) : [];
    return [...own, ...parts.slice(1).map((_, at) => parts.slice(at))].map((words) => ({
      words,
      file,
      open: false,
      site: null,
    }));
  });
});

const attributesOf = (words: readonly string[]): string[] =>
  words.filter((word) => !word.startsWith("-"));

export const projectImages = memoized((game: GameFiles) => {
  const all = loadedFiles(game.story).flatMap((file) => file.sections.map(imagesIn));
  const declared = all.flatMap((found) => found.definitions);
  const definitions = [...declared, ...automaticFiles(game), ...BUILT_IN];
  const byTag = groupBy(definitions, ({ words }) => words[0]);
  const answers = new Map<string, ImageDefinition[]>();

  /**
   * Every image that a `show` of some words could pick, since attributes also stay on from earlier
   * lines.
   */
  const matching = (words: readonly string[]): ImageDefinition[] => {
    const key = words.join(" ");
    const wanted = attributesOf(words);
    const fits = (one: ImageDefinition): boolean =>
      wanted.every((word) => one.words.includes(word)) ||
      (one.open && one.words.slice(1).every((word) => wanted.includes(word)));
    if (!answers.has(key)) answers.set(key, byTag.get(words[0])?.filter(fits) ?? []);
    return answers.get(key) ?? [];
  };

  /** A say's attributes belong to its speaker's image. Null when that is not plain to see. */
  const wordsOf = ({ words, statement }: ShownImage): readonly string[] | null => {
    if (statement.kind !== "say") return words;
    const tag = symbolsOf(game.story).characters.get(statement.who ?? "")?.imageTag;
    return tag ? [tag, ...words] : null;
  };

  return {
    declared,
    definitions,
    matching,
    wordsOf,
    uses: all.flatMap((found) => found.uses),
    layered: all.flatMap((found) => found.layered),
    computed: all.some((found) => found.computed),
    fileOf: ({ file }: ImageDefinition): string | undefined =>
      file ? findFile(game, file, "images/")?.path : undefined,
    nameOf: ({ words }: ImageDefinition): string => fold(words.join(" ")),
  };
});
