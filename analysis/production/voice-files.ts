// Which file the engine plays for a line.
import {
  type Block,
  childBlocks,
  configSource,
  type DialogueLine,
  groupBy,
  isAudioPath,
  isTranslationPath,
  memoized,
  perSection,
  type StatementOf,
  type Story,
  stringValue,
} from "../../graph-model/index.ts";
import { findFile, fold, type GameFiles, stemOf, voiceFormat } from "../../language/index.ts";

type Voice = StatementOf<"voice">;

/** A `voice` statement is for the next line, whatever is shown or set in between. */
const voicesIn = perSection((section) => {
  const found = new Map<StatementOf<"say">, Voice>();
  const read = (block: Block): void => {
    let waiting: Voice | null = null;
    for (const statement of block) {
      const say = statement.kind === "menu" ? statement.prompt : statement;
      if (statement.kind === "voice") waiting = statement;
      else if (say?.kind === "say" && waiting) found.set(say, waiting);
      const children = childBlocks(statement);
      if (say?.kind === "say" || children.length > 0) waiting = null;
      for (const child of children) read(child);
    }
  };
  if (section.text.includes("voice")) read(section.statements);
  return found;
});

export const voiceStatementOf = ({ section, say, part }: DialogueLine): Voice | undefined =>
  part === 0 ? voicesIn(section).get(say) : undefined;

/** The path that a `voice` statement asks for. Null if Python works it out. */
export function pathOfVoice(story: Story, { file }: Voice): string | null {
  const name = stringValue(file ?? "");
  return name === null
    ? null
    : voiceFormat(story).replace("{filename}", name.replace(/^<.*?>/, ""));
}

/** The game's `config.auto_voice`, such as `voice/{id}.ogg`. Null if it has none, or a function. */
export function autoVoiceFormat(story: Story): string | null {
  const format = stringValue(configSource(story, "auto_voice") ?? "");
  return format?.includes("{id}") ? format : null;
}

export const findVoice = (game: GameFiles, path: string): string | null =>
  (findFile(game, path, "audio/") ?? findFile(game, path, "voice/"))?.path ?? null;

const soundsByStem = memoized((assets: readonly string[]) =>
  groupBy(
    assets.filter((path) => isAudioPath(path) && !isTranslationPath(path)),
    (path) => fold(stemOf(path)),
  ),
);

export function autoVoiceOf(game: GameFiles, id: string): string | null {
  const format = autoVoiceFormat(game.story);
  if (format) return findVoice(game, format.replaceAll("{id}", id));
  // A function decides, and only playing could tell how. A sound named after the line is likely.
  const isComputed = (configSource(game.story, "auto_voice") ?? "None") !== "None";
  return (isComputed && soundsByStem(game.assets).get(fold(id))?.[0]) || null;
}

export function takeOf(game: GameFiles, line: DialogueLine): string | null {
  const voice = voiceStatementOf(line);
  const path = voice && pathOfVoice(game.story, voice);
  if (voice?.file) return path ? findVoice(game, path) : null;
  return autoVoiceOf(game, line.id);
}
