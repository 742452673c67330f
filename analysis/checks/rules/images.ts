import {
  configSource,
  groupBy,
  isImagePath,
  isTranslationPath,
  memoized,
  perSection,
  type Story,
} from "../../../graph-model/index.ts";
import {
  automaticFiles,
  callsAny,
  couldBeBuilt,
  findFile,
  fold,
  type ImageDefinition,
  projectImages,
  sectionIndex,
  stemOf,
  storyNames,
  usesAny,
} from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Fix,
  type Rule,
  type Size,
  suggester,
  swapFix,
} from "../finding.ts";

/** Whether `show` can be followed by a name. One that comes from a file may hold anything. */
const isImageName = (name: string): boolean =>
  name
    .split(" ")
    .every((word) => /^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u.test(word) && !CLAUSE_WORD.test(word));
const CLAUSE_WORD = /^(as|at|behind|expression|image|layer|onlayer|screen|with|zorder)$/;

export const missingImages: Rule = (context) => {
  const { uses, matching, wordsOf, definitions, computed } = projectImages(context);
  if (context.hasHiddenScripts || computed) return [];
  const suggest = suggester(() => definitions.map(({ words }) => words.join(" ")));
  const isOpen = usesAny(context.story, "missing_image_callback", "missing_show");
  const adjustsAttributes = usesAny(context.story, "adjust_attributes");
  const isMadeInPython = (tag: string): boolean | undefined =>
    storyNames(context.story)
      .quoted.get(tag)
      ?.some(({ snippet }) => callsAny(snippet, /^renpy\.(show|copy_images)$/));
  const usesByTag = memoized(() =>
    groupBy(
      uses.flatMap((use) => (use.statement.kind === "say" ? [] : [use.words])),
      ([tag]) => tag,
    ),
  );
  /** Whether a line that leaves attributes out, and works, would have a new image to choose from. */
  const wouldConfuse = (added: readonly string[]): boolean | undefined =>
    usesByTag(context)
      .get(added[0])
      ?.some((words) => {
        if (!words.every((word) => added.includes(word))) return false;
        const found = matching(words);
        return found.length > 0 && found.every((one) => one.words.length > words.length);
      });
  return uses.flatMap((use): Finding[] => {
    const words = wordsOf(use);
    if (!words || matching(adjustsAttributes ? words.slice(0, 1) : words).length > 0) return [];
    const isSpoken = use.statement.kind === "say";
    // A line's attributes may be for the side image, or do nothing while the speaker is off stage.
    if (
      isSpoken &&
      (matching(["side", ...words]).length > 0 || matching(words.slice(0, 1)).length === 0)
    )
      return [];
    const name = words.join(" ");
    const meant = suggest(name);
    const isDoubtful = isOpen || isMadeInPython(words[0] ?? "");
    const respell = meant && isImageName(meant) ? swapFix(use, name, meant) : [];
    const placeholder: Fix[] =
      isImageName(name) && !wouldConfuse(words)
        ? [{ title: "Add a placeholder image", kind: "add-placeholder", name }]
        : [];
    return [
      {
        code: "missing-image",
        severity: isDoubtful ? "hint" : isSpoken ? "warning" : "error",
        message: `There is no image named ${name}.${didYouMean(meant)}`,
        at: use,
        lacks: { kind: "image", name, isPath: false },
        fixes: isDoubtful ? [] : [...respell, ...placeholder],
      },
    ];
  });
};

/** Files that the engine, the interface or a build uses without the script naming them. */
const IMPLICIT = /^(gui|tl|python-packages)\/|^[^/]*(presplash|icon)[^/]*$/i;

function shownImages(context: Context): Set<ImageDefinition> {
  const { uses, matching, wordsOf, definitions, nameOf, layered } = projectImages(context);
  const { quoted } = storyNames(context.story);
  const named = new Set([...quoted.keys()].map(fold));
  const shown = new Set<ImageDefinition>();
  const loose = new Set<string>();
  const distinct = new Map(uses.map((use) => [`${wordsOf(use)} ${use.words}`, use]));
  for (const use of distinct.values()) {
    const words = wordsOf(use);
    if (!words) for (const word of use.words) loose.add(word);
    const all = words ? matching(words) : [];
    const exact = words?.length === 1 ? all.filter((one) => one.words.length === 1) : [];
    for (const one of exact.length > 0 ? exact : all) shown.add(one);
  }
  for (const one of definitions) {
    if (shown.has(one)) continue;
    const name = nameOf(one);
    const isLayer = layered.some((prefix) => name.replaceAll(" ", "_").startsWith(prefix));
    const isSpoken = one.words[0] === "side" || one.words.slice(1).some((word) => loose.has(word));
    if (isLayer || isSpoken || named.has(name) || couldBeBuilt(context.story)(name)) shown.add(one);
  }
  return shown;
}

