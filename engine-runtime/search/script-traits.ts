// What a search must know of a script as a whole.
import {
  dottedName,
  findCalls,
  loadedFiles,
  memoized,
  parseExpression,
  SPECIAL_LABELS,
  type Story,
  walk,
} from "../../graph-model/index.ts";
import { sectionIndex, storyNames } from "../../language/index.ts";
import type { Instruction } from "../program/compile.ts";
import type { Program } from "../program/program.ts";

const TITLE_LABELS = ["splashscreen", "before_main_menu", "main_menu"];
const DEVICE =
  "config\\.developer|renpy\\.(variant|android|ios|mobile|windows|linux|macintosh|emscripten)";
/** What a story may ask about, and a search cannot vary. */
const OUTSIDE = new RegExp(
  `^(${[
    DEVICE,
    "_?preferences|datetime|time|os|platform|sys|MultiPersistent|config\\.skipping",
    "renpy\\.(can_load|list_\\w+)",
    "renpy\\.(newest_slot|slot_\\w+|is_skipping|in_rollback|is_seen|get_game_runtime|music|sound)",
  ].join("|")})(\\.|$)`,
);
const MENU_SCREENS = new Set([
  "preferences",
  "navigation",
  "game_menu",
  "history",
  "save",
  "load",
  "file_slots",
  "help",
  "about",
]);

/** Whether a condition only asks what the game runs on, which no move changes. */
export function asksAboutDevice(condition: string): boolean {
  const { expression } = parseExpression(condition);
  const asked = expression.kind === "unary" ? expression.value : expression;
  const name = dottedName(asked.kind === "call" ? asked.callee : asked);
  return new RegExp(`^(${DEVICE})$`).test(name ?? "");
}

const sectionsOf = (story: Story) => loadedFiles(story).flatMap(({ sections }) => sections);

/** Whether the labels and images that were seen, or the audio that was heard, may matter. */
export const asksWhatWasSeen = memoized((story: Story) => {
  const has = (pattern: RegExp): boolean =>
    sectionsOf(story).some(({ text }) => pattern.test(text));
  return { seen: has(/\.seen_(label|image)\b|\bReplay\(/), heard: has(/\.seen_audio\b/) };
});

export const mayLeaveSomething = (story: Story): boolean =>
  sectionsOf(story).some(({ text }) => /persistent\b|achievement\.|\.seen_|Replay\(/.test(text));

/** Whether the game has a title screen of its own, which may be another way into the story. */
export function hasOwnTitle(program: Program): boolean {
  let isFound = TITLE_LABELS.some((name) => program.label(name));
  for (const { text, statements } of sectionsOf(program.story)) {
    isFound ||= text.includes("config.main_menu.") || text.includes("config.main_menu =");
    if (text.includes("screen"))
      walk(statements, (one) => {
        isFound ||= one.kind === "screen" && ["main_menu", "preferences"].includes(one.name);
      });
  }
  return isFound;
}

const screenTexts = memoized((story: Story) => {
  const texts = new Map<string, string>();
  for (const { text, statements } of sectionsOf(story))
    walk(statements, (one) => {
      if (one.kind === "screen") texts.set(one.name, text.slice(one.span.start, one.span.blockEnd));
    });
  return texts;
});

export const screensMention = (
  story: Story,
  screens: readonly string[],
  names: readonly string[],
): boolean =>
  screens.some((screen) => names.some((name) => screenTexts(story).get(screen)?.includes(name)));

/** The variables that the game's menus can set in the middle of a story. */
function setInMenus(story: Story): Set<string> {
  const set = storyNames(story).literals.filter(
    ({ snippet: { statement }, argument }) =>
      argument && statement.kind === "screen" && MENU_SCREENS.has(statement.name),
  );
  return new Set(set.map(({ value }) => value.replace(/.*\./, "")));
}

/** Whether code that was played, or any function, reads what lies outside a playthrough. */
export function dependsOnOutside(story: Story, ran: ReadonlySet<Instruction>): boolean {
  const played = new Set([...ran].map(({ statement }) => statement));
  const settings = setInMenus(story);
  return sectionsOf(story).some((section) =>
    sectionIndex(section).references.some(({ parts, role, snippet }) => {
      const { statement, timing, code } = snippet;
      const isPlayed = played.has(statement) && timing === "story";
      const isCode = statement.kind === "python" || statement.kind === "default";
      if (role !== "reads" || !(isPlayed || isCode) || snippet.form === "field") return false;
      const name = parts.map((part) => part.name).join(".");
      if (isPlayed && settings.has(parts.at(-1)?.name ?? "")) return true;
      // A call that is a whole statement, as to play music, asks nothing.
      const isCommand = snippet.form === "statement" && findCalls(code)[0]?.start === 0;
      return OUTSIDE.test(name) && !isCommand;
    }),
  );
}

/**
 * Whether a label that was not played can be entered in a way that a search never takes: by the
 * engine, a link in a line, a hover, a setting of `config`, or a button of the game's menus.
 */
export function hasUntriedEntrance(program: Program, ran: ReadonlySet<Instruction>): boolean {
  const named = storyNames(program.story).literals.filter(
    ({ tag, snippet: { clause, code, statement } }) =>
      tag === "label" ||
      clause.endsWith("hovered") ||
      code.includes("config.") ||
      (statement.kind === "define" && statement.name.startsWith("config.")) ||
      (statement.kind === "screen" && MENU_SCREENS.has(statement.name)),
  );
  return [...SPECIAL_LABELS, ...named.map(({ value }) => value)].some((name) => {
    const at = program.label(name);
    const first = at?.code.instructions[at.index];
    return at && first && program.story.sections.has(at.code.section.id) && !ran.has(first);
  });
}
