import { memoized } from "../collections.ts";
import type { Color } from "../document.ts";
import type { FlowNode } from "../flow/types.ts";
import type { Story, StoryFile } from "../story.ts";
import {
  type CommentBlock,
  commentsAbove,
  commentsAtTop,
  fieldOf,
  proseOf,
} from "./comment-block.ts";

/** How far along a scene is, in order. A team may write any other word in the script. */
export const STATUSES = ["planned", "draft", "revised", "final"] as const;

export const STATUS_COLORS: ReadonlyMap<string, Color> = new Map([
  ["planned", "purple"],
  ["draft", "orange"],
  ["revised", "blue"],
  ["final", "green"],
]);

/** What the comments above a label say of it. They are described in docs/formats.md. */
export interface ScenePlan {
  readonly title: string | null;
  /** In lower case. */
  readonly status: string | null;
  readonly synopsis: string;
}

export const planIn = (comments: CommentBlock, titleField = "title"): ScenePlan => ({
  title: fieldOf(comments, titleField),
  status: fieldOf(comments, "status")?.toLowerCase() ?? null,
  synopsis: proseOf(comments),
});

const NO_PLAN: ScenePlan = { title: null, status: null, synopsis: "" };

/** Only a node that defines a label has a plan. */
export const planOf = memoized(
  ({ name, section, statement }: FlowNode): ScenePlan =>
    name === null || !statement
      ? NO_PLAN
      : planIn(commentsAbove(section.text, statement.span.lineStart)),
);

/** A file's first comments, if they name a chapter. Any others, such as a licence, are no synopsis. */
export function chapterComments({ sections }: StoryFile): CommentBlock | null {
  const comments = commentsAtTop(sections[0]?.text ?? "");
  return comments.lines.some(({ field }) => field === "chapter") ? comments : null;
}

export function chapterTitles({ files }: Story): Map<string, string> {
  const titles = new Map<string, string>();
  for (const file of files) {
    const comments = chapterComments(file);
    const title = comments && fieldOf(comments, "chapter");
    if (title) titles.set(file.path, title);
  }
  return titles;
}

/** A label's or a file's name as words, to show where nobody has given a title. */
export function nameAsWords(name: string): string {
  const words = name.replace(/[_-]+/g, " ").trim() || name;
  return words.charAt(0).toUpperCase() + words.slice(1);
}
