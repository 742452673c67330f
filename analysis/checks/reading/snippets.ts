import {
  type Argument,
  childBlocks,
  fieldsIn,
  hasValidFlags,
  isDeclaration,
  type Parameter,
  type Prose,
  perSection,
  type RawLine,
  type Statement,
  tagsIn,
  tagTarget,
} from "../../../graph-model/index.ts";
import { pythonFault } from "./python-syntax.ts";

/** `story` and `init` code is sure to run in the main store. `inner` code has names of its own around it. */
export type Scope = "story" | "init" | "inner";

/** A piece of Python, or of a language that holds Python. */
export interface Snippet {
  readonly code: string;
  readonly line: number;
  /** A `field` is interpolated. `loose` is a line of screen language, ATL or a style, where words are not all names. */
  readonly form: "expression" | "statement" | "field" | "transform" | "loose";
  readonly scope: Scope;
  readonly statement: Statement;
  /** For a line of a block. */
  readonly raw?: RawLine;
}

const valuesOf = (list: readonly Argument[] | null): string[] => list?.map(({ value }) => value) ?? [];
const fallbacksOf = (list: readonly Parameter[] | null): (string | null)[] =>
  list?.map(({ fallback }) => fallback) ?? [];

function expressionsOf(statement: Statement): (string | null | undefined)[] {
  switch (statement.kind) {
    case "say":
      return [
        /^[\p{L}\p{M}\p{N}_\s]*$/u.test(statement.who ?? "") ? null : statement.who,
        ...valuesOf(statement.arguments),
      ];
    case "label":
    case "screen":
    case "transform":
      return fallbacksOf(statement.parameters);
    case "menu":
      return [statement.set, ...valuesOf(statement.arguments)];
    case "jump":
    case "call":
      return [
        "expression" in statement.target ? statement.target.expression : null,
        ...valuesOf(statement.kind === "call" ? statement.arguments : null),
      ];
    case "while":
      return [statement.condition];
    case "scene":
    case "show":
      return [statement.image?.expression, statement.image?.zorder];
    case "audio":
      return statement.clauses.flatMap(([clause, value]) => (clause === "channel" ? [] : [value]));
    case "pause":
      return [statement.seconds];
    case "useScreen":
      return [statement.computed ? statement.screen : null, ...valuesOf(statement.arguments)];
    case "define":
      return [statement.index, statement.value];
    case "return":
    case "default":
    case "image":
    case "window":
    case "nvl":
      return [statement.value];
    default:
      return [];
  }
}

function transformsOf(statement: Statement): (string | null | undefined)[] {
  const at =
    statement.kind === "camera"
      ? statement.at
      : statement.kind === "show" || statement.kind === "scene"
        ? statement.image?.at
        : [];
  const clause = statement.kind === "useScreen" ? statement.clauses.find(([name]) => name === "with")?.[1] : null;
  return [...(at ?? []), clause, "transition" in statement ? statement.transition : null];
}

class SnippetReader {
  readonly found: Snippet[] = [];

  read(statement: Statement, scope: Scope): void {
    const own = isDeclaration(statement) && statement.kind !== "translate" ? "init" : scope;
    const { line } = statement.span;
    const add = (code: string | null | undefined, form: Snippet["form"], at = line): void => {
      if (code) this.found.push({ code, line: at, form, scope: own, statement });
    };
    const addFields = ({ value }: Prose, at: number): void => {
      for (const field of fieldsIn(value)) {
        const code = field.expression;
        if (hasValidFlags(field) && !pythonFault({ code, form: "expression" })) add(code, "field", at);
      }
      for (const target of tagsIn(value).map(tagTarget)) {
        if (target && target.role !== "file") add(JSON.stringify(target.name), "loose", at);
      }
    };
    for (const code of expressionsOf(statement)) add(code, "expression");
    for (const code of transformsOf(statement)) add(code, "transform");
    if (statement.kind === "say") for (const part of statement.parts) addFields(part, line);
    else if (statement.kind === "pythonLine") add(statement.code, "statement");
    else if (statement.kind === "if")
      for (const { condition, span } of statement.branches) add(condition, "expression", span.line);
    else if (statement.kind === "python")
      this.readPython(statement.body, statement, statement.hide || statement.store ? "inner" : own);
    else if (statement.kind === "translateSetup") this.read(statement.statement, "init");
    else if (statement.kind === "menu") {
      if (statement.prompt) this.read(statement.prompt, scope);
      for (const { text, condition, span, arguments: passed } of statement.choices) {
        addFields(text, span.line);
        for (const code of [condition, ...valuesOf(passed)]) add(code, "expression", span.line);
      }
    } else {
      add(statement.kind === "audio" || statement.kind === "voice" ? statement.file : null, "loose");
      add(statement.kind === "show" ? statement.image.name.find((word) => /["']/.test(word)) : null, "loose");
      add(
        "text" in statement
          ? statement.text
          : "clauses" in statement && statement.kind === "style"
            ? statement.clauses
            : null,
        "loose",
      );
      this.readLoose("atl" in statement ? statement.atl : "body" in statement ? statement.body : [], statement);
    }
    for (const block of childBlocks(statement)) {
      for (const inner of block) this.read(inner, inner.kind === "label" && !inner.init ? "story" : own);
    }
  }

  private readPython(lines: readonly RawLine[], statement: Statement, scope: Scope): void {
    for (const raw of lines) {
      this.found.push({ code: raw.text, line: raw.span.line, form: "statement", scope, statement, raw });
      this.readPython(raw.children, statement, /^(async\s+)?(def|class)\s/.test(raw.text) ? "inner" : scope);
    }
  }

  private readLoose(lines: readonly RawLine[], statement: Statement): void {
    for (const raw of lines) {
      const isPython = statement.kind === "screen" && raw.text.startsWith("$");
      const [code, form] = isPython ? [raw.text.slice(1).trim(), "statement" as const] : [raw.text, "loose" as const];
      this.found.push({ code, line: raw.span.line, form, scope: "inner", statement });
      if (statement.kind === "screen" && /^python\s*:$/.test(raw.text))
        this.readPython(raw.children, statement, "inner");
      else this.readLoose(raw.children, statement);
    }
  }
}

export const snippetsOf = perSection((section): readonly Snippet[] => {
  const reader = new SnippetReader();
  for (const statement of section.statements) reader.read(statement, "story");
  return reader.found;
});
