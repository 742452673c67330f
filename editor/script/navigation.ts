import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import type { EditorState } from "@codemirror/state";
import {
  definedLabel,
  isAudioPath,
  type Place,
  placeOf,
  type Statement,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";
import { STATEMENT_WORDS } from "../../importer/index.ts";
import { libraryOf } from "../assets/library.ts";
import { imageNames } from "../assets/pictures.ts";
import { nameOf } from "../characters/cast.tsx";
import { POSITIONS, TRANSITIONS } from "../screenplay/pickers/stage-pickers.tsx";
import type { ProjectSession } from "../session/index.ts";

const NAME = "[\\p{L}\\p{M}\\p{N}_.]";
const pattern = (source: string): RegExp => new RegExp(source.replaceAll("NAME", NAME), "u");

/** The label that a name such as `.part` belongs to, at some place in the text. */
function scopeAt({ doc }: EditorState, position: number, fallback: string): string {
  for (let line = doc.lineAt(position).number; line > 0; line--) {
    const name = /^\s*(?:label|menu)\s+([\p{L}\p{N}_]+)/u.exec(doc.line(line).text)?.[1];
    if (name) return name;
  }
  return fallback;
}

function screensOf({ live }: ProjectSession): Map<string, Place> {
  const screens = new Map<string, Place>();
  for (const section of live.story.sections.values()) {
    if (!section.text.includes("screen")) continue;
    walk(section.statements, (statement: Statement) => {
      if (statement.kind === "screen") screens.set(statement.name, placeOf(live.story, section, statement.span.line));
    });
  }
  return screens;
}

const named = (names: Iterable<string>, type: string): Completion[] => [...names].map((label) => ({ label, type }));

export function completions(session: ProjectSession, scopeAbove: () => string): CompletionSource {
  return ({ state, pos, explicit }) => {
    const { live } = session;
    const line = state.doc.lineAt(pos);
    const before = line.text.slice(0, pos - line.from);
    const { characters, variables, transforms } = symbolsOf(live.story);
    const cast = (): Completion[] =>
      [...characters.values()].map((one) => ({ label: one.name, detail: nameOf(one), type: "class", boost: 1 }));
    const values = (): Completion[] => [...named(variables.keys(), "variable"), ...cast()];
    const labels = (): Completion[] => {
      const scope = `${scopeAt(state, pos, scopeAbove())}.`;
      return named(
        [...live.flow.labels.keys()].map((name) => (name.startsWith(scope) ? name.slice(scope.length - 1) : name)),
        "function",
      );
    };
    const sounds = (): Completion[] => named([...libraryOf(session).files.keys()].filter(isAudioPath), "text");
    const code = before.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, '""');
    const isQuoted = /["'#]/.test(code.replaceAll('""', ""));
    const contexts: [string, () => Completion[], boolean][] = [
      ["(?:Jump|Call|Start|renpy\\.(?:jump|call))\\(\\s*[\"'](NAME*)$", labels, true],
      ['^\\s*(?:play|queue|voice)\\b[^"]*"([^"]*)$', sounds, true],
      ["(?<!\\[)\\[(NAME*)$", values, true],
      [
        "^\\s*(?:(?:show|hide|call)\\s+screen|use)\\s+(NAME*)$",
        () => named(screensOf(session).keys(), "interface"),
        false,
      ],
      ["^\\s*(?:jump|call)\\s+(NAME*)$", labels, false],
      ["\\bwith\\s+(NAME*)$", () => [...named(Object.keys(TRANSITIONS), "constant"), ...values()], false],
      [
        "\\bat\\s+(?:NAME+,\\s*)*(NAME*)$",
        () => named([...Object.keys(POSITIONS), ...transforms.keys()], "constant"),
        false,
      ],
      [
        "^\\s*(?:scene|show|hide)\\s+((?:NAME|[- ])*)$",
        () => named(imageNames(live.story, libraryOf(session)), "namespace"),
        false,
      ],
      [
        "^\\s*(NAME+)$",
        () => [
          ...cast(),
          ...named(
            [...STATEMENT_WORDS].filter((word) => /^[a-z]/.test(word)),
            "keyword",
          ),
        ],
        false,
      ],
      [
        "^(?!\\s*(?:label|menu|define|default|image|screen|transform)\\s+NAME*$).*?(?<!NAME)(\\p{L}NAME*)$",
        values,
        false,
      ],
    ];
    for (const [source, options, inQuotes] of contexts) {
      const typed = inQuotes || !isQuoted ? pattern(source).exec(before)?.[1] : undefined;
      if (typed === undefined) continue;
      const all = options();
      // A name that is already whole needs no list, which would take the Enter that ends the line.
      if (!explicit && all.some(({ label }) => label === typed)) return null;
      const holdsTyped = ({ label }: Completion): boolean => label.toLowerCase().includes(typed.toLowerCase());
      return { from: pos - typed.length, options: all.filter(holdsTyped) };
    }
    return explicit && !isQuoted ? { from: pos, options: values() } : null;
  };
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
  const [before, after] = [text.slice(0, position - from), text.slice(position - from)];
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
  const isImage = /^\s*(scene|show|hide)\s/.test(lead) && !/\b(at|with|expression|zorder)\b/.test(lead);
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
