import { usesAutoVoice } from "../../../codegen/index.ts";
import {
  dottedName,
  groupBy,
  isAudioPath,
  isImagePath,
  isTranslationPath,
  memoized,
  parameterNaming,
  parseExpression,
  perSection,
  type Severity,
  type Site,
  walk,
} from "../../../graph-model/index.ts";
import {
  asFolder,
  callsAny,
  configStrings,
  couldBeBuilt,
  dottedPath,
  findFile,
  fold,
  type Literal,
  sectionIndex,
  stemOf,
  storyNames,
  usesAny,
  voiceFormat,
} from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Rule,
  siteOf,
  suggester,
  swapFix,
} from "../finding.ts";
import { isSet } from "./known-names.ts";

interface FileUse {
  readonly literal: Literal;
  readonly written: string;
  readonly isAudio: boolean;
  readonly found: ReturnType<typeof findFile>;
}

/** Each string that is plainly the path of an image or a sound. */
const fileUses = memoized((context: Context): FileUse[] => {
  const format = voiceFormat(context.story);
  return storyNames(context.story).literals.flatMap((literal) => {
    const { kind } = literal.snippet.statement;
    const bare = literal.value.replace(/^<.*?>/, "");
    const written = kind === "voice" ? format.replace("{filename}", bare) : bare;
    const isPlayed = literal.snippet.clause === "play" && literal.isWhole;
    const isAudio = isAudioPath(written) || (isPlayed && bare !== "");
    if (
      literal.isPartial ||
      (!isAudio && !isImagePath(written)) ||
      /[*{}%[\n]|:\/\/|^[._]/.test(written)
    )
      return [];
    const found =
      findFile(context, written, isAudio ? "audio/" : "images/") ??
      (kind === "voice" ? findFile(context, written, "voice/") : null);
    return [{ literal, written, isAudio, found }];
  });
});

/** How sure it is that the game loads a path. Python may only be testing for it, or writing it. */
function certaintyOf({ snippet }: Literal): Severity | null {
  const { statement, form } = snippet;
  if (
    callsAny(snippet, /loadable|exists|Data$/) ||
    (statement.kind === "screen" && form === "statement")
  )
    return null;
  if (/^(audio|voice|show|scene)$/.test(statement.kind)) return "error";
  if (statement.kind === "define" || statement.kind === "default")
    return statement.name.startsWith("audio.") ? "warning" : null;
  if (statement.kind === "screen") return /variant/.test(statement.properties) ? null : "warning";
  if (/^(image|layeredimage|transform|say|menu)$/.test(statement.kind)) return "warning";
  return snippet.calls.some(({ name }) => parameterNaming(name, "file")) ? "warning" : null;
}

const byStem = memoized((assets: readonly string[]) =>
  groupBy(assets, (path) => fold(stemOf(path))),
);

/** A channel can add a folder or an extension to every path that is played on it. */
const hasChannelPrefixes = memoized((context: Context): boolean =>
  storyNames(context.story).literals.some(
    ({ argument, value }) =>
      argument?.call.name.endsWith("register_channel") &&
      /^file_(pre|suf)fix$/.test(`${argument.slot}`) &&
      value !== "",
  ),
);

/** A sound's path can follow a clause such as `<from 5>`. */
const offsetIn = ({ from, body }: Literal, path: string): number =>
  from + body.length - path.length;

export const missingFiles: Rule = (context) => {
  const isOpen = usesAny(
    context.story,
    "searchpath",
    "search_prefixes",
    "file_open_callback",
    "audio_filename_callback",
    "missing_image_callback",
  );
  const similar = suggester(() => context.assets);
  const elsewhere = (written: string): string | undefined =>
    byStem(context.assets)
      .get(fold(stemOf(written)))
      ?.find((path) => isAudioPath(path) === isAudioPath(written));
  return fileUses(context).flatMap(({ literal, written, isAudio, found }): Finding[] => {
    if (found && found.spelled.normalize() !== written.normalize()) {
      const message = `The file is named ${found.spelled}. A path in another case can fail in a packed or web build.`;
      return [
        {
          code: "path-case",
          severity: "warning",
          message,
          at: literal,
          fixes: swapFix(literal, written, found.spelled, offsetIn(literal, written)),
        },
      ];
    }
    const severity = found || context.hasHiddenScripts ? null : certaintyOf(literal);
    if (!severity) return [];
    if (isAudio && hasChannelPrefixes(context)) return [];
    const meant = elsewhere(written) ?? similar(written);
    if (meant && isTranslationPath(meant)) return [];
    const message = `There is no file ${written}.${didYouMean(meant)}`;
    return [
      {
        code: isAudio ? "missing-audio" : "missing-image",
        severity: isOpen ? "hint" : severity,
        message,
        at: literal,
        lacks: {
          kind: isAudio ? "sound" : "image",
          name: written,
          isPath: true,
          from: offsetIn(literal, written),
        },
        fixes: isOpen ? [] : swapFix(literal, written, meant, offsetIn(literal, written)),
      },
    ];
  });
};

const soundNamesIn = perSection((section) => {
  const found: (Site & { name: string; from: number })[] = [];
  walk(section.statements, (statement) => {
    if (statement.kind !== "audio") return;
    const name = dottedName(parseExpression(statement.file ?? "").expression)?.replace(
      /^audio\./,
      "",
    );
    if (!name || name.includes(".")) return;
    const file = sectionIndex(section).snippets.find((one) => one.statement === statement);
    const from = file ? file.start + file.code.length - name.length : -1;
    found.push({ ...siteOf(section, statement), name, from });
  });
  return found;
});

/** The engine names each sound in the audio folder after its file. */
function automaticSounds({ story, assets }: Context): Set<string> {
  const folders = [
    "audio/",
    ...configStrings(story, "audio_directory", "audio_directories").map(asFolder),
  ];
  const inFolder = assets.filter(
    (path) => isAudioPath(path) && folders.some((folder) => path.startsWith(folder)),
  );
  return new Set(inFolder.map((path) => stemOf(path).toLowerCase()));
}

export const missingSounds: Rule = (context) => {
  if (context.hasHiddenScripts) return [];
  const { writes, locals, isOpaque } = storyNames(context.story);
  const known = automaticSounds(context);
  for (const name of writes.keys())
    if (name.startsWith("audio.")) known.add(name.slice("audio.".length));
  const isAssigned = (name: string): boolean =>
    context.sections.some((section) =>
      sectionIndex(section).references.some(
        (one) => one.role === "sets" && dottedPath(one) === `audio.${name}`,
      ),
    );
  const suggest = suggester(() =>
    [...known].filter(
      (name) => parseExpression(name).isValid && parseExpression(name).expression.kind === "name",
    ),
  );
  return context.sections.flatMap(soundNamesIn).flatMap((use): Finding[] => {
    const { name } = use;
    if (known.has(name) || isSet(context, name) || locals.has(name) || isAssigned(name)) return [];
    const message = `There is no sound named ${name}.${didYouMean(suggest(name))}`;
    return [
      {
        code: "missing-audio",
        severity: isOpaque ? "hint" : "error",
        message,
        at: use,
        lacks: { kind: "sound", name, isPath: false },
        fixes: isOpaque ? [] : swapFix(use, name, suggest(name), use.from),
      },
    ];
  });
};

export const unusedSounds: Rule = (context) => {
  if (context.hasHiddenScripts) return [];
  const { quoted, mentions } = storyNames(context.story);
  const used = new Set(fileUses(context).map(({ found }) => found?.path));
  const named = new Set(
    [...quoted.keys()].map((value) => fold(stemOf(value.replace(/^<.*?>/, "")))),
  );
  const isVoice = (path: string): boolean =>
    usesAutoVoice(context.story) && /[\da-f]{8}(_\d+)?\.\w+$|voice/i.test(path);
  const isUsed = (path: string): boolean =>
    used.has(path) ||
    named.has(fold(stemOf(path))) ||
    mentions.has(stemOf(path).toLowerCase()) ||
    isVoice(path) ||
    couldBeBuilt(context.story)(path);
  return context.assets
    .filter((path) => isAudioPath(path) && !isTranslationPath(path) && !isUsed(path))
    .map(
      (file): Finding => ({
        code: "unused-audio",
        severity: "hint",
        message: "No script plays this sound.",
        at: { file },
      }),
    );
};
