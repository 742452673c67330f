import {
  ENGINE_NAMES,
  groupBy,
  isTranslationPath,
  type Severity,
} from "../../../graph-model/index.ts";
import {
  callsAny,
  couldBeBuilt,
  type Read,
  storyNames,
  variablesIn,
  type Write,
} from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Fix,
  type Rule,
  suggester,
  swapFix,
} from "../finding.ts";

const belongsToEngine = (name: string): boolean =>
  name.startsWith("_") || name.startsWith("persistent._") || ENGINE_NAMES.has(name);
export const isCharacter = ({ value }: Write): boolean => value === "character";

/**
 * Whether the game may define names that no script spells out, so that none can be proved missing.
 */
export const hidesNames = ({ story, hasHiddenScripts }: Context): boolean =>
  hasHiddenScripts || storyNames(story).isOpaque;

/** A first value that suits how a variable is used. */
function startingValue(writes: readonly Write[]): string {
  const kinds = new Set(writes.map(({ value, changes }) => (changes ? "number" : value)));
  if (kinds.has("switch")) return "False";
  if (kinds.has("text")) return '""';
  return kinds.has("number") ? "0" : kinds.has("list") ? "[]" : "None";
}

const addDefault = (name: string, value: string): Fix => ({
  title: `Add default ${name} = ${value}`,
  kind: "add-default",
  name,
  value,
});

export const isSet = (context: Context, name: string): boolean =>
  belongsToEngine(name) || storyNames(context.story).started.has(name);

/** A string that is just the name may set it, as in `SetVariable`, or guard it, as in `hasattr`. */
const isNamedByString = (context: Context, name: string): boolean =>
  [name, name.replace(/^persistent\./, "")].some((spelling) =>
    storyNames(context.story)
      .quoted.get(spelling)
      ?.some(({ snippet }) => !callsAny(snippet, /Character$/)),
  );

function isKnown(context: Context, { name, snippet: { timing, statement } }: Read): boolean {
  if (isSet(context, name) || isNamedByString(context, name)) return true;
  const { writes, locals } = storyNames(context.story);
  if (locals.has(name) && (timing === "inner" || statement.kind === "python")) return true;
  // A screen with no parameter list takes any names from whatever shows it.
  if (statement.kind === "screen") return statement.parameters === null;
  // Inside a namespace, its own names need no prefix.
  if (statement.kind === "python")
    return ENGINE_NAMES.has(statement.store ?? "") || writes.has(`${statement.store}.${name}`);
  const isDefinition = statement.kind === "define" || statement.kind === "default";
  return (
    isDefinition &&
    statement.name.includes(".") &&
    (locals.has(name) || writes.has(statement.name.replace(/[^.]*$/, name)))
  );
}

function severityOf(context: Context, { snippet, name }: Read): Severity {
  if (hidesNames(context) || name.startsWith("persistent.")) return "hint";
  const isGuarded =
    snippet.statement.kind === "python" &&
    snippet.statement.body.some(({ text }) => /^try\b/.test(text));
  return snippet.timing === "inner" || isGuarded ? "warning" : "error";
}

