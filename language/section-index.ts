import {
  childBlocks,
  type EmbeddedPython,
  isDeclaration,
  isDefinition,
  type ParsedSection,
  type Prose,
  parseExpression,
  parsePython,
  perSection,
  type Statement,
  type StatementOf,
} from "../graph-model/index.ts";
import { embeddedPython } from "../importer/index.ts";
import { CodeIndexer } from "./code-indexer.ts";
import { interpolations, tagLiterals } from "./quoted-code.ts";
import {
  innerScope,
  MAIN_STORE,
  namesBoundBy,
  type Scope,
  withLocals,
  withoutStore,
} from "./scopes.ts";
import type { Reference, SectionIndex, Snippet } from "./types.ts";
import { kindOf } from "./values.ts";

type Setting = Pick<Snippet, "statement" | "declaration" | "timing">;
type Code = Pick<Snippet, "code" | "start" | "line" | "form" | "clause" | "block">;

/** The scope of the code below a statement's first line. */
function bodyScope(statement: Statement, pieces: readonly EmbeddedPython[]): Scope {
  if (statement.kind === "python") {
    const scope = { ...MAIN_STORE, store: withoutStore(statement.store ?? "") };
    return statement.hide ? innerScope(scope, "function", [], pieces) : scope;
  }
  if (statement.kind !== "screen" && statement.kind !== "transform") return MAIN_STORE;
  const parameters = statement.parameters?.map(({ name }) => name) ?? [];
  if (statement.kind === "transform") return withLocals(MAIN_STORE, parameters);
  return innerScope(MAIN_STORE, "function", parameters, pieces);
}

function targetRole(statement: Statement): Reference["role"] {
  if (statement.kind === "define")
    return statement.index ? "mutates" : statement.operator === "=" ? "defines" : "changes";
  return statement.kind === "default" || statement.kind === "transform" ? "defines" : "binds";
}

/** `define` and `default` take any word as a name, even a keyword of Python's such as `del`. */
function parsedPiece({ code, form }: Code): ReturnType<typeof parseExpression> {
  return form === "target" && /^[a-z]+$/.test(code)
    ? { expression: { kind: "name", name: code, from: 0, to: code.length }, isValid: true }
    : parseExpression(code);
}

class SectionIndexer {
  readonly index: SectionIndex = {
    snippets: [],
    references: [],
    literals: [],
    attributes: [],
    speakers: new Map(),
    declarations: [],
    isOpaque: false,
  };

  constructor(private readonly section: ParsedSection) {}

  statement(statement: Statement, outer: Statement | null): void {
    const isInitLabel = statement.kind === "label" && statement.init;
    // Inside an init block, only another such block or `python early` has a turn of its own.
    const hasOwnTurn = !outer || statement.kind === "init" || statement.kind === "python";
    const startsInit =
      isInitLabel || (hasOwnTurn && isDeclaration(statement) && statement.kind !== "translate");
    if (startsInit) this.index.declarations.push(statement);
    const declaration = startsInit
      ? statement
      : statement.kind === "label" && !isInitLabel
        ? null
        : outer;
    const setting: Setting = { statement, declaration, timing: declaration ? "init" : "story" };
    const pieces = embeddedPython(statement, this.section.text);
    if (pieces.length > 0) this.pieces(pieces, setting);
    if (statement.kind === "say") this.say(statement, setting);
    else if (statement.kind === "translateSetup") this.statement(statement.statement, declaration);
    else if (statement.kind === "menu") {
      if (statement.prompt) this.statement(statement.prompt, declaration);
      for (const { text, span } of statement.choices) this.prose(text, span.line, setting);
    }
    for (const block of childBlocks(statement))
      for (const inner of block) this.statement(inner, declaration);
  }

