import type { EditorState } from "@codemirror/state";
import {
  definedLabel,
  type Place,
  placeOf,
  type Statement,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";

const NAME = "[\\p{L}\\p{M}\\p{N}_.]";
/** In the source, NAME stands for a character of a name. */
export const pattern = (source: string): RegExp => new RegExp(source.replaceAll("NAME", NAME), "u");

/** The label that a name such as `.part` belongs to, at some place in the text. */
export function scopeAt({ doc }: EditorState, position: number, fallback: string): string {
  for (let line = doc.lineAt(position).number; line > 0; line--) {
    const name = /^\s*(?:label|menu)\s+([\p{L}\p{N}_]+)/u.exec(doc.line(line).text)?.[1];
    if (name) return name;
  }
  return fallback;
}

export function screensOf({ live }: ProjectSession): Map<string, Place> {
  const screens = new Map<string, Place>();
  for (const section of live.story.sections.values()) {
    if (!section.text.includes("screen")) continue;
    walk(section.statements, (statement: Statement) => {
      if (statement.kind === "screen")
        screens.set(statement.name, placeOf(live.story, section, statement.span.line));
    });
  }
  return screens;
}

/** Where the label, screen, image, character, variable or transform under the caret is defined. */
export function definitionAt(
  session: ProjectSession,
  state: EditorState,
  position: number,
  scopeAbove: string,
): Place | undefined {
  const { story, flow } = session.live;
  const { text, from } = state.doc.lineAt(position);
  const before = text.slice(0, position - from);
  const after = text.slice(position - from);
  const head = pattern("NAME*$").exec(before)?.[0] ?? "";
  const word = head + (pattern("^NAME*").exec(after)?.[0] ?? "");
  const lead = before.slice(0, before.length - head.length);
  const { characters, variables, transforms, images } = symbolsOf(story);
  const label = (): Place | undefined => {
    const name = word.startsWith(".") ? scopeAt(state, position, scopeAbove) + word : word;
    const section = flow.labels.get(name)?.section;
    let line: number | undefined;
    walk(section?.statements ?? [], (statement) => {
      if (definedLabel(statement)?.name === name) line ??= statement.span.line;
    });
    return section && placeOf(story, section, line ?? 0);
  };
  if (/(\b(jump|call)\s+|(Jump|Call|jump|call)\(\s*["'])$/.test(lead)) return label();
  if (/\b(screen|use)\s+$/.test(lead)) return screensOf(session).get(word);
  const isImage =
    /^\s*(scene|show|hide)\s/.test(lead) && !/\b(at|with|expression|zorder)\b/.test(lead);
  const shown = text.trim().split(/\s+/).slice(1);
  const parts = word.replace(/^store\./, "").split(".");
  const candidates = isImage
    ? shown.map((_, cut) =>
        images.get(
          shown
            .slice(0, shown.length - cut)
            .join(" ")
            .replace(/:$/, ""),
        ),
      )
    : parts
        .map((_, cut) => parts.slice(0, parts.length - cut).join("."))
        .map((name) => characters.get(name) ?? variables.get(name) ?? transforms.get(name));
  const declared = candidates.find(Boolean);
  return declared
    ? placeOf(story, declared.section, declared.statement.span.line)
    : (label() ?? screensOf(session).get(word));
}
