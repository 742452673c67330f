import {
  addDeclaration,
  build,
  canPin,
  type Draft,
  indentOf,
  locate,
  pin,
  pythonString,
  rewriteLine,
  translatableLines,
  usesAutoVoice,
  writeLines,
} from "../../codegen/index.ts";
import {
  type Asset,
  baseName,
  configSource,
  type DialogueLine,
  groupBy,
  isAudioPath,
  isProjectPath,
  UserError,
} from "../../graph-model/index.ts";
import { fold, type GameFiles, voiceFormat } from "../../language/index.ts";
import { spokenWords } from "../statistics/actor-lines.ts";
import {
  autoVoiceFormat,
  autoVoiceOf,
  findVoice,
  pathOfVoice,
  takeOf,
  voiceStatementOf,
} from "./voice-files.ts";

export interface Take {
  /** The name of the file that was dropped. */
  readonly name: string;
  readonly line: DialogueLine;
  /** Where it goes in the game. */
  readonly path: string;
  /** The engine finds it only through a `voice` statement that has yet to be written. */
  readonly needsStatement: boolean;
  /** The take that the line has now. */
  readonly replaces: string | null;
}

export interface TakePlan {
  readonly takes: readonly Take[];
  readonly refused: readonly { readonly name: string; readonly reason: string }[];
  /** The `config.auto_voice` to give a game that has none. */
  readonly newFormat: string | null;
  /** The game has `config.has_voice` off, under which the engine plays no take. */
  readonly turnsVoiceOn: boolean;
}

export const extensionOf = (path: string): string => /\.\w+$/.exec(path)?.[0].toLowerCase() ?? "";

/** The longest id that stands as whole words in a name, as in "Eve_start_1a2b3c4d take 2.wav". */
function lineNamed(name: string, byId: ReadonlyMap<string, DialogueLine[]>): DialogueLine[] {
  const stem = fold(baseName(name).replace(/\.\w+$/, ""));
  const edges = (pattern: RegExp): number[] =>
    [...stem.matchAll(pattern)].map(({ index }) => index);
  const ends = edges(/(?![\p{L}\p{N}])/gu);
  const ids = edges(/(?<![\p{L}\p{N}])/gu).flatMap((from) =>
    ends.map((to) => stem.slice(from, to)),
  );
  const [longest = ""] = ids.filter((id) => byId.has(id)).sort((a, b) => b.length - a.length);
  return byId.get(longest) ?? [];
}

function commonestFormat(names: readonly string[]): string {
  const groups = [...groupBy(names, extensionOf)].sort(([, a], [, b]) => b.length - a.length);
  return `voice/{id}${groups[0]?.[0] ?? ".ogg"}`;
}

/** Where a take goes, or why it can go nowhere. */
function placeTake(
  game: GameFiles,
  { name, line }: Pick<Take, "name" | "line">,
  format: string | null,
  isShared: (path: string) => boolean,
): Take | string {
  const { story } = game;
  const extension = extensionOf(name);
  const voice = voiceStatementOf(line);
  const asked = voice?.file ? pathOfVoice(story, voice) : format?.replaceAll("{id}", line.id);
  const replaces = takeOf(game, line);
  if (asked && extensionOf(asked) === extension && !isShared(asked) && isProjectPath(asked))
    return { name, line, path: findVoice(game, asked) ?? asked, needsStatement: false, replaces };
  const hasRoom = line.part === 0 && (voice || locate(line.section.statements, line.say) !== null);
  // Before Ren'Py 8.5.1 the statement changes the line's id, unless an `id` clause keeps it.
  const keepsId = line.say.id !== null || canPin(story, line);
  if (hasRoom && keepsId && voiceFormat(story) === "{filename}")
    return { name, line, path: `voice/${line.id}${extension}`, needsStatement: true, replaces };
  return asked && extensionOf(asked) !== extension
    ? `This line can only play a ${extensionOf(asked)} file. Convert the take.`
    : "The script works out this line's voice file. Add the take in the Assets panel.";
}