  private pieces(pieces: readonly EmbeddedPython[], setting: Setting): void {
    const { statement } = setting;
    const scope = bodyScope(statement, pieces);
    const isApart =
      statement.kind === "screen" ||
      (statement.kind === "python" && (statement.hide || scope.store));
    for (const piece of pieces) {
      // The name of a transform and the defaults of parameters are outside the scope that they
      // open.
      if (piece.clause === "=" || piece.clause === "transform")
        this.code(piece, setting, MAIN_STORE);
      else this.code(piece, isApart ? { ...setting, timing: "inner" } : setting, scope);
    }
  }

  private snippet(
    { code, start, line, form, clause, block }: Code,
    setting: Setting,
    isValid: boolean,
  ): Snippet {
    const { statement, declaration, timing } = setting;
    const { section } = this;
    return {
      section,
      line,
      code,
      start,
      form,
      clause,
      block,
      statement,
      declaration,
      timing,
      isValid,
      calls: [],
    };
  }

  private code(piece: Code, setting: Setting, scope: Scope): void {
    if (piece.form === "statement" || piece.form === "unread") {
      this.line(piece, setting, scope);
      return;
    }
    const { expression, isValid } = parsedPiece(piece);
    const snippet = this.snippet(piece, setting, isValid);
    this.index.snippets.push(snippet);
    const indexer = new CodeIndexer(this.index, snippet, scope);
    const { statement } = setting;
    if (piece.form === "keyword") indexer.target(expression, "sets");
    else if (piece.form !== "target") indexer.read(expression, { isWhole: true });
    else {
      const value =
        statement.kind === "define" || statement.kind === "default" ? statement.value : "";
      indexer.target(expression, targetRole(statement), kindOf(parseExpression(value).expression));
    }
  }

  private line(piece: Code, setting: Setting, outer: Scope): void {
    const { statements, isValid } = parsePython(piece.code);
    const snippet = this.snippet(piece, setting, isValid);
    this.index.snippets.push(snippet);
    const block = piece.block ?? [];
    const [header, ...inline] = statements;
    if (header) new CodeIndexer(this.index, snippet, outer).statement(header);
    const opensScope = header !== undefined && isDefinition(header);
    const parameters = header?.parameters.map(({ target }) => target) ?? [];
    const kind = header?.keyword === "class" ? "class" : "function";
    const scope = opensScope
      ? innerScope(outer, kind, parameters.flatMap(namesBoundBy), block, inline)
      : outer;
    const indexer = new CodeIndexer(
      this.index,
      opensScope ? { ...snippet, timing: "inner" } : snippet,
      scope,
    );
    for (const parameter of parameters) indexer.target(parameter, "binds");
    for (const statement of inline) indexer.statement(statement);
    for (const line of block)
      this.line(line, opensScope ? { ...setting, timing: "inner" } : setting, scope);
  }

  private say(say: StatementOf<"say">, setting: Setting): void {
    if (say.who && !/["'`.([]/.test(say.who)) {
      const lines = this.index.speakers.get(say.who);
      if (lines) lines.push(say);
      else this.index.speakers.set(say.who, [say]);
    }
    for (const part of say.parts) this.prose(part, say.span.line, setting);
  }

  private prose({ value, range }: Prose, line: number, setting: Setting): void {
    if (!/[[{%]/.test(value)) return;
    const body = this.section.text.slice(range.from, range.to);
    for (const { code, start, isField } of interpolations(body, range.from, true))
      this.code(
        { code, start, line, form: isField ? "field" : "quoted", clause: "" },
        setting,
        MAIN_STORE,
      );
    const snippet = this.snippet(
      { code: "", start: range.from, line, form: "quoted", clause: "" },
      setting,
      true,
    );
    this.index.literals.push(...tagLiterals({ body, from: range.from, snippet }));
  }
}

/** Made once for each parse of a section, so an edit costs only the sections that it changes. */
export const sectionIndex = perSection((section): SectionIndex => {
  const indexer = new SectionIndexer(section);
  for (const statement of section.statements) indexer.statement(statement, null);
  return indexer.index;
});

export const callsAny = ({ calls }: Snippet, names: RegExp): boolean =>
  calls.some(({ name }) => names.test(name));
