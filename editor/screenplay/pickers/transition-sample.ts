import { Draft } from "../../../codegen/index.ts";
import { type Block, childBlocks, type Statement } from "../../../graph-model/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import type { Sample } from "../../preview/index.ts";

/** Stands in the script where each tried transition will. */
const MARK = "forkline_tried_transition";

const isPlainChange = (statement: Statement | undefined): boolean =>
  (statement?.kind === "scene" || statement?.kind === "show" || statement?.kind === "hide") &&
  statement.transition === null;

/** The first statement whose change the marked transition shows. */
function firstChange(block: Block): Statement | undefined {
  let at = block.findIndex((one) => "transition" in one && one.transition === MARK);
  if (at < 0) return block.flatMap(childBlocks).map(firstChange).find(Boolean);
  if (block[at]?.kind === "with") while (isPlainChange(block[at - 1])) at--;
  return block[at];
}

/**
 * Gives, for a transition, the moment of the story in which it would play. `write` is the edit that
 * choosing it makes, and is never stored.
 */
export function transitionSamples(
  live: LiveStory,
  write: (draft: Draft, transition: string) => void,
): ((transition: string) => Sample) | null {
  const draft = new Draft(live);
  write(draft, MARK);
  draft.settle();
  const { files, sections } = draft.story;
  const section = [...sections.values()].find(({ text }) => text.includes(MARK));
  const first = section && firstChange(section.statements);
  if (!first) return null;
  const { line, lineStart, start } = first.span;
  const indent = section.text.slice(lineStart, start);
  const marked = `${section.text.slice(0, start)}pause\n${indent}${section.text.slice(start)}`;
  return (transition) => ({
    at: { section: section.id, line },
    showsTransition: true,
    scripts: () =>
      new Map(
        files.map((file) => [
          file.path,
          file.sections.map(({ id, text }) => ({
            id,
            text: id === section.id ? marked.replace(MARK, () => transition) : text,
          })),
        ]),
      ),
  });
}
