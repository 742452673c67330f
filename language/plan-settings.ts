import {
  type CommentBlock,
  commentsAbove,
  type Declared,
  type Story,
} from "../graph-model/index.ts";
import { type Directive, directivesIn } from "./directives.ts";

export const PLAN_VERBS: readonly string[] = ["goal", "chapters"];

/** Every `# forkline:` comment with a verb. Where there are several, the first counts. */
export const directivesWith = (story: Story, verb: string): Directive[] =>
  story.files
    .flatMap(({ sections }) => sections.flatMap(directivesIn))
    .filter((one) => one.verb === verb);

const goalIn = (rest: string): number | null => (/^[1-9]\d{0,8}$/.test(rest) ? Number(rest) : null);

function pathsIn(rest: string): string[] | null {
  try {
    const paths: unknown[] = JSON.parse(`[${rest}]`);
    return paths.every((path) => typeof path === "string") ? paths : null;
  } catch {
    return null;
  }
}

/** How many words the story is meant to have: `# forkline: goal 50000`. */
export const wordGoal = (story: Story): number | null =>
  goalIn(directivesWith(story, "goal")[0]?.rest ?? "");

/** The order that the writer has given the chapters: `# forkline: chapters "a.rpy", "b.rpy"`. */
export const chapterOrder = (story: Story): string[] =>
  pathsIn(directivesWith(story, "chapters")[0]?.rest ?? "") ?? [];

export function mistakeInPlanDirective({ verb, rest }: Directive): string | null {
  if (verb === "goal")
    return goalIn(rest) ? null : 'Write "goal" and a number of words, such as 50000.';
  return pathsIn(rest) ? null : 'Write "chapters" and their files in quotes, with commas between.';
}

/**
 * The comments that hold a character's portrait and notes. They start with a field, since a comment
 * above the first of many definitions is about them all.
 */
export function characterComments({ name, section, statement, value }: Declared): CommentBlock {
  const inPython =
    statement.kind === "python" &&
    statement.body.find(({ text }) => text.startsWith(name) && text.endsWith(value));
  const block = commentsAbove(section.text, (inPython || statement).span.lineStart);
  const from = block.lines.find(({ kind }) => kind === "field")?.from ?? block.to;
  return { ...block, from, lines: block.lines.filter((line) => line.from >= from) };
}
