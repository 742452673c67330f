import {
  expressionsIn,
  isModulePath,
  memoized,
  parsePython,
  type Statement,
  walk,
  walkExpressions,
} from "../../../graph-model/index.ts";
import {
  dottedPath,
  isSpecialNamespace,
  mayComeBefore,
  type Reference,
  readsOfScopedBlocks,
  readsOnCall,
  runsInItsTurn,
  type Snippet,
  sectionIndex,
  storyNames,
  usesAny,
  type Write,
} from "../../../language/index.ts";
import { type Context, editFix, type Finding, placeName, type Rule } from "../finding.ts";
import {
  belongsToEngine,
  hidesNames,
  isNamedByString,
  isSetByGame,
  liveWrites,
} from "./known-names.ts";
import { isInTry } from "./variable-fixes.ts";

export function holds(statement: Statement | null, kind: Statement["kind"]): boolean {
  let found = false;
  walk(statement ? [statement] : [], (inner) => {
    found ||= inner.kind === kind;
  });
  return found;
}

/** Whether Python may skip a part of some code. */
function mayShortCut(code: string): boolean {
  let branches = false;
  walkExpressions(expressionsIn(parsePython(code)), (node) => {
    branches ||=
      node.kind === "conditional" ||
      node.kind === "comprehension" ||
      (node.kind === "operation" && /^(and|or)$/.test(node.operators[0] ?? ""));
  });
  return branches;
}

/** Whether all of some code runs whenever its declaration does. */
export const surelyRuns = ({ declaration, statement, code, start }: Snippet): boolean =>
  !holds(declaration, "if") &&
  (statement.kind !== "python" || statement.body.some(({ span }) => span.start === start)) &&
  !mayShortCut(code);

/** The dotted names that Python assigns, which are not among the writes. */
export const assignedPaths = memoized(
  ({ sections }: Context) =>
    new Set(
      sections.flatMap((section) =>
        sectionIndex(section).references.flatMap((one) =>
          one.role === "sets" && one.parts.length > 1 ? [dottedPath(one)] : [],
        ),
      ),
    ),
);

/** The variable that a reference reads, if all that sets it is known. */
function variableOf(context: Context, reference: Reference): string | null {
  const name = dottedPath(reference, 1);
  const dotted = dottedPath(reference, 2);
  const isInStore = dotted !== name && isSetByGame(context, dotted);
  // Of the engine's stores, only `gui` gets its variables from the game.
  const isInGui = isInStore && name === "gui";
  if (!isInGui && (belongsToEngine(name) || isNamedByString(context, name))) return null;
  if (!isInStore) return isSetByGame(context, name) ? name : null;
  const { locals } = storyNames(context.story);
  const field = reference.parts[1]?.name ?? "";
  const isSetElsewhere = locals.has(field) || assignedPaths(context).has(dotted);
  return isSetElsewhere || isNamedByString(context, field) ? null : dotted;
}

function tooEarly(context: Context, name: string, write: Write, { statement }: Snippet): string {
  const place = placeName(context.story, write);
  if (
    write.how === "default" &&
    (statement.kind !== "default" || isSpecialNamespace(statement.name))
  )
    return `This runs while the game loads, but ${name} gets its default (${place}) only when a game starts.`;
  if (write.declaration === null)
    return `This runs before the story does, but only the story sets ${name} (${place}).`;
  return `${name} does not exist yet: ${place}, which sets it, runs later.`;
}

/** A read that happens in the turn of the declaration at `at`, which may be a call of its function. */
interface LoadingRead {
  readonly reference: Reference;
  readonly at: Reference;
}

/** A reference, and all that is sure to be read if it calls one of the game's functions. */
function withCallees({ story }: Context, at: Reference): LoadingRead[] {
  const all = new Set([at]);
  for (const reference of all) {
    const name = dottedPath(reference);
    if (!reference.snippet.calls.some((call) => call.name === name)) continue;
    const [only, ...others] = liveWrites(story).get(name) ?? [];
    if (only?.reference && others.length === 0)
      for (const inner of readsOnCall(only.reference)) all.add(inner);
  }
  return [...all].map((reference) => ({ reference, at }));
}

function loadingReads(context: Context): LoadingRead[] {
  const { story, sections } = context;
  const stylesWait = usesAny(story, "init", "defer_styles");
  const { reads, writes } = storyNames(story);
  const changed = [...writes.values()].flatMap((all) => all.filter(({ changes }) => changes));
  const direct = [...reads, ...changed].flatMap(({ reference }) =>
    reference?.store === "" && runsInItsTurn(reference.snippet) ? [reference] : [],
  );
  return [...direct, ...sections.flatMap(readsOfScopedBlocks)]
    .filter(({ section, snippet }) => snippet.isValid && !isModulePath(section.file))
    .filter(({ snippet }) => snippet.statement.kind !== "style" || !stylesWait)
    .flatMap((reference) => withCallees(context, reference));
}

function earlyRead(context: Context, { reference, at }: LoadingRead): Finding[] {
  const { story } = context;
  const { snippet, section } = at;
  const name = variableOf(context, reference);
  if (!name) return [];
  const all = (liveWrites(story).get(name) ?? []).filter(({ changes }) => !changes);
  const first = all.find(({ declaration }) => declaration) ?? all[0];
  if (!first || all.some((write) => mayComeBefore(story, write, snippet))) return [];
  if (isInTry(at)) return [];
  const isSure = surelyRuns(snippet) && !mayShortCut(reference.snippet.code);
  const severity = hidesNames(context) ? "hint" : isSure ? "error" : "warning";
  const [call] = snippet.calls;
  const isName = call?.name === "Character" && call.arguments[0]?.value === name;
  const advice = isName ? ` For a name that can change, write "[${name}]".` : "";
  const through = reference === at ? "" : `${dottedPath(at)} reads ${name}. `;
  const from = at.parts[0]?.from ?? 0;
  const fixes =
    isName && reference === at && severity === "error" && first.how !== "define"
      ? [editFix(`Change to "[${name}]"`, section, from, from + name.length, `"[${name}]"`)]
      : [];
  const message = through + tooEarly(context, name, first, snippet) + advice;
  return [{ code: "init-order", severity, message, at, fixes }];
}

/** Names that a declaration reads before they exist. */
export const earlyReads: Rule = (context) => {
  const declarations = context.sections.flatMap((section) => sectionIndex(section).declarations);
  // A label that is called while loading can set anything.
  if (declarations.some((one) => holds(one, "call"))) return [];
  return loadingReads(context).flatMap((read) => earlyRead(context, read));
};
