import {
  configSource,
  ENGINE_NAMES,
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

function holds(statement: Statement | null, kind: Statement["kind"]): boolean {
  let found = false;
  walk(statement ? [statement] : [], (inner) => {
    found ||= inner.kind === kind;
  });
  return found;
}

/** Whether all of some code runs whenever its declaration does. */
function surelyRuns({ declaration, statement, code, start }: Snippet): boolean {
  if (holds(declaration, "if")) return false;
  if (statement.kind === "python" && !statement.body.some(({ span }) => span.start === start))
    return false;
  let branches = false;
  walkExpressions(expressionsIn(parsePython(code)), (node) => {
    branches ||=
      node.kind === "conditional" ||
      (node.kind === "operation" && /^(and|or)$/.test(node.operators[0] ?? ""));
  });
  return !branches;
}

/** The dotted names that Python assigns, which are not among the writes. */
const assignedPaths = memoized(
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
  if (belongsToEngine(name) || isNamedByString(context, name)) return null;
  const isInStore = dotted !== name && isSetByGame(context, dotted);
  if (!isInStore) return isSetByGame(context, name) ? name : null;
  const { locals } = storyNames(context.story);
  return locals.has(reference.parts[1]?.name ?? "") || assignedPaths(context).has(dotted)
    ? null
    : dotted;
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

/** Names that a declaration reads before they exist. */
export const earlyReads: Rule = (context) => {
  const { story, sections } = context;
  const declarations = sections.flatMap((section) => sectionIndex(section).declarations);
  // A label that is called while loading can set anything.
  if (declarations.some((one) => holds(one, "call"))) return [];
  const stylesWait = usesAny(story, "init", "defer_styles");
  const { reads, writes } = storyNames(story);
  const changed = [...writes.values()].flatMap((all) => all.filter(({ changes }) => changes));
  return [...reads, ...changed].flatMap(({ reference }): Finding[] => {
    if (!reference?.snippet.isValid || !runsInItsTurn(reference.snippet) || reference.store !== "")
      return [];
    const { snippet, section } = reference;
    const { statement } = snippet;
    if (
      isModulePath(section.file) ||
      isInTry(reference) ||
      (statement.kind === "style" && stylesWait)
    )
      return [];
    const name = variableOf(context, reference);
    const all =
      liveWrites(story)
        .get(name ?? "")
        ?.filter(({ changes }) => !changes) ?? [];
    const first = all.find(({ declaration }) => declaration) ?? all[0];
    if (!name || !first || all.some((write) => mayComeBefore(story, write, snippet))) return [];
    const severity = hidesNames(context) ? "hint" : surelyRuns(snippet) ? "error" : "warning";
    const advice =
      snippet.calls[0]?.name === "Character" && snippet.calls[0].arguments[0]?.value === name
        ? ` For a name that can change, write "[${name}]".`
        : "";
    const from = reference.parts[0]?.from ?? 0;
    const fixes =
      advice && severity === "error" && first.how !== "define"
        ? [editFix(`Change to "[${name}]"`, section, from, from + name.length, `"[${name}]"`)]
        : [];
    return [
      {
        code: "init-order",
        severity,
        message: tooEarly(context, name, first, snippet) + advice,
        at: reference,
        fixes,
      },
    ];
  });
};

/** A game that is built for players says which release it is for, and is not in developer mode. */
function isInDevelopment({ story, assets }: Context): boolean {
  const stated = configSource(story, "developer");
  if (stated === "True" || stated === "False") return stated === "True";
  return (
    configSource(story, "script_version") === undefined && !assets.includes("script_version.txt")
  );
}

const isPlain = ({ declaration }: Write): boolean => !holds(declaration, "if");

export const repeatedDefaults: Rule = (context) =>
  [...storyNames(context.story).writes].flatMap(([name, all]): Finding[] => {
    const defaults = all.filter((write) => write.how === "default" && isPlain(write));
    if (defaults.length < 2) return [];
    const isFirst = (one: Write): boolean =>
      defaults.every(
        (other) =>
          other === one ||
          !other.reference ||
          mayComeBefore(context.story, one, other.reference.snippet),
      );
    const first = defaults.find(isFirst) ?? (defaults[0] as Write);
    const stops = !isSpecialNamespace(name) && isInDevelopment(context);
    return defaults
      .filter((write) => write !== first)
      .map((write): Finding => {
        const { section, reference } = write;
        const statement = reference?.snippet.statement;
        const isIdle = !isSpecialNamespace(name) || name.startsWith("persistent.");
        const fixes =
          statement && isIdle && section.statements.includes(statement)
            ? [
                editFix(
                  "Delete this default",
                  section,
                  statement.span.lineStart,
                  statement.span.blockEnd,
                  "",
                ),
              ]
            : [];
        const effect = stops ? " The engine will not start the game." : "";
        const message = `${name} already has a default at ${placeName(context.story, first)}.${effect}`;
        return {
          code: "duplicate-default",
          severity: stops ? "error" : "warning",
          message,
          at: write,
          fixes,
        };
      });
  });

/** Two `define`s that give one name different values, of which the engine keeps the last. */
export const repeatedDefines: Rule = ({ story }) =>
  [...storyNames(story).writes].flatMap(([name, all]): Finding[] => {
    if (all.length < 2 || ENGINE_NAMES.has(name.replace(/\..*/, ""))) return [];
    // One with a priority of its own is meant to replace the other.
    const defines = all.flatMap((write) => {
      const statement = write.reference?.snippet.statement;
      const isUsual =
        write.how === "define" && statement?.kind === "define" && statement === write.declaration;
      return isUsual && statement.priority === null ? [{ write, value: statement.value }] : [];
    });
    const [first, ...others] = defines;
    return others.flatMap(({ write, value }): Finding[] => {
      if (!first || value === first.value) return [];
      const message = `${name} is also defined at ${placeName(story, first.write)}. Only one of the two values holds, for the whole game.`;
      return [{ code: "duplicate-define", severity: "warning", message, at: write }];
    });
  });