export const undefinedNames: Rule = (context) => {
  const { reads, writes } = storyNames(context.story);
  const suggest = suggester(() =>
    [...ENGINE_NAMES, ...writes.keys()].filter((name) => isSet(context, name)),
  );
  const findings = reads
    .filter((read) => !isKnown(context, read))
    .map((read): Finding => {
      const { name, asTransform, snippet } = read;
      const meant = suggest(name);
      const what = asTransform
        ? `There is no transform or transition named ${name}.`
        : `${name} is read, but nothing sets it.`;
      const bracket = snippet.form === "field" && !meant ? " To show a bracket, write [[." : "";
      const canDefault =
        !asTransform &&
        snippet.timing === "story" &&
        !snippet.calls.some((call) => call.name === name);
      return {
        code: asTransform ? "undefined-transform" : "undefined-variable",
        severity: severityOf(context, read),
        message: what + didYouMean(meant) + bracket,
        at: read,
        fixes: [
          ...swapFix(read, name, meant),
          ...(canDefault
            ? [
                addDefault(
                  name,
                  /[<>]/.test(snippet.code)
                    ? "0"
                    : startingValue(writes.get(name) ?? []).replace("None", "False"),
                ),
              ]
            : []),
        ],
      };
    });
  const unstarted = [...writes].flatMap(([name, all]) =>
    isSet(context, name) || isNamedByString(context, name) ? [] : all,
  );
  return findings.concat(
    unstarted.map((write): Finding => {
      const meant = suggest(write.name);
      return {
        code: "undefined-variable",
        severity: hidesNames(context) ? "hint" : write.how === "inner" ? "warning" : "error",
        message: `${write.name} is changed, but nothing gives it a first value.${didYouMean(meant)}`,
        at: write,
        fixes: [...swapFix(write, write.name, meant), addDefault(write.name, "0")],
      };
    }),
  );
};

const isOwn = ({ name, section }: Write): boolean =>
  !belongsToEngine(name) &&
  !isTranslationPath(section.file) &&
  (!name.includes(".") || name.startsWith("persistent."));

export const unusedVariables: Rule = (context) => {
  const { writes, mentions, reads } = storyNames(context.story);
  const suggest = suggester(() => reads.map(({ name }) => name));
  const hasModules =
    context.hasHiddenScripts || context.assets.some((path) => path.endsWith(".py"));
  return [...writes].flatMap(([name, all]): Finding[] => {
    const first =
      all.find(({ how }) => how === "default") ?? all.find(({ how }) => how === "story");
    const bare = name.replace(/^persistent\./, "");
    if (
      !first ||
      !isOwn(first) ||
      !isSet(context, name) ||
      mentions.has(name) ||
      mentions.has(bare) ||
      all.some(isCharacter)
    )
      return [];
    // Making an object can be the whole point, as when it adds itself to a list.
    if (all.some(({ value }) => value === "object" || value === "from renpy")) return [];
    const meant = suggest(name);
    const severity = hasModules || couldBeBuilt(context.story)(bare) ? "hint" : "warning";
    const message = `${name} is set, but nothing reads it.${didYouMean(meant)}`;
    return [
      { code: "unused-variable", severity, message, at: first, fixes: swapFix(first, name, meant) },
    ];
  });
};

export const missingDefaults: Rule = (context) => {
  const { writes, reads } = storyNames(context.story);
  const readsOf = groupBy(reads, ({ name }) => name);
  return [...writes].flatMap(([name, all]): Finding[] => {
    const changed = all.find(({ how }) => how === "story");
    if (
      !changed ||
      !isOwn(changed) ||
      name.includes(".") ||
      !isSet(context, name) ||
      all.some(isCharacter)
    )
      return [];
    if (all.some(({ how }) => how === "default" || how === "other")) return [];
    const constant = all.find(({ how }) => how === "define");
    if (constant) {
      const message = `${name} changes during the story, but define makes a constant. Declare it with default.`;
      const fixes = swapFix(constant, "define", "default");
      return [{ code: "missing-default", severity: "warning", message, at: changed, fixes }];
    }
    if (all.some(({ how }) => how === "init")) return [];
    const isSure = changed.section === context.flow.labels.get("start")?.section;
    const outside = readsOf
      .get(name)
      ?.filter((read) => !all.some(({ section }) => section === read.section));
    const isReadElsewhere = outside?.some(({ section }) => !variablesIn(section).locals.has(name));
    // A Python block may use a name for its own working.
    if (
      !isReadElsewhere &&
      !changed.section.text
        .split("\n", changed.line + 1)
        .at(-1)
        ?.includes("$")
    )
      return [];
    const message = `${name} has no default, so a route or an older save that skips this line will lack it.`;
    const severity = isReadElsewhere && !isSure ? "warning" : "hint";
    return [
      {
        code: "missing-default",
        severity,
        message,
        at: changed,
        fixes: [addDefault(name, startingValue(all))],
      },
    ];
  });
};
