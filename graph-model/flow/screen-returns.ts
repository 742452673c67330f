import { type ParsedScreen, walkScreen } from "../display-statements.ts";
import { engineEntry } from "../engine-api/index.ts";
import {
  dottedName,
  type EmbeddedPython,
  type Expression,
  expressionsIn,
  parseExpression,
  parsePython,
  walkExpressions,
} from "../python/index.ts";
import { TAKES_ACTION } from "./effects.ts";

/**
 * A game's own action is taken to keep the screen waiting when it is named like the engine's that
 * do.
 */
const NAMED_AS_WAITING = /^(Show|Hide|(Set|Toggle|Cycle|Increment)[A-Z])/;
/** Displayables that can give a result with no action. */
const GIVES_RESULT = /^(input|drag|draggroup|dismiss)$/;
/** Names that end an interaction, or that can hide an action which does. */
const MAY_END = /^(Return|properties|end_interaction|ui)$/;

function onlyWaits(action: Expression): boolean {
  if (action.kind === "keyword") return onlyWaits(action.value);
  if (action.kind === "constant") return action.text === "None";
  if (action.kind === "list" || action.kind === "tuple" || action.kind === "group")
    return action.items.every(onlyWaits);
  if (action.kind === "conditional") return onlyWaits(action.value) && onlyWaits(action.otherwise);
  const name = dottedName(action.kind === "call" ? action.callee : action) ?? "";
  if (name === "If" && action.kind === "call") return action.items.slice(1).every(onlyWaits);
  return engineEntry(name)?.keepsWaiting ?? NAMED_AS_WAITING.test(name);
}

function mayEnd({ code, form, clause }: EmbeddedPython): boolean {
  if (form === "unread" || clause === "python" || clause === "properties") return true;
  if (clause === "add" && !/^["']/.test(code)) return true;
  if (TAKES_ACTION.test(clause) && !onlyWaits(parseExpression(code).expression)) return true;
  let may = false;
  walkExpressions(expressionsIn(parsePython(code)), (node) => {
    may ||= "name" in node && MAY_END.test(node.name);
    may ||= node.kind === "keyword" && TAKES_ACTION.test(node.name) && !onlyWaits(node);
  });
  return may;
}

/**
 * False only when no action of the screen's own can hand control back to the script that called it.
 */
export function screenMayReturn({ body, python }: ParsedScreen): boolean {
  let may = false;
  walkScreen(body, (statement) => {
    may ||=
      statement.kind === "transclude" ||
      (statement.kind === "widget" && GIVES_RESULT.test(statement.name));
  });
  return may || python.some(mayEnd);
}
