import { expect, test } from "vitest";
import {
  deleteStatement,
  moveToFile,
  renameLabel,
  setSpeaker,
  splitLabel,
} from "../../codegen/index.ts";
import { anchorAt, anchorOn, locate, nodeOf } from "../../editor/comments/anchors.ts";
import { Writer } from "../merge/team.ts";
import { projectOf } from "../support/scripts.ts";

const SCRIPT =
  'label start:\n    jump bay\n\nlabel bay:\n    "Same."\n    e "Same."\n    e "Same."\n    return\n';

test("a thread stays on its own line, and on its label, through rewrites, splits and moves", () => {
  const writer = new Writer(projectOf(SCRIPT).project);
  const { live } = writer;
  const bay = () => live.flow.labels.get("bay");
  const onLine = anchorAt(live, "line", bay().section, bay().section.text.lastIndexOf("Same"));
  const onLabel = anchorOn(live, bay());
  const edit = (command) => {
    const { section, offset } = locate(live, onLine);
    const line = section.statements[0].block.find(
      ({ span }) => span.lineStart <= offset && offset < span.lineEnd,
    );
    writer.run((draft) => command(draft, section, line));
  };
  edit((draft, section, say) => setSpeaker(draft, section, say, "f"));
  edit(splitLabel);
  writer.run((draft) => renameLabel(draft, "bay", "cove"));
  writer.run((draft) => moveToFile(draft, ["cove", "bay_2"], "more.rpy"));
  expect(locate(live, onLine)).toMatchObject({
    code: 'f "Same."',
    section: { file: "more.rpy" },
    hasMoved: true,
  });
  expect([onLine, onLabel].map((anchor) => nodeOf(live, locate(live, anchor)).name)).toEqual([
    "bay_2",
    "cove",
  ]);

  edit(deleteStatement);
  expect(locate(live, onLine)).toBeNull();
  writer.undo.undo();
  expect(locate(live, onLine).code).toBe('f "Same."');
});