export const unusedImages: Rule = (context) => {
  const { declared, fileOf, computed } = projectImages(context);
  const { quoted } = storyNames(context.story);
  if (context.hasHiddenScripts || computed) return [];
  const shown = shownImages(context);
  const used = new Set([...shown].map(fileOf));
  for (const value of quoted.keys()) {
    for (const [path] of /\.\w{3,4}\b/.test(value) ? value.matchAll(/[^={}]+\.\w{3,4}\b/g) : [])
      used.add(findFile(context, path, "images/")?.path);
  }
  const named = new Set([...quoted.keys()].map((value) => fold(stemOf(value))));
  const folders = [...quoted.keys()].filter((value) => value.includes("/")).map(fold);
  const isUsed = (path: string): boolean =>
    used.has(path) ||
    named.has(fold(stemOf(path))) ||
    couldBeBuilt(context.story)(path) ||
    folders.some((folder) => folder.length > 7 && fold(path).includes(folder));
  const files = context.assets.filter(
    (path) => isImagePath(path) && !IMPLICIT.test(path) && !isUsed(path),
  );
  const idle = declared.filter(
    (one) => one.file && !shown.has(one) && !quoted.has(one.words.at(-1) ?? ""),
  );
  return [
    ...files.map(
      (file): Finding => ({
        code: "unused-image",
        severity: "hint",
        message: "No script uses this image.",
        at: { file },
      }),
    ),
    ...idle.flatMap(({ words, site }): Finding[] =>
      site && !isTranslationPath(site.section.file)
        ? [
            {
              code: "unused-image",
              severity: "hint",
              message: `Nothing shows the image ${words.join(" ")}.`,
              at: site,
            },
          ]
        : [],
    ),
  ];
};

export const duplicateImages: Rule = (context) => {
  const { nameOf, uses } = projectImages(context);
  const shownTags = new Set(uses.map(({ words }) => words[0]));
  const files = automaticFiles(context).filter(({ file }) => !file?.includes("@"));
  const sorted = files.toSorted((a, b) => ((a.file ?? "") < (b.file ?? "") ? -1 : 1));
  const withoutFormat = (path: string | null): string => fold(path ?? "").replace(/\.\w+$/, "");
  return [...groupBy(sorted, nameOf)].flatMap(([name, [first, ...others]]) =>
    others.flatMap(({ file, words }): Finding[] => {
      // Files in different folders may share a name freely while the script asks for them by path.
      const isTwin = withoutFormat(file) === withoutFormat(first?.file ?? null);
      if (!file || file === first?.file || (!isTwin && !shownTags.has(words[0]))) return [];
      const isDeclared = projectImages(context).declared.some((one) => nameOf(one) === name);
      const message = `${first?.file} is also the image "${name}", and Ren'Py uses that one.`;
      return isDeclared && !isTwin
        ? []
        : [{ code: "duplicate-image", severity: "warning", message, at: { file } }];
    }),
  );
};

/** Rounding in an image editor can add this much. */
const SPARE_PIXELS = 2;

const guiSize = perSection((section) =>
  sectionIndex(section)
    .snippets.flatMap(({ calls }) => calls)
    .find(({ name }) => name === "gui.init")
    ?.arguments.map(({ value }) => value),
);

function screenSize(story: Story): Size | null {
  const stated = [configSource(story, "screen_width"), configSource(story, "screen_height")];
  const [width, height] = (
    stated[0] ? stated : ([...story.sections.values()].map(guiSize).findLast(Boolean) ?? [])
  ).map(Number);
  return width && height ? { width, height } : null;
}

export async function imageSizes(
  context: Context,
  measure: (path: string) => Promise<Size | undefined>,
): Promise<Finding[]> {
  const screen = screenSize(context.story);
  if (!screen) return [];
  const { uses, matching, fileOf } = projectImages(context);
  const backgrounds = uses.flatMap(({ words, statement }) => {
    // A scene that is moved or scaled has its size on purpose.
    if (statement.kind !== "scene" || statement.atl.length > 0 || statement.image?.at.length)
      return [];
    const exact = matching(words).find((one) => one.words.length === words.length);
    return (exact && fileOf(exact)) || [];
  });
  const sizes = new Map<string, Size | undefined>();
  for (const file of new Set(backgrounds)) sizes.set(file, await measure(file));
  return [...sizes].flatMap(([file, size]): Finding[] => {
    const scale = Number(/@(\d+(?:\.\d+)?)[^/]*$/.exec(file)?.[1] ?? 1);
    const fits = (actual: number, wanted: number): boolean =>
      actual >= wanted * scale && actual <= wanted * scale + SPARE_PIXELS;
    if (!size || (fits(size.width, screen.width) && fits(size.height, screen.height))) return [];
    const isSmall = size.width < screen.width * scale || size.height < screen.height * scale;
    const effect = isSmall ? "it will not fill the window" : "its edges are cut off";
    const message = `This background is ${size.width}×${size.height} and the game is ${screen.width}×${screen.height}, so ${effect}.`;
    return [
      {
        code: "image-size",
        severity: isSmall && !usesAny(context.story, "tag_transform") ? "warning" : "hint",
        message,
        at: { file },
      },
    ];
  });
}
