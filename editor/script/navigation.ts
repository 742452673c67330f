import type { EditorState } from "@codemirror/state";
import {
  definedLabel,
  type Place,
  placeOf,
  type Statement,
  stringValue,
  symbolsOf,
  tokenize,
  walk,
} from "../../graph-model/index.ts";
import { type AssetRequest, closestName, fileNamed, libraryOf } from "../assets/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { pattern } from "./name-pattern.ts";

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

/** The statement that declares the image that some words show, or else its file. */
function imageNamed(session: ProjectSession, words: string[]): Place | AssetRequest | undefined {
  const { story } = session.live;
  const names = words.map((_, cut) => words.slice(0, words.length - cut).join(" "));
  const id = names.map((name) => closestName(story, libraryOf(session), name)).find(Boolean);
  const declared = id === undefined ? undefined : symbolsOf(story).images.get(id);
  if (declared) return placeOf(story, declared.section, declared.statement.span.line);
  return id === undefined ? undefined : { kind: "images", id };
}

/** The file or the image that the string at a column names. */
function namedByString(
  session: ProjectSession,
  line: string,
  column: number,
): Place | AssetRequest | undefined {
  const token = tokenize(line).findLast(({ start }) => start <= column);
  const value = token?.type === "string" ? stringValue(token.text) : null;
  if (!value) return undefined;
  const file = fileNamed(libraryOf(session), value);
  if (file) return { kind: "files", id: file.path };
  const isName = closestName(session.live.story, libraryOf(session), value) === value;
  return isName ? imageNamed(session, [value]) : undefined;
}

/** Where the label, screen, image, file, character, variable or transform under the caret is defined. */
export function definitionAt(
  session: ProjectSession,
  state: EditorState,
  position: number,
  scopeAbove: string,
): Place | AssetRequest | undefined {
  const { story, flow } = session.live;
  const { text, from } = state.doc.lineAt(position);
  const before = text.slice(0, position - from);
  const after = text.slice(position - from);
  const head = pattern("NAME*$").exec(before)?.[0] ?? "";
  const word = head + (pattern("^NAME*").exec(after)?.[0] ?? "");
  const lead = before.slice(0, before.length - head.length);
  const { characters, variables, transforms } = symbolsOf(story);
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
  const inString = namedByString(session, text, position - from);
  if (inString) return inString;
  const shown =
    /^\s*(?:scene|show|hide)\s+(?!expression\b)(.*?)(?=\s+(?:at|with|as|behind|onlayer|zorder)\b|\s*[:#]|\s*$)/.exec(
      text,
    );
  if (shown?.[1] && before.length <= shown[0].length)
    return imageNamed(session, shown[1].split(/\s+/));
  const parts = word.replace(/^store\./, "").split(".");
  const declared = parts
    .map((_, cut) => parts.slice(0, parts.length - cut).join("."))
    .map((name) => characters.get(name) ?? variables.get(name) ?? transforms.get(name))
    .find(Boolean);
  return declared
    ? placeOf(story, declared.section, declared.statement.span.line)
    : (label() ?? screensOf(session).get(word));
}
