import type {
  Block,
  RawLine,
  SectionProblem,
  Statement,
  StatementOf,
} from "../../graph-model/index.ts";
import type { BlockContext, StatementParser, WhenEmpty } from "./context.ts";
import { Cursor, SyntaxFault } from "./cursor.ts";
import { DECLARATION_PARSERS } from "./declarations.ts";
import { readMenu, readPlainSay, readSay } from "./dialogue.ts";
import { FLOW_PARSERS } from "./flow-statements.ts";
import type { MonologueMode } from "./prose.ts";
import type { Registration } from "./registrations.ts";
import { STAGE_PARSERS } from "./stage-statements.ts";

const BUILT_IN = new Map<string, StatementParser>(
  Object.entries({ ...FLOW_PARSERS, ...STAGE_PARSERS, ...DECLARATION_PARSERS, menu: readMenu }),
);

/** The words that start a built-in statement, and so cannot name a speaker. */
export const STATEMENT_WORDS: ReadonlySet<string> = new Set(
  [...BUILT_IN.keys()].map((name) => name.split(" ")[0] ?? ""),
);

/** The names that are the start of a longer one, as `show` is of `show screen`. */
const CONTINUED = new Set([...BUILT_IN.keys()].flatMap((name) => name.match(/^.*(?= )/) ?? []));

const HOLDS_SCRIPT = /^(label|menu|if|elif|else|while|init)\b(?!.*\bpython\b)/;

/** What all the blocks of one section share. */
export interface SectionState {
  readonly file: string;
  readonly text: string;
  readonly registrations: readonly Registration[];
  readonly broken: ReadonlySet<RawLine>;
  readonly problems: SectionProblem[];
  monologue: MonologueMode;
}

export class BlockParser implements BlockContext {
  private next = 0;
  /** The line being parsed, until its statement takes the block below it. */
  private unclaimed: RawLine | null = null;

  constructor(
    private readonly state: SectionState,
    private readonly lines: readonly RawLine[],
    public scope: string | null,
  ) {}

  private readonly readStatement = (cursor: Cursor): Statement => this.statement(cursor);

  private readonly startsStatement = (word: string): boolean =>
    STATEMENT_WORDS.has(word) || this.state.registrations.some(({ name }) => name === word);

  get file(): string {
    return this.state.file;
  }

  get text(): string {
    return this.state.text;
  }

  get monologue(): MonologueMode {
    return this.state.monologue;
  }

  set monologue(mode: MonologueMode) {
    this.state.monologue = mode;
  }

  parse(): Statement[] {
    const statements: Statement[] = [];
    for (let line = this.lines[this.next++]; line; line = this.lines[this.next++]) {
      this.unclaimed = line;
      const statement =
        readPlainSay(line, this.startsStatement) ?? this.guard(line, this.readStatement);
      const child = line.children.length > 0 && this.unclaimed && line.children[0];
      if (statement === null) statements.push(this.invalid(line));
      else if (!child) statements.push(statement);
      else {
        this.report(child, "This line is indented, but the line above it takes no block.");
        statements.push({ ...statement, span: { ...statement.span, blockEnd: line.span.lineEnd } });
        for (const hoisted of this.block(line.children)) statements.push(hoisted);
      }
    }
    return statements;
  }

  statement(cursor: Cursor): Statement {
    const start = cursor.skipSpace();
    const statement = this.parserFor(cursor)?.(cursor, this) ?? this.sayOrUnknown(cursor, start);
    cursor.finish();
    return statement;
  }

