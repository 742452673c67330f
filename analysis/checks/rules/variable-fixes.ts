import { ENGINE_NAMES, engineEntry, memoized } from "../../../graph-model/index.ts";
import {
  mayComeBefore,
  type Reference,
  runsInItsTurn,
  startingValues,
  storyNames,
  type Write,
} from "../../../language/index.ts";
import { type Context, type Fix, suggester, swapFix } from "../finding.ts";
import {
  belongsToEngine,
  hidesNames,
  isCharacter,
  isSetByGame,
  liveWrites,
  readsByName,
} from "./known-names.ts";

/** Every place in code that reads or writes a name. */
function usesOf({ story }: Context, name: string): Reference[] {
  const uses = [
    ...(storyNames(story).writes.get(name) ?? []),
    ...(readsByName(story).get(name) ?? []),
  ];
  return uses.flatMap(({ reference }) => reference ?? []);
}

const valuesFor = memoized((context: Context) => {
  const known = new Map<string, string[]>();
  return (name: string): string[] => {
    if (!known.has(name)) known.set(name, startingValues(name, usesOf(context, name)));
    return known.get(name) ?? [];
  };
});

export const isInTry = ({ snippet: { statement } }: Reference): boolean =>
  statement.kind === "python" && statement.body.some(({ text }) => /^try\b/.test(text));

/** Whether the game may ask if a name exists, and so take another route once it always does. */
const mayBeTested = (context: Context, name: string): boolean =>
  hidesNames(context) ||
  storyNames(context.story).quoted.has(name) ||
  (readsByName(context.story).get(name) ?? []).some(({ reference }) => isInTry(reference));

/** One fix if the uses tell the variable's kind, or else one for each kind that it could have. */
export const defaultFixes = (context: Context, name: string): Fix[] =>
  mayBeTested(context, name)
    ? []
    : valuesFor(context)(name).map((value) => ({
        title: `Add default ${name} = ${value}`,
        kind: "add-default",
        name,
        value,
      }));

/** Whether a name is for keeping a value, as against a character, function, transform or store. */
const isVariable = (context: Context, name: string): boolean =>
  !belongsToEngine(name) &&
  !liveWrites(context.story)
    .get(name)
    ?.some(
      (write) =>
        isCharacter(write) ||
        (write.how === "other" && write.reference?.snippet.clause !== "label"),
    );

const CONSTANTS = ["True", "False", "None"];

const suggesters = memoized((context: Context) => {
  const own = (): string[] =>
    [...liveWrites(context.story).keys()].filter((name) => isSetByGame(context, name));
  const ofEngine = (kinds: RegExp): string[] =>
    [...ENGINE_NAMES].filter((name) => kinds.test(engineEntry(name)?.kind ?? ""));
  return {
    variable: suggester(() => own().filter((name) => isVariable(context, name))),
    value: suggester(() => [...CONSTANTS, ...own()]),
    transform: suggester(() => [...ofEngine(/^trans/), ...own()]),
    callee: suggester(() => [...ofEngine(/^(function|action|built-in)$/), ...own()]),
    owner: suggester(() => [...ofEngine(/^namespace$/), ...own()]),
    argument: suggester(() => [...ofEngine(/^trans/), ...CONSTANTS, ...own()]),
    read: suggester(() =>
      [...readsByName(context.story).keys()].filter((name) => isVariable(context, name)),
    ),
  };
});

/** The name that a use was meant to have. One of the engine's counts only where it could stand. */
export function meantName(
  context: Context,
  name: string,
  use: Reference,
  asTransform = false,
): string | undefined {
  const { snippet, parts, role } = use;
  const isCalled = snippet.calls.some((call) => call.name === name);
  const isOwner = parts.length > name.split(".").length;
  const isArgument =
    snippet.form === "property" || snippet.calls.some((call) => engineEntry(call.name));
  const all = suggesters(context);
  if (asTransform) return all.transform(name);
  if (isCalled) return all.callee(name);
  if (role !== "reads") return all.variable(name);
  return (isOwner ? all.owner : isArgument && snippet.form !== "field" ? all.argument : all.value)(
    name,
  );
}

/** The variable that is read under a name like that of one which is only set. */
export const meantToBeRead = (context: Context, name: string): string | undefined =>
  suggesters(context).read(name);

const KINDS: Partial<Record<Write["value"], readonly string[]>> = {
  number: ["0", "False"],
  switch: ["False", "0"],
  text: ['""'],
  list: ["[]"],
  braces: ["{}", "set()"],
};

/** Whether the values that one name is used with suit the uses of another. */
function kindsAgree(context: Context, name: string, meant: string): boolean {
  const kinds = (liveWrites(context.story).get(meant) ?? []).flatMap(
    ({ value }) => KINDS[value] ?? [],
  );
  const theirs = kinds.length > 0 ? kinds : valuesFor(context)(meant);
  const isWritten = storyNames(context.story).writes.has(name);
  return !isWritten || valuesFor(context)(name).some((value) => theirs.includes(value));
}

/** Respells one use of a name, if the other name exists by then and takes such values. */
export function respellFix(
  context: Context,
  name: string,
  use: Reference,
  meant: string | undefined,
): Fix[] {
  if (meant === undefined || hidesNames(context) || !kindsAgree(context, name, meant)) return [];
  const { story } = context;
  const writes = liveWrites(story).get(meant);
  const isEarly = use.role !== "defines" && use.role !== "sets" && runsInItsTurn(use.snippet);
  if (isEarly && writes?.every((write) => !mayComeBefore(story, write, use.snippet))) return [];
  return swapFix(use, name, meant, use.parts[0]?.from);
}

/** Changes a `define` to a `default`, unless something may need the name while the game loads. */
export function makeDefaultFix(context: Context, constant: Write): Fix[] {
  const { name, reference } = constant;
  const isLate = ({ snippet }: Reference): boolean =>
    snippet.timing === "story" || snippet.statement.kind === "screen";
  const isSafe = usesOf(context, name).every((use) => use === reference || isLate(use));
  return isSafe && !mayBeTested(context, name) ? swapFix(constant, "define", "default") : [];
}
