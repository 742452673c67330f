import {
  type Block,
  childBlocks,
  type DialogueLine,
  perSection,
  type Statement,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import { speakerNames } from "../statistics/actor-lines.ts";

/** For each line of dialogue, the `show` statements and lines that stand straight before it. */
const runsIn = perSection((section) => {
  const runs = new Map<Statement, { readonly run: Block; readonly length: number }>();
  const read = (block: Block): void => {
    let run: Statement[] = [];
    for (const statement of block) {
      const { kind } = statement;
      const blocks = childBlocks(statement);
      if (kind === "say") runs.set(statement, { run, length: run.length });
      if (kind === "say" || kind === "show" || kind === "hide") run.push(statement);
      // Past these, only playing can tell what is showing.
      else if (blocks.length > 0 || kind === "scene" || kind === "call" || kind === "label")
        run = [];
      for (const inner of blocks) read(inner);
    }
  };
  read(section.statements);
  return runs;
});

/** The attributes that the speaker was last shown with, where the script leaves no doubt. */
export function shownExpression(story: Story, line: DialogueLine): string {
  const { section, say } = line;
  const tag =
    symbolsOf(story).characters.get(say.who ?? "")?.imageTag ??
    speakerNames(story, line)[0]?.toLowerCase();
  const { run = [], length = 0 } = runsIn(section).get(say) ?? {};
  for (let at = length - 1; at >= 0; at--) {
    const earlier = run[at];
    if (earlier?.kind === "say" && earlier.who === say.who && earlier.attributes.length > 0)
      return "";
    if (earlier?.kind !== "show" && earlier?.kind !== "hide") continue;
    const [name, ...attributes] = earlier.image.name;
    if (name !== tag) continue;
    if (earlier.kind === "hide") return "";
    if (attributes.length > 0) return attributes.join(" ");
  }
  return "";
}
