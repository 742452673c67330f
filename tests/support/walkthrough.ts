import {
  childBlocks,
  definedLabel,
  isDeclaration,
  isTranslationPath,
  type Story,
} from "../../graph-model/index.ts";
import { seededRandom } from "./random-commands.ts";

/**
 * What is said on a walk from a label, with each choice and condition decided by a seed. It reads
 * the statements alone, so it can judge the flow graph and the commands that rely on that.
 */
export function walker(story: Story) {
  const labels = new Map();
  const chain = (block, after) =>
    block.reduceRight((next, statement) => {
      const step = { statement, next, ways: [] };
      step.ways = childBlocks(statement).map((child) =>
        chain(child, statement.kind === "while" ? step : next),
      );
      const name = definedLabel(statement)?.name;
      if (name) labels.set(name, statement.kind === "call" ? next : step);
      return isDeclaration(statement) ? next : step;
    }, after);
  for (const { path, sections } of story.files.toReversed()) {
    if (!isTranslationPath(path))
      chain(
        sections.flatMap(({ statements }) => statements),
        null,
      );
  }
  return (label: string, seed: number) => {
    const random = seededRandom(seed);
    const pick = (ways) => ways[Math.floor(random() * ways.length)];
    const [said, stack] = [[], []];
    let step = labels.get(label);
    for (let count = 0; said.length < 40 && count < 3000 && (step || stack.length > 0); count++) {
      const { statement, next, ways } = step ?? { statement: { kind: "return" } };
      const { kind, target } = statement;
      if (kind === "say") said.push(statement.parts[0]?.value);
      if (kind === "call") stack.push(next);
      if ((kind === "jump" || kind === "call") && !labels.has(target.name))
        return [...said, "(unknown target)"];
      if (kind === "jump" || kind === "call") step = labels.get(target.name);
      else if (kind === "return") step = stack.pop();
      else if (
        (kind === "while" && statement.condition !== "True") ||
        (kind === "if" && statement.branches.at(-1).condition)
      )
        step = pick([...ways, next]);
      else step = ways.length > 1 ? pick(ways) : ways.length === 1 ? ways[0] : next;
    }
    return said;
  };
}
