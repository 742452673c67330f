import type { ProjectSession } from "../../session/index.ts";
import { toast } from "../../ui/index.ts";
import { focusWriting, openNode } from "../../workspace/index.ts";
import type { Row } from "../model/rows.ts";
import { takeTurn } from "./reading-view.ts";

/** Opens the label that a jump or a call leads to. False if the row is neither. */
export function followLink({ live }: ProjectSession, { kind, statement, section }: Row): boolean {
  if (kind !== "direction" || !("target" in statement) || !("name" in statement.target))
    return false;
  const { name } = statement.target;
  const node = live.flow.labels.get(name);
  if (!node) toast(`There is no label named ${name}.`);
  else {
    if (statement.kind === "jump") takeTurn(section.id, node.section.id);
    openNode(node.id);
    focusWriting();
  }
  return true;
}
