import {
  argumentRole,
  readMarkup,
  type Story,
  symbolsOf,
  type Token,
  tokenize,
  walk,
} from "../../graph-model/index.ts";
import { assignedIn, type CodeLine } from "./code-lines.ts";
import { expressionTokens } from "./expression-tokens.ts";
import {
  collectUses,
  type Literal,
  literalsOf,
  type Mention,
  matchesIn,
  mention,
  SAME_WORDS,
  UNREAD,
  type Use,
} from "./use.ts";

const CHANGES =
  /^\s*(\.\s*(append|add|remove|discard|extend|insert|pop|clear|update)\s*\(|(\.\w+|\[[^\]]*\])*\s*[-+*/%|&]?=(?!=))/;
const IMPORTED = "This imports the name from a Python module, which would have to change too.";
const withoutStore = (name: string): string => name.replace(/^(renpy\.)?store(\.|$)/, "");

/** Finds a name of the store. Each mention covers only its last part: `seen` of `persistent.seen`. */
class NameFinder {
  private readonly last: string;
  private readonly owner: string;

  constructor(
    private readonly name: string,
    /** The labels that have it as a parameter, which makes it a keyword of calls to them. */
    private readonly takers: ReadonlySet<string>,
    /** Set for a character of the `character` store, who speaks under the short name. */
    private readonly speaker: string | null,
  ) {
    this.last = name.slice(name.lastIndexOf(".") + 1);
    this.owner = name.slice(0, Math.max(0, name.lastIndexOf(".")));
  }

  find(line: CodeLine): Mention[] {
    const { statement } = line;
    const tokens = expressionTokens(line);
    const assigned = new Set(assignedIn(tokens));
    const declares = statement?.kind === "define" || statement?.kind === "default";
    const calls = statement?.kind === "call" && "name" in statement.target ? statement.target.name : "";
    const keywordsCount = statement?.kind === "label" || this.takers.has(calls);
    const doubt = line.dialect === "other" ? UNREAD : /^(\$\s*)?(from|import)\s/.test(line.text) ? IMPORTED : null;
    const named = this.matching(tokens, line, keywordsCount).map((token, index) => {
      const defines = declares && index === 0 && withoutStore(statement.name) === this.name;
      const sets = assigned.has(token) || CHANGES.test(line.text.slice(token.start + token.text.length));
      return mention(token.start, token.text.length, defines ? "defines" : sets ? "sets" : "reads", doubt);
    });
    const speaks = this.speaker !== null && statement?.kind === "say" && statement.who === this.speaker;
    const quoted = literalsOf(line).flatMap((literal) => this.inLiteral(literal, line));
    return [...(speaks ? [mention(0, this.last.length)] : []), ...named, ...quoted];
  }

  private matching(tokens: readonly Token[], { locals, store }: CodeLine, keywordsCount = false): Token[] {
    let depth = 0;
    return tokens.filter((token, at) => {
      if (token.type === "symbol") depth += Number(token.text === "(") - Number(token.text === ")");
      if (token.text !== this.last) return false;
      let first = at;
      while (tokens[first - 1]?.text === "." && tokens[first - 2]?.type === "name") first -= 2;
      const before = tokens[first - 1]?.text;
      if (before === "." || locals.has(tokens[first]?.text ?? "")) return false;
      const isKeyword = depth > 0 && tokens[at + 1]?.text === "=" && (before === "(" || before === ",");
      if (isKeyword && !(keywordsCount && depth === 1)) return false;
      const path = tokens
        .slice(first, at + 1)
        .map(({ text }) => text)
        .join("");
      return (store && first === at ? `${store}.${path}` : withoutStore(path)) === this.name;
    });
  }

  private inCode(code: string, from: number, line: CodeLine): Mention[] {
    return this.matching(tokenize(code), line).map(({ start, text }) => mention(from + start, text.length));
  }

  private inLiteral(literal: Literal, line: CodeLine): Mention[] {
    const { body, from, call, isProse, prefix } = literal;
    if (!body.includes(this.last)) return [];
    const global = { ...line, store: null, locals: line.dialect === "screen" ? line.locals : new Set<string>() };
    if (/f/i.test(prefix)) {
      return matchesIn(literal, "\\{\\{|\\{([^{}]+)\\}").flatMap((field) =>
        this.inCode(field.text.replace(/![a-z!]+$|:[^\]]*$/, ""), field.from, line),
      );
    }
    const named = call && argumentRole(call.name, call.slot);
    const isCondition = call?.name === "ConditionSwitch" && typeof call.slot === "number" && call.slot % 2 === 0;
    const isDynamic = call?.slot === 0 && /Character$/.test(call.name) && /Dynamic|dynamic\s*=\s*True/.test(line.text);
    if (isCondition || isDynamic || call?.name === "eval") return this.inCode(body, from, global);
    if (named === "variable")
      return this.inCode(body, from, { ...global, locals: new Set() }).map((found) => ({ ...found, role: "sets" }));
    if (!isProse && (body === this.last || body === this.name)) {
      const at = from + body.length - this.last.length;
      const isField = call !== null && (named === "field" || (call.slot === 1 && /^(get|has)attr$/.test(call.name)));
      if (!isField)
        return /Screen|Local/.test(call?.name ?? "") ? [] : [mention(at, this.last.length, "reads", SAME_WORDS)];
      const role = named === "field" ? "sets" : "reads";
      return withoutStore(call.first) === this.owner ? [mention(at, this.last.length, role)] : [];
    }
    return readMarkup(body, isProse ? "\\[%" : "\\[").flatMap((markup) => {
      if (markup.kind === "field") return this.inCode(markup.code, from + markup.from + "[".length, global);
      return markup.kind === "format" ? this.inCode(markup.name ?? "", from + markup.from + "%(".length, global) : [];
    });
  }
}

/** Every use of a variable or a character: in script, screens, Python and `[name]` in text. */
export function nameUses(story: Story, name: string): Use[] {
  const definition = symbolsOf(story).characters.get(name)?.statement;
  const isApart = definition && "name" in definition && definition.name === `character.${name}`;
  const takers = new Set<string>();
  for (const { text, statements } of story.sections.values()) {
    if (!text.includes(name)) continue;
    walk(statements, (statement) => {
      if (statement.kind === "label" && statement.parameters?.some((parameter) => parameter.name === name))
        takers.add(statement.label.name);
    });
  }
  const finder = new NameFinder(isApart ? `character.${name}` : name, takers, isApart ? name : null);
  return collectUses(story, [name.slice(name.lastIndexOf(".") + 1)], (line) => finder.find(line));
}
