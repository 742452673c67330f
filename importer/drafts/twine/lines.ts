import { storyLine } from "../paragraphs.ts";
import {
  type EmphasisMarks,
  hasWords,
  sliceWords,
  spelled,
  tidyWords,
  withEmphasis,
} from "../runs.ts";
import type { Emphasis, Piece, Run, Words } from "../shape.ts";
import { allNodes, type Condition, type PassageNode } from "./nodes.ts";

/** Without the marks of a heading, a list or a quotation, which a line of a game has no use for. */
export function finishedWords(runs: Words, marks: EmphasisMarks): Words {
  const words = tidyWords(withEmphasis(runs, marks));
  const mark = /^(?:!{1,6}(?=\s?\p{L})|#{1,6}(?=\s?\p{L})|[*>]{1,6}(?= )) ?/u.exec(spelled(words));
  return sliceWords(words, mark?.[0].length ?? 0);
}

const isNarrated = (node: PassageNode): boolean =>
  node.kind === "text" && !node.isLink && node.run.text.trim() !== "";

/** Each condition inside a line doubles it, so past this many the line is cut instead. */
const MOST_CONDITIONS_IN_LINE = 3;

/**
 * A game shows whole lines, so "You are <<if $a>>glad<<else>>sad<</if>> now." becomes a condition
 * with a whole sentence in each branch.
 */
function withWholeSentences(line: readonly PassageNode[]): readonly PassageNode[] {
  const nodes = allNodes(line);
  const at = line.findIndex(
    (node) => node.kind === "if" && allNodes([node]).some(({ kind }) => kind === "text"),
  );
  const before = line.slice(0, Math.max(0, at));
  const after = line.slice(at + 1);
  const isSplittable =
    at >= 0 &&
    [...before, ...after].some(isNarrated) &&
    !nodes.some(({ kind }) => kind === "break") &&
    nodes.filter(({ kind }) => kind === "if").length <= MOST_CONDITIONS_IN_LINE;
  if (!isSplittable) return line;
  const isShown = ({ kind }: PassageNode): boolean => kind === "text" || kind === "emphasis";
  const { branches } = line[at] as Condition;
  const all =
    branches.at(-1)?.condition === null ? branches : [...branches, { condition: null, body: [] }];
  const sentences = all.map(({ condition, body }) => ({
    condition,
    body: [...before.filter(isShown), ...body, ...after.filter((node) => !isRemark(node))],
  }));
  return [
    ...before.filter((node) => !isShown(node)),
    ...after.filter(isRemark),
    { kind: "if", branches: sentences },
  ];
}

const isRemark = ({ kind }: PassageNode): boolean => kind === "note" || kind === "unconverted";

function splitAtBreaks(nodes: readonly PassageNode[]): PassageNode[][] {
  const lines: PassageNode[][] = [[]];
  for (const node of nodes) {
    if (node.kind === "break") lines.push([]);
    else lines.at(-1)?.push(node);
  }
  return lines;
}

/** The lines of a passage whose links have been taken out. */
export function linesOf(nodes: readonly PassageNode[], marks: EmphasisMarks): Piece[] {
  const pieces: Piece[] = [];
  let emphasis: Emphasis[] = [];
  let runs: Run[] = [];
  let narrated = "";
  let hasLink = false;
  const endLine = (): void => {
    const words = finishedWords(runs, marks);
    const isMarkup = /^[-*_=<>~#!|\s]*$/.test(spelled(words));
    // Beside links, a bullet or a number only lays out the choices.
    const isLayout = hasLink && !hasWords(narrated.replace(/^\s*\d+[.)]/, ""));
    if (!isMarkup && !isLayout) pieces.push(storyLine(words));
    runs = [];
    narrated = "";
    hasLink = false;
  };
  for (const line of splitAtBreaks(nodes)) {
    for (const node of withWholeSentences(line)) {
      if (node.kind === "text") {
        runs.push({ ...node.run, emphasis });
        hasLink ||= Boolean(node.isLink);
        if (!node.isLink) narrated += node.run.text;
      } else if (node.kind === "emphasis")
        emphasis = node.isOn
          ? [...emphasis, node.emphasis]
          : emphasis.filter((one) => one !== node.emphasis);
      else if (node.kind === "if") {
        const branches = node.branches.map(({ condition, body }) => ({
          condition,
          pieces: linesOf(body, marks),
        }));
        const kept = branches.slice(
          0,
          branches.findLastIndex((branch) => branch.pieces.length > 0) + 1,
        );
        if (kept.length === 0) continue;
        endLine();
        pieces.push({ kind: "if", branches: kept });
      } else if (node.kind !== "break" && node.kind !== "link") {
        const changesShown =
          node.kind === "set" && runs.some(({ variable }) => variable === node.variable);
        if (changesShown || node.kind === "jump" || node.kind === "call") endLine();
        pieces.push(node);
      }
    }
    endLine();
  }
  return pieces;
}
