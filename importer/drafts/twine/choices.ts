import { type EmphasisMarks, hasWords, spelled } from "../runs.ts";
import type { Assignment, DraftChoice, Formula, Piece, Run } from "../shape.ts";
import { STORY_VARIABLE, variablesOf } from "./formulas.ts";
import { finishedWords, linesOf } from "./lines.ts";
import { negated } from "./markup.ts";
import { allNodes, type Condition, type PassageNode } from "./nodes.ts";

const LONGEST_CHAIN = 4;

const both = (tests: readonly Formula[]): Formula =>
  tests.flatMap((test, at) => [
    ...(at > 0 ? ["and"] : []),
    ...(tests.length > 1 && test.includes("or") ? ["(", ...test, ")"] : test),
  ]);

const runsOf = (text: string): Run[] =>
  text
    .split(new RegExp(`(${STORY_VARIABLE})`, "u"))
    .map((part, at) => ({ text: part, variable: at % 2 ? part : undefined }));

/** The conditions that may no longer give the same answer when the passage's menu is reached. */
function changingConditions(nodes: readonly PassageNode[]): Set<Condition> {
  const changing = new Set<Condition>();
  const setLater = new Set<string>();
  let callsLater = false;
  for (const node of allNodes(nodes).reverse()) {
    if (node.kind === "set") setLater.add(node.variable);
    callsLater ||= node.kind === "call";
    if (node.kind !== "if") continue;
    const tests = node.branches.flatMap(({ condition }) => condition ?? []);
    const isRandom = tests.some((part) => String(part).startsWith("renpy.random"));
    if (callsLater || isRandom || variablesOf(tests).some((name) => setLater.has(name)))
      changing.add(node);
  }
  return changing;
}

/**
 * Twine shows a passage's links among its words, and a game shows one menu after them. A link under
 * a condition becomes a choice with that condition, or with a flag that is set where the link was.
 */
export function piecesOfPassage(nodes: readonly PassageNode[], marks: EmphasisMarks): Piece[] {
  const choices: DraftChoice[] = [];
  const flags: Assignment[] = [];
  const changing = changingConditions(nodes);
  const withoutLinks = (
    body: readonly PassageNode[],
    tests: readonly Formula[],
    needsFlag: boolean,
  ): PassageNode[] =>
    body.flatMap((node): PassageNode[] => {
      if (node.kind === "if") {
        const earlier: Formula[] = [...tests];
        const branches = node.branches.map(({ condition, body: inner }) => {
          const own = condition ? [...earlier, condition] : [...earlier];
          if (condition && earlier.length <= LONGEST_CHAIN) earlier.push(negated(condition));
          // A long chain of conditions reads better as a flag, too.
          return {
            condition,
            body: withoutLinks(
              inner,
              own,
              needsFlag || changing.has(node) || own.length > LONGEST_CHAIN,
            ),
          };
        });
        return [{ kind: "if", branches }];
      }
      if (node.kind !== "link") return [node];
      const runs = runsOf(node.text);
      const finished = finishedWords(runs, marks);
      const variable = `_offers_${flags.length + 1}`;
      const flag: Assignment = { kind: "set", variable, operator: "=", value: ["False"] };
      choices.push({
        words: hasWords(spelled(finished)) ? finished : runs,
        condition: needsFlag ? [{ variable }] : tests.length > 0 ? both(tests) : null,
        pieces: piecesOfPassage(node.body, marks),
      });
      if (needsFlag) flags.push(flag);
      const shown = runs.map((run): PassageNode => ({ kind: "text", run, isLink: true }));
      return needsFlag ? [{ ...flag, value: ["True"] }, ...shown] : shown;
    });
  const lines = linesOf(withoutLinks(nodes, [], false), marks);
  return [...flags, ...lines, ...(choices.length > 0 ? [{ kind: "menu", choices } as const] : [])];
}
