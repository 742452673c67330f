import {
  type Argument,
  type EmbeddedPython,
  type ImageSpec,
  pythonLines,
  type RawLine,
  type Span,
  type Statement,
  type StatementOf,
  tokenize,
} from "../../graph-model/index.ts";
import { parseAtl } from "./atl.ts";
import { parseLayers } from "./layered-image.ts";
import { lex } from "./lexer.ts";
import { unreadLines } from "./raw-lines.ts";
import { parseStyle } from "./style.ts";

/** What can stand before an item of a list in brackets. */
const BEFORE_ITEM = ["(", ",", "*", "**"];
const PLAIN_SPEAKER = /^[\p{L}\p{M}\p{N}_\s]*$/u;

/** The code of the logical line at a span of a section's text, with its comments blanked. */
export function lineText(text: string, { start, end }: Span): string {
  const written = text.slice(start, end);
  return written.includes("\n") ? (lex(written).lines[0]?.text ?? written) : written;
}

/** Statements keep their Python as text. This finds each piece in its line again. */
class Locator {
  private searched = 0;

  constructor(
    private readonly text: string,
    private readonly span: Span,
    private readonly found: EmbeddedPython[],
  ) {}

  /** `after` holds the tokens that can stand before the code. If it is empty, any can. */
  add(
    code: string | null | undefined,
    clause: string,
    form: EmbeddedPython["form"] = "expression",
    after: readonly string[] = [clause],
  ): void {
    if (!code) return;
    const line = lineText(this.text, this.span);
    let at = line.indexOf(code);
    if (at !== line.lastIndexOf(code)) {
      const places = tokenize(line).flatMap(({ start }, index, tokens) => {
        const before = tokens[index - 1]?.text ?? "";
        const follows = after.length === 0 ? index > 0 : after.includes(before);
        return follows && line.startsWith(code, start) ? [start] : [];
      });
      at = places.find((start) => start >= this.searched) ?? places[0] ?? at;
    }
    if (at < 0) return;
    this.searched = at + code.length;
    this.found.push({ code, start: this.span.start + at, line: this.span.line, form, clause });
  }

  arguments(given: readonly Argument[] | null, toLabel = false): void {
    for (const { keyword, value } of given ?? []) {
      if (toLabel) this.add(keyword, "pass", "keyword", BEFORE_ITEM);
      this.add(value, "pass", "expression", keyword ? ["="] : BEFORE_ITEM);
    }
  }

  transforms(at: readonly string[]): void {
    for (const [index, code] of at.entries())
      this.add(code, "at", "expression", [index === 0 ? "at" : ","]);
  }

