import {
  type Block,
  childBlocks,
  definedLabel,
  type FlowNode,
  type ParsedSection,
  type Statement,
  UserError,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { insertAt, locate, slotOver } from "../slots.ts";
import { removeTransfer } from "./connections.ts";
import { isGlobal, makeEntryExplicit } from "./labels.ts";
import { declarationsIn, localLabelFollows, nextOpener } from "./placement.ts";
import { codeOf, deleteStatement } from "./statements.ts";

/** Whether the story can come out at the bottom of some lines. */
function canFallThrough(block: Block): boolean {
  return block.every((statement) => {
    if (statement.kind === "jump" || statement.kind === "return") return false;
    const isEntered =
      statement.kind === "if"
        ? statement.branches.some(({ condition }) => condition === null)
        : statement.kind === "menu" || statement.kind === "label";
    return !isEntered || childBlocks(statement).some(canFallThrough);
  });
}

/**
 * A block that never fell through is replaced by a return, so that the lines below stay unreached.
 */
function deleteBlock(draft: Draft, section: ParsedSection, statement: Statement): void {
  if (canFallThrough([statement])) deleteStatement(draft, section, statement);
  else insertAt(draft, slotOver(section, statement), [build.return()]);
}

function deleteLabel(draft: Draft, name: string): void {
  const node = draft.flow.labels.get(name);
  if (!node?.statement) return;
  if (!node.section.statements.includes(node.statement)) {
    deleteBlock(draft, node.section, node.statement);
    return;
  }
  const section = makeEntryExplicit(draft, name);
  if (isGlobal(name) && localLabelFollows(draft, section)) {
    const opener = nextOpener(draft, section);
    throw new UserError(
      `${opener && definedLabel(opener)?.name} belongs to ${name}. Select it too, or delete it first.`,
    );
  }
  const kept = declarationsIn(section.statements).map(
    (statement) => `${codeOf(section, statement)}\n`,
  );
  if (kept.length > 0) draft.replace(section, 0, section.text.length, kept.join(""));
  else draft.removeSection(section);
}

/** What becomes of jumps to a deleted label: they end the story, or stay and show as missing. */
export type Inbound = "end" | "keep";

export function deleteNodes(
  draft: Draft,
  nodes: readonly FlowNode[],
  inbound: Inbound = "end",
): void {
  const known = new Set(draft.flow.labels.keys());
  const contains = (outer: FlowNode, { section, statement }: FlowNode): boolean =>
    outer.section === section &&
    Boolean(
      statement &&
        outer.statement &&
        outer.statement !== statement &&
        locate([outer.statement], statement),
    );
  const outermost = nodes.filter(
    (node) => node.statement && !nodes.some((other) => contains(other, node)),
  );
  for (const { kind, name, section, statement, ports } of outermost) {
    if (kind === "passage")
      for (const line of ports[0]?.lines ?? []) deleteStatement(draft, section, line);
    else if (statement && kind !== "screen" && name === null)
      deleteBlock(draft, section, statement);
  }
  draft.settle();
  // From the bottom up, so that local labels go before the label that they belong to.
  const order = [...known];
  const names = outermost
    .flatMap(({ name }) => name ?? [])
    .sort((a, b) => order.indexOf(b) - order.indexOf(a));
  for (const name of names) {
    deleteLabel(draft, name);
    draft.settle();
  }
  const dangling = draft.flow.edges.filter(
    ({ label }) => label && known.has(label) && !draft.flow.labels.has(label),
  );
  for (const [statement, section] of new Map(
    dangling.map(({ statement, site }) => [statement, site.section]),
  )) {
    const isTransfer = statement?.kind === "jump" || statement?.kind === "call";
    if (isTransfer && inbound === "end") removeTransfer(draft, section, statement);
  }
}
