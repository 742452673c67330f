import * as Y from "yjs";
import { childBlocks, type Statement, walk } from "../../graph-model/index.ts";
import { holderOf } from "../definitions.ts";
import { livingOf } from "../edit-log/characters.ts";
import { keepOne, markCompeting } from "./competing-lines.ts";
import type { Repair } from "./repair.ts";
import { characterAt, lineOf, positionOf } from "./stored-text.ts";

/** Two people put these between the same two characters, so neither had seen the other's. */
const wereInsertedAtOnce = (a: Y.Item | undefined, b: Y.Item | undefined): boolean =>
  Boolean(
    a?.origin &&
      b &&
      a.id.client !== b.id.client &&
      Y.compareIDs(a.origin, b.origin) &&
      Y.compareIDs(a.rightOrigin, b.rightOrigin),
  );

const leaves = (statement: Statement | undefined): boolean =>
  statement?.kind === "jump" || statement?.kind === "return";

/** Two people each gave the same block a way out. */
export const chooseExit: Repair = ({ live, section: stored, editLog }) => {
  const section =
    editLog.steps(stored, "sound").length > 1 ? holderOf(live.story, stored) : undefined;
  if (!section) return undefined;
  const blocks = [section.statements];
  walk(section.statements, (statement) => blocks.push(...childBlocks(statement)));
  for (const block of blocks) {
    for (const [at, statement] of block.entries()) {
      const both = [statement, block[at + 1] ?? statement];
      if (!leaves(statement) || !leaves(block[at + 1])) continue;
      const positions = both.map(({ span }) => positionOf(live.project, section, span.lineStart));
      const [a, b] = positions.map((position) => characterAt(position)?.item);
      if (!wereInsertedAtOnce(a, b)) continue;
      const [kept, lost] = positions.map((position) => {
        const line = position && lineOf(position);
        return line && { ...position, line };
      });
      const [other, writer] = [a, b].map((item) => item && editLog.authorOf(item.id.client));
      if (kept && lost)
        return () =>
          kept.line.code === lost.line.code
            ? keepOne(kept, lost, null)
            : markCompeting(kept, lost, { writer, other });
    }
  }
  return undefined;
};

/**
 * Rewording a translated line pins its id with a clause, and two people who both do that need only
 * one.
 */
export const chooseId: Repair = ({ text }) => {
  for (const { index, 1: first = "", 2: second = "" } of text
    .toString()
    .matchAll(/(?<=["'`])( id \w+)( id \w+)/g)) {
    const living = livingOf(text);
    if (
      living[index + 1]?.item.id.client !== living[index + first.length + 1]?.item.id.client &&
      first === second
    )
      return () => text.delete(index + first.length, second.length);
  }
  return undefined;
};
