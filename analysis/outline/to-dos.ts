import {
  type FlowGraph,
  isTranslationPath,
  type Place,
  perSection,
  placeOf,
  type Story,
  TODO_MARK,
} from "../../graph-model/index.ts";
import { commentsMatching, type FoundComment } from "../../language/index.ts";
import type { OutlineChapter } from "./outline.ts";

export interface ToDo extends Place {
  /** A `missing` label is one that a jump names, and nobody has made. */
  readonly kind: "comment" | "unwritten" | "missing";
  readonly text: string;
  /** The title of the scene that it is in, or else its file. */
  readonly scene: string;
  readonly comment: FoundComment | null;
}

const TO_DO = new RegExp(`#+[ \\t]*${TODO_MARK}(.*)`, "i");

const toDoComments = perSection((section) => commentsMatching(section, TO_DO));

/** What is left to do, in the order of the outline. Translators' notes are not the story's. */
export function toDosOf(
  story: Story,
  flow: FlowGraph,
  chapters: readonly OutlineChapter[],
): ToDo[] {
  const scenes = chapters.flatMap((chapter) => chapter.scenes);
  const titles = new Map(
    scenes.flatMap(({ node, parts, title }) =>
      [node, ...parts.map((part) => part.node)].map(({ section }) => [section, title] as const),
    ),
  );
  const unwritten = scenes.flatMap(({ isUnwritten, node, title, plan }): ToDo[] =>
    isUnwritten
      ? [
          {
            ...placeOf(story, node.section, node.statement?.span.line ?? 0),
            kind: "unwritten",
            text: plan.synopsis,
            scene: title,
            comment: null,
          },
        ]
      : [],
  );
  const missing = [...flow.nodes.values()].flatMap(({ id, kind, title }): ToDo[] => {
    const site = kind === "missing" ? flow.incoming.get(id)?.[0]?.site : undefined;
    if (!site) return [];
    const scene = titles.get(site.section) ?? site.section.file;
    return [
      {
        ...placeOf(story, site.section, site.line),
        kind: "missing",
        text: title,
        scene,
        comment: null,
      },
    ];
  });
  const comments = story.files.flatMap(({ path, sections }) =>
    (isTranslationPath(path) ? [] : sections.flatMap(toDoComments)).map((comment): ToDo => {
      const { section, line, groups } = comment;
      const scene = titles.get(section) ?? path;
      return {
        ...placeOf(story, section, line),
        kind: "comment",
        text: groups[0]?.trim() ?? "",
        scene,
        comment,
      };
    }),
  );
  const ranks = new Map(chapters.map(({ file }, at) => [file, at]));
  const rank = ({ file }: ToDo): number => ranks.get(file) ?? ranks.size;
  return [...unwritten, ...missing, ...comments].sort(
    (a, b) => rank(a) - rank(b) || a.file.localeCompare(b.file) || a.line - b.line,
  );
}
