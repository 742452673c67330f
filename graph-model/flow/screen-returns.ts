import { engineEntry } from "../engine-api/index.ts";
import { findCalls } from "../python-calls.ts";
import { type Token, tokenize } from "../python-tokens.ts";
import type { RawLine } from "../statements.ts";
import { walkLines } from "../walk.ts";

/** A game's own action is taken to keep the screen waiting when it is named like the engine's that do. */
const NAMED_AS_WAITING = /^(Show|Hide|(Set|Toggle|Cycle|Increment)[A-Z]|None$)/;
const TAKES_ACTION = /^(action|clicked|alternate|hovered|unhovered|released|changed)$/;
/** Statements that can give a result with no action, or that hide what they do. */
const OPAQUE =
  /^(input|drag|draggroup|dismiss|transclude|python)\b|^add\s+(?!["'])|\b(Return|properties|end_interaction|ui)\b/;

function onlyWaits(source: string): boolean {
  const tokens = tokenize(source);
  const first = tokens[0]?.text ?? "";
  if (first === "[" || first === "(") {
    const items = findCalls(`list(${source.slice(1, -1)})`)[0]?.arguments ?? [];
    return items.every((item) => onlyWaits(item.value));
  }
  if (first === "If")
    return (findCalls(source)[0]?.arguments ?? []).slice(1).every((branch) => onlyWaits(branch.value));
  const waits = engineEntry(first)?.keepsWaiting ?? NAMED_AS_WAITING.test(first);
  return waits && !tokens.some((token) => token.text === "else" || token.text === "+");
}

/** The source of the comma-separated expression that starts at a token. */
function expressionFrom(text: string, tokens: readonly Token[], first: number): string {
  let depth = 0;
  let end = first;
  for (let token = tokens[end]; token; token = tokens[++end]) {
    const follows = end > first && !/^[,.+]$/.test(tokens[end - 1]?.text ?? "");
    if (depth === 0 && follows && (token.type === "name" || token.text === ":")) break;
    if (token.type === "symbol") depth += Number("([{".includes(token.text)) - Number(")]}".includes(token.text));
  }
  return text.slice(tokens[first]?.start ?? text.length, tokens[end]?.start);
}

/** False only when no action of the screen's own can hand control back to the script that called it. */
export function screenMayReturn(body: readonly RawLine[]): boolean {
  let may = false;
  walkLines(body, ({ text }) => {
    may ||= OPAQUE.test(text);
    if (may) return;
    const tokens = tokenize(text);
    may = tokens.some(
      (token, index) => TAKES_ACTION.test(token.text) && !onlyWaits(`[${expressionFrom(text, tokens, index + 1)}]`),
    );
  });
  return may;
}
