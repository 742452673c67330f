import {
  type ParsedSection,
  type Prose,
  perSection,
  type RawLine,
  type Statement,
  type Token,
  tokenize,
  walk,
} from "../../graph-model/index.ts";
import { lex } from "../../importer/index.ts";

/** The language that a line is in. `other` is a creator-defined statement or a line with an error. */
export type Dialect = "script" | "python" | "screen" | "atl" | "properties" | "other";

/** One logical line, with what it takes to tell which of its words name something in the store. */
export interface CodeLine {
  /** With its comments blanked. */
  readonly text: string;
  readonly start: number;
  readonly line: number;
  readonly dialect: Dialect;
  /** The statement that this line is the first line of. */
  readonly statement: Statement | null;
  /** Its dialogue or choice. */
  readonly prose: readonly Prose[];
  /** Names that belong to the enclosing function, class or screen. */
  readonly locals: ReadonlySet<string>;
  /** The named store that its Python runs in. */
  readonly store: string | null;
}

type Context = Omit<CodeLine, "text" | "start" | "line">;

const SCRIPT: Context = { dialect: "script", statement: null, prose: [], locals: new Set(), store: null };

/** The names that a line of Python gives a value to. */
export function assignedIn(tokens: readonly Token[]): Token[] {
  const bound: Token[] = [];
  let [depth, pending, looping] = [0, [] as Token[], false];
  tokens.forEach((token, at) => {
    const { text, type } = token;
    const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
    if (type === "symbol") depth += Number("([{".includes(text)) - Number(")]}".includes(text));
    if (depth > 0) return;
    if (text === "for" || text === ":") [looping, pending] = [text === "for", []];
    else if (before === "as") bound.push(token);
    else if (type === "symbol" ? /^(?![=!<>]=).*=$/.test(text) : looping && text === "in") {
      bound.push(...pending.splice(0));
      looping = false;
    } else if (type === "name" && before !== "." && !/^[.[(]$/.test(after)) pending.push(token);
  });
  return bound;
}

function parametersOf(header: string): string[] {
  const tokens = tokenize(header);
  let depth = 0;
  return tokens.flatMap(({ text, type }, at) => {
    if (type === "symbol") depth += Number("([{".includes(text)) - Number(")]}".includes(text));
    return depth === 1 && type === "name" && /^([(,*]|\*\*)$/.test(tokens[at - 1]?.text ?? "") ? [text] : [];
  });
}

function localsOf(body: readonly RawLine[]): string[] {
  const [assigned, global] = [[] as string[], new Set<string>()];
  const read = ({ text, children }: RawLine): void => {
    if (/^(def|class)\s/.test(text)) return;
    const tokens = tokenize(text);
    if (tokens[0]?.text === "global") for (const token of tokens) global.add(token.text);
    for (const token of assignedIn(tokens)) assigned.push(token.text);
    children.forEach(read);
  };
  body.forEach(read);
  return assigned.filter((name) => !global.has(name));
}

class Reader {
  readonly contexts = new Map<number, Context>();

  statement(statement: Statement): void {
    const { span } = statement;
    const isOpaque = statement.kind === "custom" || statement.kind === "invalid";
    const prose = statement.kind === "say" ? statement.parts : [];
    const parameters = statement.kind === "screen" || statement.kind === "transform" ? statement.parameters : null;
    const own = parameters?.map(({ name }) => name) ?? [];
    const context: Context = { ...SCRIPT, locals: new Set(own) };
    this.contexts.set(span.start, { ...context, dialect: isOpaque ? "other" : "script", statement, prose });
    if (statement.kind === "menu")
      for (const choice of statement.choices) this.contexts.set(choice.span.start, { ...SCRIPT, prose: [choice.text] });
    else if (statement.kind === "translateSetup") this.statement(statement.statement);
    else if (statement.kind === "python") {
      const locals = new Set(statement.hide ? localsOf(statement.body) : []);
      const store = statement.store?.replace(/^store\.?/, "") || null;
      this.body(statement.body, { ...SCRIPT, dialect: "python", store, locals });
    } else if (statement.kind === "screen")
      this.body(statement.body, {
        ...SCRIPT,
        dialect: "screen",
        locals: new Set([...own, ...localsOf(statement.body)]),
      });
    else if ("atl" in statement) this.body(statement.atl, { ...context, dialect: "atl" });
    else if ("body" in statement)
      this.body(statement.body, { ...SCRIPT, dialect: isOpaque || statement.kind === "test" ? "other" : "properties" });
  }

  /** A method does not see its class's names, so `outer` is what a function defined here can see. */
  private body(lines: readonly RawLine[], context: Context, outer = context.locals): void {
    for (const { text, span, children } of lines) {
      const opens = context.dialect === "python" ? /^(?:async\s+)?(def|class)\s/.exec(text)?.[1] : undefined;
      const parameters = opens === "def" ? parametersOf(text) : [];
      this.contexts.set(
        span.start,
        opens ? { ...context, locals: new Set([...context.locals, ...parameters]) } : context,
      );
      if (opens) {
        const locals = new Set([...outer, ...parameters, ...localsOf(children)]);
        this.body(children, { ...context, locals }, opens === "def" ? locals : outer);
      } else if (context.dialect === "screen" && /^python\s*:/.test(text))
        this.body(children, { ...context, dialect: "python" });
      else this.body(children, context, outer);
    }
  }
}

export const codeLines = perSection((section: ParsedSection): CodeLine[] => {
  const reader = new Reader();
  walk(section.statements, (statement) => reader.statement(statement));
  return lex(section.text).lines.map(({ text, start, line }) => ({
    text,
    start,
    line,
    ...(reader.contexts.get(start) ?? SCRIPT),
  }));
});
