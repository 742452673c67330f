import {
  type AtlStatement,
  expandPrivateNames,
  type ParsedSection,
  type RawLine,
  type Statement,
  type StatementOf,
} from "../../graph-model/index.ts";
import { parseAtl, parseLayers, parseStyle, pythonBlock } from "../../importer/index.ts";
import type { CustomLine, Operation } from "../machine/messages.ts";

/** As JSON, with names that start with two underscores made private to their file. */
export function encode(operation: Operation, file: string): string {
  const plain = JSON.stringify(operation);
  if (!plain.includes("__")) return plain;
  return JSON.stringify(operation, (_, value) =>
    typeof value === "string" ? expandPrivateNames(value, file) : value,
  );
}

const atlOf = (lines: readonly RawLine[]): AtlStatement[] | null =>
  lines.length > 0 ? parseAtl(lines) : null;

const treeOf = (lines: readonly RawLine[]): CustomLine[] =>
  lines.map(({ text, span, children }) => [text, span.line, treeOf(children)]);

export const customOperation = (
  phase: "init" | "run",
  { text, span, body, blocks }: StatementOf<"custom">,
): Operation => {
  // Only the game's Python knows whether the statement takes its block as ATL.
  const atl = phase === "run" && blocks.length === 0 ? atlOf(body) : null;
  return ["custom", phase, [text, span.line, treeOf(body)], atl];
};

/** What a statement does, for those that neither speak nor steer the story. */
export function operationOf(statement: Statement, section: ParsedSection): Operation | null {
  switch (statement.kind) {
    case "scene":
      return ["scene", statement.image, statement.layer, atlOf(statement.atl)];
    case "show":
      return ["show", statement.image, atlOf(statement.atl)];
    case "hide":
      return ["hide", statement.image];
    case "camera":
      return ["camera", statement.keyword, statement.layer, statement.at, atlOf(statement.atl)];
    case "with":
      return ["transition", statement.transition];
    case "audio":
      return [
        "audio",
        statement.action,
        statement.channel,
        statement.file,
        Object.fromEntries(statement.clauses),
      ];
    case "voice":
      return ["voice", statement.file];
    case "pause":
      return ["pause", statement.seconds];
    case "window":
    case "nvl":
      return [statement.kind, statement.action, statement.value];
    case "useScreen": {
      const name = statement.computed ? statement.screen : JSON.stringify(statement.screen);
      return [
        "use_screen",
        statement.action,
        name,
        statement.arguments,
        Object.fromEntries(statement.clauses),
      ];
    }
    case "pythonLine":
      return ["python", statement.code, section.id, statement.span.line, null, false];
    case "python": {
      const { code, line } = pythonBlock(section.text, statement);
      return ["python", code, section.id, line, statement.store, statement.hide];
    }
    case "define":
      return ["define", statement.name, statement.index, statement.operator, statement.value];
    case "default":
      return ["default", statement.name, statement.value, section.id, statement.span.line];
    case "image":
      return ["image", statement.name, statement.value, atlOf(statement.atl)];
    case "layeredimage":
      return ["layered_image", parseLayers("image", statement.name.join(" "), statement.body)];
    case "transform":
      return ["transform", statement.name, statement.parameters, parseAtl(statement.atl)];
    case "screen":
      return ["screen", statement.name, statement.parameters, statement.parsed.body, section.id];
    case "style":
      return ["style", statement.name, parseStyle(statement)];
    case "translateStrings":
      return [
        "translate_strings",
        statement.language,
        statement.pairs.map((pair) => [pair.old, pair.new]),
      ];
    case "translateSetup": {
      const { language, statement: inner } = statement;
      if (inner.kind === "style")
        return ["translate_style", language, inner.name, parseStyle(inner)];
      const { code, line } = pythonBlock(section.text, inner);
      return ["translate_python", language, code, section.id, line, inner.store, inner.hide];
    }
    case "invalid": {
      const problem = section.problems.find(({ line }) => line === statement.span.line);
      return ["invalid", problem?.message ?? "This line is not valid script."];
    }
    default:
      return null;
  }
}
