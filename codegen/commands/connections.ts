import {
  type Block,
  type FlowEdge,
  type FlowGraph,
  type ParsedSection,
  type Port,
  type StatementOf,
  UserError,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { insertAt, locate, slotAfter, slotAtEnd } from "../slots.ts";
import { retargetAction } from "./actions.ts";
import { addBranch } from "./forks.ts";
import { deleteStatement, replaceHeader } from "./statements.ts";

const IN_CODE = "A screen or Python decides where this leads. Change it in the Script tab.";

/** The edge that a screen's port stands for. */
function actionOf(flow: FlowGraph, port: Port): FlowEdge | undefined {
  const isScreen = flow.nodes.get(port.node)?.kind === "screen";
  return isScreen ? flow.outgoing.get(port.node)?.find((edge) => edge.port === port) : undefined;
}

/** Why a port cannot be given a new destination, or null if it can. */
export function whyFixed(flow: FlowGraph, port: Port): string | null {
  const node = flow.nodes.get(port.node);
  if (!node || port.role === "action") return actionOf(flow, port)?.label ? null : IN_CODE;
  if (port.exit) {
    const isPlain = port.exit.kind === "jump" || port.exit.kind === "return";
    return isPlain ? null : IN_CODE;
  }
  if (port.role === "otherwise") {
    return node.statement?.kind === "if"
      ? null
      : "This way just goes on below. Add a line or a jump there instead.";
  }
  const last = port.lines.at(-1);
  const where = last && locate(node.section.statements, last);
  const own =
    port.clause?.block ?? (node.statement?.kind === "label" ? node.statement.block : null);
  const following = where ? where.block[where.index + 1] : own?.[0];
  const next = flow.outgoing
    .get(node.id)
    ?.find((edge) => edge.port === port && edge.kind === "next");
  const leadsToFork = next && following && flow.nodes.get(next.target)?.statement === following;
  return leadsToFork
    ? "These lines lead into a menu or a condition. Connect one of its ways instead."
    : null;
}

/** `lead` goes before the exit of a port that had none of its own. */
function setExit(
  draft: Draft,
  port: Port,
  exit: StatementOf<"jump"> | StatementOf<"return">,
  lead: Block = [],
): void {
  const node = draft.flow.nodes.get(port.node);
  const reason = port.role === "action" ? IN_CODE : whyFixed(draft.flow, port);
  if (!node || reason) throw new UserError(reason ?? "That node is gone.");
  if (port.exit) replaceHeader(draft, node.section, port.exit, exit);
  else if (port.role === "otherwise" && node.statement?.kind === "if")
    addBranch(draft, node.section, node.statement, null, [...lead, exit]);
  else insertAt(draft, slotAtEnd(draft, port), [...lead, exit]);
}

/** Makes a port jump to a label, in place of wherever it went. */
export function connect(draft: Draft, port: Port, label: string): void {
  const action = actionOf(draft.flow, port);
  if (action) retargetAction(draft, action, label);
  else setExit(draft, port, build.jump(label));
}

export const endStory = (draft: Draft, port: Port): void => setExit(draft, port, build.return());

/**
 * Whether several branches share this jump, below their menu or `if`. Changing one branch gives it
 * its own jump.
 */
const isShared = ({ statement, port }: FlowEdge): boolean =>
  statement?.kind === "jump" && port.exit !== statement;

function writtenAs(edge: FlowEdge): StatementOf<"jump"> | StatementOf<"call"> | null {
  if (edge.statement?.kind === "jump" || edge.statement?.kind === "call") return edge.statement;
  if (edge.kind === "fallthrough" || edge.kind === "next") return null;
  throw new UserError("A screen or Python makes this connection. Change it in the Script tab.");
}

export function retarget(draft: Draft, edge: FlowEdge, label: string): void {
  if (label === edge.label) return;
  const statement = edge.namedAt || isShared(edge) ? null : writtenAs(edge);
  if (edge.namedAt) retargetAction(draft, edge, label);
  else if (statement)
    replaceHeader(draft, edge.site.section, statement, {
      ...statement,
      target: build.labelName(label),
    });
  else connect(draft, edge.port, label);
}

/**
 * Deletes a call. A jump becomes a return, or the story would run into whatever is written next.
 */
export function removeTransfer(
  draft: Draft,
  section: ParsedSection,
  statement: StatementOf<"jump"> | StatementOf<"call">,
): void {
  if (statement.kind === "call") deleteStatement(draft, section, statement);
  else replaceHeader(draft, section, statement, build.return());
}

export function disconnect(draft: Draft, edge: FlowEdge): void {
  const statement = isShared(edge) ? null : writtenAs(edge);
  if (statement) removeTransfer(draft, edge.site.section, statement);
  else endStory(draft, edge.port);
}

/**
 * Turns a jump into a call, after which the story ends until it is connected, or a call into a
 * jump.
 */
export function toggleCall(draft: Draft, edge: FlowEdge): void {
  const statement = writtenAs(edge);
  if (!statement) throw new UserError("Only a jump or a call can be switched.");
  const { section } = edge.site;
  const { target } = statement;
  if (isShared(edge)) {
    // The other branches keep the jump. A local name is written in full, as its scope may differ here.
    const own = "name" in target ? build.labelName(target.name) : target;
    setExit(draft, edge.port, build.return(), [{ ...build.call(""), target: own }]);
    return;
  }
  const where = locate(section.statements, statement);
  const next = where?.block[where.index + 1];
  if (statement.kind === "jump") {
    replaceHeader(draft, section, statement, { ...build.call(""), target });
    if (next?.kind !== "return" || next.value !== null)
      insertAt(draft, slotAfter(section, statement), [build.return()]);
    return;
  }
  if (statement.arguments?.length)
    throw new UserError("This call passes arguments, which a jump cannot do.");
  replaceHeader(draft, section, statement, { ...build.jump(""), target });
  if (next?.kind === "return" && next.value === null) deleteStatement(draft, section, next);
}
