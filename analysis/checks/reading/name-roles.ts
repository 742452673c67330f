import type { Token } from "../../../graph-model/index.ts";
import { PYTHON_WORDS } from "../../../graph-model/index.ts";

export interface NameUse {
  /** `store.x` counts as `x`, and `persistent.x` as one name. */
  readonly name: string;
  /** `change` is `+=` and its like. `bind` is a loop, an import or a definition. `local` lasts for one expression. */
  readonly role: "read" | "set" | "change" | "bind" | "local" | "global" | "attribute";
  /** The first token of what is assigned. */
  readonly value?: Token | undefined;
  /** Written through `store.`, so it is global wherever it stands. */
  readonly qualified: boolean;
}

const CHANGES = /^(\*\*|\/\/|<<|>>|[-+*/%&|^])=$/;
const OPENERS = "([{";
const CLOSERS = ")]}";

interface Placed extends Token {
  readonly depth: number;
  /** Inside the brackets of a call or a subscript. */
  readonly applied: boolean;
}

function place(tokens: readonly Token[]): Placed[] {
  const open: boolean[] = [];
  return tokens.map((token, at) => {
    const isSymbol = token.type === "symbol";
    if (isSymbol && CLOSERS.includes(token.text)) open.pop();
    const placed = { ...token, depth: open.length, applied: open.at(-1) ?? false };
    const before = tokens[at - 1];
    const follows =
      before !== undefined && (before.type === "name" ? !PYTHON_WORDS.has(before.text) : CLOSERS.includes(before.text));
    if (isSymbol && OPENERS.includes(token.text)) open.push(placed.applied || follows);
    return placed;
  });
}

/** What one logical line of Python does with each name in it. Where the tokens leave doubt, a name counts as set. */
export function nameUses(plain: readonly Token[]): NameUse[] {
  const tokens = place(plain);
  const first = tokens[tokens[0]?.text === "async" ? 1 : 0]?.text ?? "";
  const isHeader = tokens.at(-1)?.text === ":";
  const bindsAll = first === "import" || first === "from" || (isHeader && /^(case|except)$/.test(first));
  const lastEquals = tokens.findLastIndex(({ text, depth }) => text === "=" && depth === 0);
  const uses: NameUse[] = [];
  let binder: Placed | null = null;

  const roleAt = (at: number, end: number, token: Placed): NameUse["role"] | null => {
    const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[end + 1]?.text];
    if (first === "global" || first === "nonlocal") return "global";
    if (bindsAll || before === "def" || before === "class" || before === "as" || after === ":=") return "bind";
    if (/^[.([]$/.test(after)) return "read";
    if (binder && before !== "=") return binder.text === "for" && binder.depth === 0 ? "bind" : "local";
    if (first === "def" && token.depth === 1 && /^(\(|,|\*+)$/.test(before)) return "local";
    if (token.depth > 0 && after === "=") return null;
    if (token.depth === 0 && CHANGES.test(after)) return "change";
    const isTarget =
      after === "=" || (end < lastEquals && !token.applied && (/^[,)\]]$/.test(after) || (after === ":" && at === 0)));
    return isTarget ? "set" : "read";
  };

  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Placed;
    if (token.text === "for" || token.text === "lambda") binder = token;
    else if (token.depth === binder?.depth && token.text === (binder.text === "for" ? "in" : ":")) binder = null;
    if (token.type !== "name" || PYTHON_WORDS.has(token.text)) continue;
    if (at === 0 && /^(match|case|type)$/.test(token.text) && (isHeader || tokens[1]?.type === "name")) continue;
    if (tokens[at - 1]?.text === ".") {
      if (tokens[at + 1]?.text !== "=" || tokens[at - 2]?.text === "config")
        uses.push({ name: token.text, role: "attribute", qualified: false });
      continue;
    }
    const path = (length: number): string =>
      tokens
        .slice(at, at + length)
        .map(({ text }) => text)
        .join("");
    const skipped =
      token.text === "store" && path(2) === "store." ? 2 : token.text === "renpy" && path(4) === "renpy.store." ? 4 : 0;
    const isPersistent = tokens[at + skipped]?.text === "persistent" && tokens[at + skipped + 1]?.text === ".";
    const end = Math.min(at + skipped + (isPersistent ? 2 : 0), tokens.length - 1);
    const role = roleAt(at, end, token);
    const name = (isPersistent ? "persistent." : "") + tokens[end]?.text;
    if (role)
      uses.push({
        name,
        role,
        value: role === "set" && end + 1 === lastEquals ? tokens[lastEquals + 1] : undefined,
        qualified: end > at,
      });
    at = end;
  }
  return uses;
}
