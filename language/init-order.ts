import { loadedFiles, memoized, type Statement, type Story } from "../graph-model/index.ts";
import { sectionIndex } from "./section-index.ts";
import { storyNames } from "./story-names.ts";
import type { Write } from "./variables.ts";

const USUAL_PRIORITY: Partial<Record<Statement["kind"], number>> = { image: 500, screen: -500 };

/** Sorts declarations, given file by file in source order, as the engine runs them. */
export function inInitOrder<Entry extends { readonly statement: Statement }>(
  files: readonly Entry[][],
): Entry[] {
  const entries = files.flatMap((declarations) => {
    let offset = 0;
    return declarations.flatMap((entry) => {
      const { statement } = entry;
      if (statement.kind === "initOffset") offset = statement.offset;
      if (statement.kind === "translate" || statement.kind === "initOffset") return [];
      const own =
        ("priority" in statement ? statement.priority : USUAL_PRIORITY[statement.kind]) ?? 0;
      // The only Python that is a declaration by itself is `python early`.
      return [{ entry, priority: statement.kind === "python" ? -Number.MAX_VALUE : own + offset }];
    });
  });
  return entries.sort((a, b) => a.priority - b.priority).map(({ entry }) => entry);
}

/** Each declaration's turn while the game loads, from 0. */
export const initOrder = memoized((story: Story): ReadonlyMap<Statement, number> => {
  const files = loadedFiles(story).map(({ sections }) =>
    sections.flatMap((section) =>
      sectionIndex(section).declarations.map((statement) => ({ statement })),
    ),
  );
  return new Map(inInitOrder(files).map(({ statement }, turn) => [statement, turn]));
});

/**
 * What gives a name its value while the game loads, in the order in which that happens. A `default`
 * is left out, since the engine runs it only when a game starts.
 */
export function initWrites(story: Story, name: string): Write[] {
  const order = initOrder(story);
  const turnOf = ({ declaration }: Write): number => (declaration && order.get(declaration)) ?? -1;
  const writes = storyNames(story).writes.get(name) ?? [];
  return writes
    .filter((write) => write.how !== "default" && turnOf(write) >= 0)
    .sort((a, b) => turnOf(a) - turnOf(b));
}
