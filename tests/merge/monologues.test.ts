import { describe, expect, test } from "vitest";
import { deleteLine, setProse } from "../../codegen/index.ts";
import { syntaxProblems } from "../../graph-model/index.ts";
import { conflictsOf, settleConflict } from "../../merge/index.ts";
import { teamOn } from "./team.ts";

const PARAGRAPHS = ["I have nothing.", "Nothing at all.", "Not one coin."];
const SCRIPT = `label start:
    if True:
        e """
        ${PARAGRAPHS.join("\n\n        ")}
        """
    return
`;

describe.each([0, 1, 2])("one deletes paragraph %i of a monologue", (at) => {
  test.each([
    ["rewords it", PARAGRAPHS[at].replace(/ \w+ /, " owe ")],
    ["adds to its end", `${PARAGRAPHS[at]} Truly.`],
  ])("while another %s, which can be put back as the same speaker's line", (_, reworded) => {
    const { writers, sync } = teamOn(SCRIPT);
    const [ann, bo] = writers;
    const [[section, say], [theirs, theirSay]] = writers.map((one) => one.find('"""'));
    ann.run((draft) => setProse(draft, section, say.parts[at], reworded));
    bo.run((draft) => deleteLine(draft, theirs, theirSay, theirSay.parts[at]));
    sync();
    const spoken = (holding: string) => {
      const [, { who, parts }] = ann.find(holding);
      return [who, parts.map(({ value }) => value)];
    };
    const [speaker, left] = spoken('"""');
    expect(left).toEqual(PARAGRAPHS.toSpliced(at, 1));

    const [conflict, ...others] = conflictsOf(ann.live.story);
    expect([conflict.kind, others]).toEqual(["orphan", []]);
    ann.run((draft) => settleConflict(draft, conflict, "restore"));
    sync();
    expect(syntaxProblems(ann.live.story)).toEqual([]);
    expect(spoken(reworded)).toEqual([speaker, [reworded]]);
  });
});
