import {
  argumentRole,
  type ComputedName,
  definedLabel,
  engineEntry,
  engineNames,
  type LabelName,
  type Statement,
  type Story,
  tokenize,
} from "../../graph-model/index.ts";
import type { Literal, Snippet } from "../types.ts";
import { isOwnCode } from "../variables.ts";
import {
  collectUses,
  type Mention,
  mention,
  SAME_WORDS,
  statementsIn,
  UNREAD,
  type Use,
} from "./use.ts";

const LEADING_CALLS = [...engineNames(({ flow }) => flow === "jump" || flow === "call")];
const COMPUTED = "This works out a label's name while the game runs.";

const computedTarget = (statement: Statement): ComputedName | null =>
  "target" in statement && "expression" in statement.target ? statement.target : null;

const buildsName = ({ statement, calls }: Snippet): boolean =>
  computedTarget(statement) !== null ||
  calls.some(({ name }) => /^(jump|call)$/.test(engineEntry(name)?.flow ?? ""));

/**
 * Each mention covers only the part of the name that is the label's own: `end` of `chapter.end`.
 */
class LabelFinder {
  private readonly own: string;

  constructor(private readonly name: string) {
    this.own = name.slice(name.indexOf(".") + 1);
  }

  /** `full` is the label that some text names, and `written` is that text. */
  private within(
    full: string,
    written: string,
    from: number,
    doubt: string | null = null,
  ): Mention[] {
    const { name, own } = this;
    if (own !== name)
      return full === name
        ? [mention(from + written.length - own.length, own.length, "reads", doubt)]
        : [];
    const [scope = ""] = written.split(".");
    return scope && full.split(".")[0] === name
      ? [mention(from, scope.length, "reads", doubt)]
      : [];
  }

  inStatement(statement: Statement, text: string): Mention[] {
    const named = ({ name, range }: LabelName): Mention[] =>
      this.within(name, text.slice(range.from, range.to), range.from);
    const defined = definedLabel(statement);
    const role = defined?.name === this.name ? "defines" : "reads";
    const found = defined ? named(defined).map((one): Mention => ({ ...one, role })) : [];
    return "target" in statement && "name" in statement.target
      ? [...found, ...named(statement.target)]
      : found;
  }

  inLiteral(literal: Literal): Mention[] {
    const { body, from, argument, tag, isWhole, snippet } = literal;
    if (tag || !isOwnCode(literal)) return tag === "label" ? this.within(body, body, from) : [];
    const computed = computedTarget(snippet.statement);
    const full = computed && body.startsWith(".") ? computed.scope + body : body;
    const isTarget = computed !== null && isWhole && snippet.clause === "expression";
    const isArgument =
      argument !== null && argumentRole(argument.call.name, argument.slot) === "label";
    if (isTarget || isArgument) return this.within(full, body, from);
    if (full === this.name) return this.within(full, body, from, SAME_WORDS);
    const isPiece = body.length > 1 && (this.name.startsWith(body) || this.name.endsWith(body));
    return isPiece && buildsName(snippet) ? [mention(from, body.length, "reads", COMPUTED)] : [];
  }

  inUnread({ form, code, start }: Snippet): Mention[] {
    const words = form === "unread" ? tokenize(code).filter(({ text }) => text === this.own) : [];
    return words.map((word) => mention(start + word.start, this.own.length, "reads", UNREAD));
  }
}

/**
 * Every use of a label: jumps and calls, actions of screens, `renpy.jump` and the like, and links
 * in text.
 */
export function labelUses(story: Story, name: string): Use[] {
  const written = name.slice(name.indexOf(".") + 1).replace(/^_m1_.*?(?=__)/, "");
  const finder = new LabelFinder(name);
  return collectUses(
    story,
    [written, "expression", ...LEADING_CALLS],
    ({ literals, snippets }, section) => [
      ...statementsIn(section).flatMap((statement) => finder.inStatement(statement, section.text)),
      ...literals.flatMap((literal) => finder.inLiteral(literal)),
      ...snippets.flatMap((snippet) => finder.inUnread(snippet)),
    ],
  );
}