  image(image: ImageSpec | null): void {
    if (!image) return;
    const parameter = image.name.find((word) => /["']/.test(word));
    this.add(parameter, "show", "property", []);
    this.add(image.expression, "expression", "expression", ["expression", "image"]);
    this.transforms(image.at);
    this.add(image.zorder, "zorder");
  }
}

function locateInHeader(statement: Statement, header: Locator): void {
  switch (statement.kind) {
    case "say":
      if (!PLAIN_SPEAKER.test(statement.who ?? ""))
        header.add(statement.who, "say", "expression", [""]);
      header.arguments(statement.arguments);
      break;
    case "label":
    case "screen":
    case "transform":
      if (statement.kind === "transform") header.add(statement.name, "transform", "target", []);
      for (const { name, fallback } of statement.parameters ?? []) {
        if (statement.kind === "label") header.add(name, "label", "target", BEFORE_ITEM);
        header.add(fallback, "=");
      }
      break;
    case "jump":
    case "call":
      if ("expression" in statement.target) header.add(statement.target.expression, "expression");
      if (statement.kind === "call") header.arguments(statement.arguments, true);
      break;
    case "menu":
      header.arguments(statement.arguments);
      return;
    case "while":
      header.add(statement.condition, "while");
      break;
    case "scene":
    case "show":
    case "hide":
      header.image(statement.image);
      break;
    case "camera":
      header.transforms(statement.at);
      break;
    case "audio":
    case "voice":
      header.add(statement.file, "play", "property", [
        statement.kind === "audio" ? statement.channel : "voice",
      ]);
      for (const [clause, value] of statement.kind === "audio" ? statement.clauses : [])
        header.add(value, clause, clause === "channel" ? "property" : "expression");
      break;
    case "pause":
      header.add(statement.seconds, "pause");
      break;
    case "useScreen":
      if (statement.computed) header.add(statement.screen, "expression");
      header.arguments(statement.arguments);
      for (const [clause, value] of statement.clauses)
        if (clause === "with" || clause === "zorder") header.add(value, clause);
      break;
    case "define":
    case "default":
      header.add(statement.name, statement.kind, "target", []);
      if (statement.kind === "define") header.add(statement.index, "[");
      header.add(statement.value, statement.kind, "expression", ["=", "+=", "|="]);
      break;
    case "image":
      header.add(statement.value, "image", "expression", ["="]);
      break;
    case "return":
    case "window":
    case "nvl":
      header.add(statement.value, statement.kind, "expression", ["return", "show", "hide"]);
      break;
    case "pythonLine":
      header.add(statement.code, "$", "statement");
      break;
    case "custom":
    case "invalid":
      header.add(statement.text, "", "unread", [""]);
      break;
  }
  if ("transition" in statement) header.add(statement.transition, "with");
}

/** The logical lines of a statement's block, for the few that the tree keeps no span of. */
function linesBelow(
  { span }: Statement,
  text: string,
): { text: string; indent: string; span: Span }[] {
  const moved = (offset: number): number => span.lineStart + offset;
  return lex(text.slice(span.lineStart, span.blockEnd))
    .lines.slice(1)
    .map((line) => ({
      text: line.text,
      indent: line.indent,
      span: {
        ...span,
        line: span.line + line.line,
        start: moved(line.start),
        end: moved(line.end),
      },
    }));
}

function locateInMenu(menu: StatementOf<"menu">, text: string, found: EmbeddedPython[]): void {
  for (const { span, condition, arguments: passed } of menu.choices) {
    const choice = new Locator(text, span, found);
    choice.arguments(passed);
    choice.add(condition, "if");
  }
  const lines = menu.set || menu.transition ? linesBelow(menu, text) : [];
  for (const line of lines.filter(({ indent }) => indent === lines[0]?.indent)) {
    const clause = /^(set|with)\b/.exec(line.text)?.[0];
    if (clause)
      new Locator(text, line.span, found).add(
        clause === "set" ? menu.set : menu.transition,
        clause,
      );
  }
}

/** The lines of a body that were not parsed as script. */
function outsideBlocks(
  lines: readonly RawLine[],
  blocks: readonly (readonly Statement[])[],
): RawLine[] {
  const isScript = ({ span }: RawLine): boolean =>
    blocks.some((block) =>
      block.some((one) => one.span.lineStart <= span.start && span.start < one.span.blockEnd),
    );
  return lines.flatMap((line) =>
    isScript(line) ? [] : { ...line, children: outsideBlocks(line.children, blocks) },
  );
}

/**
 * The Python of a statement, but not that of the statements in its blocks. `text` is the section's.
 */
export function embeddedPython(statement: Statement, text: string): EmbeddedPython[] {
  const found: EmbeddedPython[] = [];
  locateInHeader(statement, new Locator(text, statement.span, found));
  switch (statement.kind) {
    case "python":
      return pythonLines(statement.body);
    case "screen":
      return found.concat(statement.parsed.python);
    case "custom":
      return found.concat(unreadLines(outsideBlocks(statement.body, statement.blocks)));
    case "invalid":
      return found.concat(unreadLines(outsideBlocks(statement.body, [statement.block])));
    case "test":
      return unreadLines(statement.body);
    case "if":
      for (const { span, condition } of statement.branches)
        new Locator(text, span, found).add(condition, "if", "expression", []);
      break;
    case "menu":
      locateInMenu(statement, text, found);
      break;
    case "translateStrings":
      for (const line of linesBelow(statement, text))
        new Locator(text, line.span, found).add(
          line.text.replace(/^(old|new)\s*/, ""),
          "strings",
          "property",
          [],
        );
      break;
    case "layeredimage":
      parseLayers("image", "", statement.body, found);
      break;
    case "style":
      parseStyle(statement, text, found);
      break;
    default:
      if ("atl" in statement) parseAtl(statement.atl, found);
  }
  return found;
}
