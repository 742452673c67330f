import { autocompletion, type Completion, type CompletionSource } from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { argumentRole, engineNames, isAudioPath, symbolsOf } from "../../graph-model/index.ts";
import { STATEMENT_WORDS } from "../../importer/index.ts";
import { imageNames, libraryOf } from "../assets/index.ts";
import { nameOf } from "../characters/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { pattern, scopeAt, screensOf } from "./navigation.ts";

/** `scope` is the label that local labels belong to at the caret. */
type Names = (session: ProjectSession, scope: string) => Completion[];

const named = (names: Iterable<string>): Completion[] => [...names].map((label) => ({ label }));

const cast: Names = ({ live }) =>
  [...symbolsOf(live.story).characters.values()].map((one) => ({
    label: one.name,
    detail: nameOf(one),
    boost: 1,
  }));
const variables: Names = ({ live }) => named(symbolsOf(live.story).variables.keys());
const labels: Names = ({ live }, scope) =>
  named(
    [...live.flow.labels.keys()].map((name) =>
      name.startsWith(`${scope}.`) ? name.slice(scope.length) : name,
    ),
  );
const sounds: Names = (session) => named([...libraryOf(session).files.keys()].filter(isAudioPath));
const screens: Names = (session) => named(screensOf(session).keys());
const images: Names = (session) => named(imageNames(session.live.story, libraryOf(session)));
const transitions: Names = () => named(engineNames(({ kind }) => kind === "transition"));
const positions: Names = ({ live }) =>
  named([
    ...engineNames(({ kind }) => kind === "transform"),
    ...symbolsOf(live.story).transforms.keys(),
  ]);
const keywords: Names = () => named([...STATEMENT_WORDS].filter((word) => /^[a-z]/.test(word)));

/**
 * What stands before the caret, whose first group is the part of a name typed so far, and the names
 * that fit there.
 */
type Context = readonly [before: RegExp, ...names: Names[]];

const TAKES_LABEL = [...engineNames(({ name }) => argumentRole(name, 0) === "label")]
  .join("|")
  .replaceAll(".", "\\.");

const IN_QUOTES: readonly Context[] = [
  [pattern(`(?:${TAKES_LABEL})\\(\\s*["'](NAME*)$`), labels],
  [pattern('^\\s*(?:play|queue|voice)\\b[^"]*"([^"]*)$'), sounds],
  [pattern("(?<!\\[)\\[(NAME*)$"), variables, cast],
];

const IN_CODE: readonly Context[] = [
  ...IN_QUOTES,
  [pattern("^\\s*(?:(?:show|hide|call)\\s+screen|use)\\s+(NAME*)$"), screens],
  [pattern("^\\s*(?:jump|call)\\s+(NAME*)$"), labels],
  [pattern("\\bwith\\s+(NAME*)$"), transitions, variables],
  [pattern("\\bat\\s+(?:NAME+,\\s*)*(NAME*)$"), positions],
  [pattern("^\\s*(?:scene|show|hide)\\s+((?:NAME|[- ])*)$"), images],
  [pattern("^\\s*(NAME+)$"), cast, keywords],
  [
    pattern(
      "^(?!\\s*(?:label|menu|define|default|image|screen|transform)\\s+NAME*$).*?(?<!NAME)(\\p{L}NAME*)$",
    ),
    variables,
    cast,
  ],
];

/**
 * Null in the plain words of a string or a comment. With `typed` null, names are offered only when
 * asked for.
 */
function contextAt(
  { doc }: EditorState,
  position: number,
): { typed: string | null; names: Names[] } | null {
  const { text, from } = doc.lineAt(position);
  const before = text.slice(0, position - from);
  const isQuoted = /["'#]/.test(before.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, ""));
  for (const [lead, ...names] of isQuoted ? IN_QUOTES : IN_CODE) {
    const typed = lead.exec(before)?.[1];
    if (typed !== undefined) return { typed, names };
  }
  return isQuoted ? null : { typed: null, names: [variables, cast] };
}

export function completion(session: ProjectSession, scopeAbove: () => string): Extension {
  const autocomplete: CompletionSource = ({ state, pos, explicit }) => {
    const { typed = null, names = [] } = contextAt(state, pos) ?? {};
    if (typed === null && !explicit) return null;
    const scope = scopeAt(state, pos, scopeAbove());
    const all = names.flatMap((list) => list(session, scope));
    // A name that is already whole needs no list, which would take the Enter that ends the line.
    if (!explicit && all.some(({ label }) => label === typed)) return null;
    const start = (typed ?? "").toLowerCase();
    return {
      from: pos - (typed?.length ?? 0),
      options: all.filter(({ label }) => label.toLowerCase().includes(start)),
    };
  };
  // With no source at the caret, a keystroke in dialogue starts no query.
  return [
    autocompletion({ icons: false }),
    EditorState.languageData.of((state, position) =>
      contextAt(state, position) ? [{ autocomplete }] : [],
    ),
  ];
}