/** What dropping some files would do. Each is a take of the line whose id is in its name. */
export function planTakes(game: GameFiles, names: readonly string[]): TakePlan {
  const { story } = game;
  const lines = translatableLines(story);
  const byId = groupBy(lines, ({ id }) => fold(id));
  const refused: { name: string; reason: string }[] = [];
  const refuse = (name: string, reason: string): [] => {
    refused.push({ name, reason });
    return [];
  };
  const named = names.flatMap((name) => {
    if (!isAudioPath(name)) return refuse(name, "It is not an Ogg, Opus, MP3, FLAC or WAV file.");
    const [line, ...others] = lineNamed(name, byId);
    if (!line) return refuse(name, "No line has an id in this name. It may have been reworded.");
    return others.length > 0 ? refuse(name, "Several lines have this id.") : [{ name, line }];
  });
  const single = [...groupBy(named, ({ line }) => line).values()].flatMap((sameLine) =>
    sameLine.length === 1
      ? sameLine
      : sameLine.flatMap(({ name }) =>
          refuse(name, "Another file is for the same line. Choose one."),
        ),
  );
  const unvoiced = single.filter(({ line }) => !voiceStatementOf(line)?.file);
  const needsFormat = !usesAutoVoice(story) && unvoiced.length > 0;
  const newFormat = needsFormat ? commonestFormat(unvoiced.map(({ name }) => name)) : null;
  const askers = groupBy(lines, (line) => {
    const voice = voiceStatementOf(line);
    return voice && pathOfVoice(story, voice);
  });
  const isShared = (path: string): boolean => (askers.get(path)?.length ?? 0) > 1;
  const takes = single.flatMap((one) => {
    const placed = placeTake(game, one, newFormat ?? autoVoiceFormat(story), isShared);
    return typeof placed === "string" ? refuse(one.name, placed) : [placed];
  });
  const turnsVoiceOn = takes.length > 0 && configSource(story, "has_voice") === "False";
  return { takes, refused, newFormat, turnsVoiceOn };
}

function writeVoice(draft: Draft, { line, path }: Take): void {
  const { section, say } = line;
  const voice = voiceStatementOf(line);
  const code = `voice ${pythonString(path)}`;
  const at = say.span.lineStart;
  if (voice) rewriteLine(draft, section, voice.span, code);
  else
    writeLines(
      draft,
      { section, from: at, to: at, indent: "" },
      `${indentOf(section, say.span)}${code}\n`,
    );
  if (say.id === null) pin(draft, line, line.id);
}

/** The plan must have been made from the draft's story. `assetOf` gives an uploaded file by its name. */
export function attachTakes(
  draft: Draft,
  { takes, newFormat, turnsVoiceOn }: TakePlan,
  assetOf: (name: string) => Asset,
): void {
  const game = { story: draft.story, assets: draft.assetPaths() };
  for (const take of takes) {
    const { name, line, path, needsStatement } = take;
    // A translated line has no such statement, and would go on playing the earlier take.
    const earlier = needsStatement ? autoVoiceOf(game, line.id) : null;
    if (needsStatement) writeVoice(draft, take);
    draft.putAsset(path, assetOf(name));
    draft.also((project) => {
      if (earlier) project.assets.delete(earlier);
      project.noteTake(path, spokenWords(line));
    });
  }
  draft.settle();
  if (newFormat) setConfig(draft, "auto_voice", pythonString(newFormat));
  if (turnsVoiceOn) setConfig(draft, "has_voice", "True");
}

function setConfig(draft: Draft, setting: string, value: string): void {
  const name = `config.${setting}`;
  for (const section of draft.story.sections.values())
    for (const statement of section.statements)
      if (statement.kind === "define" && statement.name === name)
        rewriteLine(draft, section, statement.span, `define ${name} = ${value}`);
  draft.settle();
  if (configSource(draft.story, setting) === undefined)
    addDeclaration(draft, build.define(name, value), []);
  if (configSource(draft.story, setting) !== value)
    throw new UserError(`The script's Python sets ${name}. Make it ${value} there first.`);
}
