import {
  definedLabel,
  type ParsedSection,
  type Refusal,
  type Statement,
  walk,
} from "../../graph-model/index.ts";
import { readAtl } from "./atl.ts";
import { readLayeredImage } from "./layered-image.ts";
import { argumentRefusals, parameterRefusals, transformRefusals } from "./parameter-refusals.ts";
import type { BodyNotes } from "./raw-lines.ts";
import { readStyle } from "./style.ts";

const ONCE_RESERVED =
  /^(at|behind|call|expression|hide|image|init|jump|menu|onlayer|python|scene|show|transform|zorder)$/;

/** The words that a statement uses as the name of an image or a label. */
function namesIn(statement: Statement): readonly string[] {
  if (statement.kind === "image") return statement.name;
  if (statement.kind === "say") return [statement.who ?? "", ...statement.attributes];
  if ("image" in statement) return statement.image?.name ?? [];
  if ("target" in statement) return "name" in statement.target ? [statement.target.name] : [];
  return [definedLabel(statement)?.name ?? ""];
}

function noteRefusals(statement: Statement, text: string, notes: BodyNotes): void {
  const isPlainLine =
    statement.kind === "say" && !statement.arguments && statement.attributes.length === 0;
  if (isPlainLine && !ONCE_RESERVED.test(statement.who ?? "")) return;
  const { refusals } = notes;
  const { line } = statement.span;
  if ("arguments" in statement) refusals.push(...argumentRefusals(statement.arguments, line));
  if ("parameters" in statement) refusals.push(...parameterRefusals(statement.parameters, line));
  const passed = "arguments" in statement ? (statement.arguments ?? []) : [];
  const names = [...namesIn(statement), ...passed.map(({ keyword }) => keyword ?? "")];
  const reserved = names.find((word) => ONCE_RESERVED.test(word));
  if (reserved)
    refusals.push({ line, message: `"${reserved}" cannot be part of a name.`, before: "8.1" });
  if ("atl" in statement) readAtl(statement.atl, notes);
  switch (statement.kind) {
    case "screen":
      refusals.push(...statement.parsed.refusals);
      if (statement.body.length === 0)
        refusals.push({ line, message: "This screen needs a colon and a block.", from: "8.6" });
      break;
    case "useScreen":
      for (const [clause] of statement.clauses)
        if (clause !== "with" && clause !== "nopredict")
          refusals.push({
            line,
            message: `"${clause}" on a screen needs a newer Ren'Py.`,
            before: "8.1",
          });
      break;
    case "style":
      readStyle(statement, text, notes);
      break;
    case "layeredimage":
      readLayeredImage("", statement.body, notes);
      break;
    case "transform":
      refusals.push(...transformRefusals(statement.parameters, line));
      break;
    case "menu":
      for (const choice of statement.choices)
        refusals.push(...argumentRefusals(choice.arguments, choice.span.line));
      if (statement.prompt && statement.prompt.parts.length !== 1)
        refusals.push({
          line: statement.prompt.span.line,
          message: "A menu's spoken line cannot have several paragraphs.",
        });
      break;
    case "scene":
      if (!statement.image && statement.transition)
        refusals.push({
          line,
          message: 'A "scene" with no image takes no "with". Put that on the next line.',
        });
      break;
    case "image":
      if (statement.name.some((word) => word.startsWith("-")))
        refusals.push({ line, message: "No word of an image's name can start with a hyphen." });
      break;
    case "translateSetup":
      noteRefusals(statement.statement, text, notes);
      break;
  }
}

/**
 * What the engine refuses in statements that could be read. Unlike a section's `problems`, these
 * need its screens and ATL parsed, and may depend on the rest of the game.
 */
export function refusalsIn({ statements, text }: ParsedSection): Refusal[] {
  const notes: BodyNotes = { python: [], refusals: [] };
  walk(statements, (statement) => noteRefusals(statement, text, notes));
  return notes.refusals;
}