  /** The statement with the longest name wins, and a game's own wins a tie. */
  private parserFor(cursor: Cursor): StatementParser | undefined {
    if (cursor.symbol("$")) return BUILT_IN.get("$");
    const { registrations } = this.state;
    const start = cursor.at;
    let best: { parser: StatementParser; at: number } | undefined;
    let name = cursor.word();
    if (name !== null && (STATEMENT_WORDS.has(name) || registrations.length > 0)) {
      for (let count = 0; name !== null && count < 6; count++) {
        const own = registrations.findLast((registration) => registration.name === name);
        const parser = own ? () => this.custom(cursor, start, own) : BUILT_IN.get(name);
        if (parser) best = { parser, at: cursor.at };
        const word: string | null =
          registrations.length > 0 || CONTINUED.has(name) ? cursor.word() : null;
        name = word === null ? null : `${name} ${word}`;
      }
    }
    cursor.at = best?.at ?? start;
    return best?.parser;
  }

  private sayOrUnknown(cursor: Cursor, start: number): Statement {
    const open = this.state.registrations.find(({ name }) => !name);
    try {
      return readSay(cursor, this);
    } catch (fault) {
      if (open && fault instanceof SyntaxFault) return this.custom(cursor, start, open);
      throw fault;
    }
  }

  private custom(
    cursor: Cursor,
    start: number,
    { name, block, init, translatable }: Registration,
  ): StatementOf<"custom"> {
    const { span, children } = cursor.line;
    cursor.at = start;
    const text = cursor.rest();
    this.unclaimed = null;
    const sequential = block === "script";
    const blocks = sequential
      ? [this.block(children)]
      : block === "cases"
        ? children.map((line) => this.caseOf(line))
        : [];
    const called = name || (/^\S+?\b/.exec(text)?.[0] ?? text);
    return {
      kind: "custom",
      span,
      name: called,
      text,
      body: children,
      blocks,
      sequential,
      init,
      translatable,
    };
  }

  /** Only the statement's Python knows its grammar, so what does not read as script is no fault. */
  private caseOf(line: RawLine): Block {
    const quiet = { ...this.state, problems: [] };
    const block = new BlockParser(quiet, [line], this.scope).parse();
    return block[0]?.kind === "invalid"
      ? new BlockParser(quiet, line.children, this.scope).parse()
      : block;
  }

  private invalid({ text, span, children }: RawLine): StatementOf<"invalid"> {
    const quiet = text.startsWith("menu") ? { ...this.state, problems: [] } : this.state;
    const isScript = HOLDS_SCRIPT.test(text) || /^["'].*:$/.test(text);
    const block = isScript ? new BlockParser(quiet, children, this.scope).parse() : [];
    return { kind: "invalid", span, text, body: children, block };
  }

  report({ span }: RawLine, message: string): void {
    this.state.problems.push({ code: "syntax", line: span.line, message });
  }

  guard<Value>(line: RawLine, read: (cursor: Cursor) => Value): Value | null {
    if (this.state.broken.has(line)) return null;
    try {
      return read(new Cursor(line));
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      this.report(line, fault.message);
      return null;
    }
  }

  body(cursor: Cursor, what: string, empty: WhenEmpty = "refused"): readonly RawLine[] {
    const { line } = cursor;
    if (cursor.done) this.report(line, `${what} needs a colon at the end of its line.`);
    else if (!cursor.symbol(":")) cursor.fail("a colon");
    else if (!cursor.done) cursor.fail("a new line after the colon");
    else if (line.children.length === 0 && empty !== "allowed") {
      const message = `${what} needs at least one indented line below it${empty === "outdated" ? " in current Ren'Py" : ""}.`;
      this.state.problems.push({
        code: empty === "outdated" ? "empty-block" : "syntax",
        line: line.span.line,
        message,
      });
    }
    if (line === this.unclaimed) this.unclaimed = null;
    return line.children;
  }

  block(lines: readonly RawLine[]): Block {
    return new BlockParser(this.state, lines, this.scope).parse();
  }

  continuation(words: readonly string[]): { word: string; cursor: Cursor } | null {
    const line = this.lines[this.next];
    const cursor = line && new Cursor(line);
    const word = cursor?.oneOf(words);
    if (!cursor || !word) return null;
    this.next++;
    return { word, cursor };
  }
}
