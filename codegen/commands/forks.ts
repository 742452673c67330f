import {
  type Block,
  type Branch,
  type Choice,
  type FlowNode,
  formatArguments,
  type ParsedSection,
  type Port,
  type Statement,
  type StatementOf,
  UserError,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import {
  insertAt,
  locate,
  rewriteLine,
  slotAfter,
  slotAtEnd,
  slotBefore,
  slotOver,
  sourceOf,
  startWithComments,
  writeLines,
} from "../slots.ts";
import { checkExpression } from "../text/conditions.ts";
import { printBlock, printChoice } from "../text/print.ts";
import { indentOf } from "../text/style.ts";
import { deleteStatement } from "./statements.ts";

/**
 * Ends a port's lines with a menu or an `if`. Its first branch goes where the port went, so no
 * route is lost.
 */
function forkAtEnd(
  draft: Draft,
  port: Port,
  make: (first: Block, other: Block) => Statement,
): void {
  const section = draft.flow.nodes.get(port.node)?.section;
  const { exit } = port;
  const isPlain = exit?.kind === "jump" || exit?.kind === "return";
  if (section && isPlain)
    insertAt(draft, slotOver(section, exit), [make([exit], [build.return()])]);
  else insertAt(draft, slotAtEnd(draft, port), [make([build.pass()], [build.pass()])]);
}

export function addMenu(
  draft: Draft,
  port: Port,
  texts: readonly string[] = ["First choice", "Second choice"],
): void {
  forkAtEnd(draft, port, (first, other) =>
    build.menu(texts.map((text, at) => build.choice(text, at === 0 ? first : other))),
  );
}

export function addCondition(draft: Draft, port: Port, condition: string): void {
  checkExpression(condition);
  forkAtEnd(draft, port, (first, other) =>
    build.if([build.branch(condition, first), build.branch(null, other)]),
  );
}

/**
 * A new branch is `pass` if the others rejoin below. Otherwise it returns, so as not to run into
 * the next label.
 */
function newBranchBlock(draft: Draft, section: ParsedSection, fork: Statement): Block {
  const node = [...draft.flow.nodes.values()].find((candidate) => candidate.statement === fork);
  const where = locate(section.statements, fork);
  const next = where?.block[where.index + 1];
  const rejoins =
    !node ||
    (next !== undefined && next.kind !== "label") ||
    node.ports.some((port) => port.clause && !port.exit && !leadsInside(draft, node, port));
  return [rejoins ? build.pass() : build.return()];
}

function leadsInside(draft: Draft, node: FlowNode, port: Port): boolean {
  const edges = (draft.flow.outgoing.get(node.id) ?? []).filter(
    (edge) => edge.port === port && edge.kind === "next",
  );
  return edges.some(
    ({ target }) =>
      (draft.flow.nodes.get(target)?.statement?.span.start ?? 0) <
      (port.clause?.span.blockEnd ?? 0),
  );
}

export function addChoice(
  draft: Draft,
  section: ParsedSection,
  menu: StatementOf<"menu">,
  text: string,
  target?: string,
): void {
  const last = menu.choices.at(-1);
  if (!last) throw new UserError("This menu has a syntax error. Mend it in the Script tab first.");
  const slot = slotAfter(section, last);
  const choice = build.choice(
    text,
    target ? [build.jump(target)] : newBranchBlock(draft, section, menu),
  );
  writeLines(draft, slot, printChoice(choice, draft.style(section.file), slot.indent));
}

export function addPrompt(
  draft: Draft,
  section: ParsedSection,
  menu: StatementOf<"menu">,
  who: string | null,
  text: string,
): void {
  const [first] = menu.choices;
  if (menu.prompt) throw new UserError("This menu already has a question.");
  if (first) insertAt(draft, slotBefore(section, first), [build.say(who, text)]);
}

export function deleteChoice(
  draft: Draft,
  section: ParsedSection,
  menu: StatementOf<"menu">,
  choice: Choice,
): void {
  if (menu.choices.some((other) => other !== choice && other.block))
    writeLines(draft, slotOver(section, choice), "");
  else deleteStatement(draft, section, menu);
}

/**
 * Moves a choice up (below 0) or down by some places. The blank lines between choices stay where
 * they are.
 */
export function moveChoice(
  draft: Draft,
  section: ParsedSection,
  menu: StatementOf<"menu">,
  choice: Choice,
  steps: number,
): void {
  const from = menu.choices.indexOf(choice);
  if (from < 0 || !menu.choices[from + steps]) return;
  const order = menu.choices.toSpliced(from, 1).toSpliced(from + steps, 0, choice);
  const startOf = (one: Choice): number => startWithComments(section, one);
  for (const [at, old] of menu.choices.entries()) {
    const next = order[at] ?? old;
    const slot = { ...slotOver(section, old), from: startOf(old) };
    if (next !== old) writeLines(draft, slot, sourceOf(section, startOf(next), next.span.blockEnd));
  }
}

export function setChoiceCondition(
  draft: Draft,
  section: ParsedSection,
  choice: Choice,
  condition: string | null,
): void {
  const { span, text, arguments: passed, block } = choice;
  checkExpression(condition);
  if (!block) throw new UserError("A caption is always shown. Only a choice can have a condition.");
  const caption =
    section.text.slice(span.start, text.range.to + text.quote.length) +
    (passed ? ` ${formatArguments(passed)}` : "");
  if (condition !== choice.condition)
    rewriteLine(draft, section, span, `${caption}${condition === null ? "" : ` if ${condition}`}:`);
}

export function setBranchCondition(
  draft: Draft,
  section: ParsedSection,
  { span }: Branch,
  condition: string,
): void {
  checkExpression(condition);
  const keyword = /^\w+/.exec(section.text.slice(span.start, span.end))?.[0] ?? "if";
  rewriteLine(draft, section, span, `${keyword} ${condition}:`);
}

/** Adds an `elif`, or with null an `else`. */
export function addBranch(
  draft: Draft,
  section: ParsedSection,
  fork: StatementOf<"if">,
  condition: string | null,
  block?: Block,
): void {
  checkExpression(condition);
  const otherwise = fork.branches.find((branch) => branch.condition === null);
  if (otherwise && condition === null)
    throw new UserError("This condition already has an Otherwise.");
  const style = draft.style(section.file);
  const indent = indentOf(section, fork.span);
  const keyword = condition === null ? "else" : "elif";
  const header =
    (fork.compileTime ? keyword.toUpperCase() : keyword) +
    (condition === null ? "" : ` ${condition}`);
  const body = block ?? (otherwise ? newBranchBlock(draft, section, fork) : [build.pass()]);
  const slot = otherwise ? slotBefore(section, otherwise) : slotAfter(section, fork);
  writeLines(draft, slot, `${indent}${header}:\n${printBlock(body, style, indent + style.unit)}`);
}

export function deleteBranch(
  draft: Draft,
  section: ParsedSection,
  fork: StatementOf<"if">,
  branch: Branch,
): void {
  const [first, second] = fork.branches;
  if (branch === first && !second?.condition) {
    if (second) throw new UserError("Delete the Otherwise first, or the whole condition.");
    deleteStatement(draft, section, fork);
    return;
  }
  writeLines(draft, slotOver(section, branch), "");
  if (branch === first && second)
    rewriteLine(
      draft,
      section,
      second.span,
      `${fork.compileTime ? "IF" : "if"} ${second.condition}:`,
    );
}
