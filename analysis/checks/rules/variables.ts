import { ENGINE_NAMES, isTranslationPath, type Severity } from "../../../graph-model/index.ts";
import {
  couldBeBuilt,
  deadStatements,
  type Read,
  storyNames,
  variablesIn,
  type Write,
} from "../../../language/index.ts";
import { type Context, didYouMean, type Finding, type Rule } from "../finding.ts";
import {
  belongsToEngine,
  hidesNames,
  isCharacter,
  isInterpolated,
  isNamedByString,
  isSet,
  liveWrites,
  readsByName,
} from "./known-names.ts";
import {
  defaultFixes,
  isInTry,
  makeDefaultFix,
  meantName,
  meantToBeRead,
  respellFix,
} from "./variable-fixes.ts";

function isKnown(context: Context, { name, snippet }: Read): boolean {
  if (isSet(context, name) || isNamedByString(context, name)) return true;
  const { timing, statement, form, isShown } = snippet;
  if ((form === "field" || isShown) && isInterpolated(context, name)) return true;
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

function severityOf(context: Context, { snippet, name, reference }: Read): Severity {
  if (hidesNames(context) || name.startsWith("persistent.")) return "hint";
  // ATL and a character's name are evaluated only if they are shown.
  const waits =
    snippet.isShown ||
    (snippet.form === "property" &&
      snippet.timing === "init" &&
      snippet.statement.kind !== "style");
  const mayNotRun = deadStatements(context.story).has(snippet.statement) || isInTry(reference);
  return snippet.timing === "inner" || waits || mayNotRun ? "warning" : "error";
}

function undefinedRead(context: Context, read: Read): Finding {
  const { name, asTransform, snippet, reference } = read;
  const isSetInVain = storyNames(context.story)
    .writes.get(name)
    ?.some(({ changes }) => !changes);
  const meant = isSetInVain ? undefined : meantName(context, name, reference, asTransform);
  const what = asTransform
    ? `There is no transform or transition named ${name}.`
    : `${name} is read, but ${isSetInVain ? "the code that sets it never runs" : "nothing sets it"}.`;
  const bracket =
    snippet.form === "field" && !meant && !isSetInVain ? " To show a bracket, write [[." : "";
  const isStoryValue =
    snippet.form !== "property" &&
    (snippet.timing === "story" || snippet.statement.kind === "screen");
  const canDefault = !asTransform && isStoryValue && !/^(true|false|none)$/i.test(name);
  return {
    code: asTransform ? "undefined-transform" : "undefined-variable",
    severity: severityOf(context, read),
    message: what + didYouMean(meant) + bracket,
    at: read,
    fixes: [
      ...respellFix(context, name, reference, meant),
      ...(canDefault ? defaultFixes(context, name) : []),
    ],
  };
}

export const undefinedNames: Rule = (context) => {
  const { reads } = storyNames(context.story);
  const unstarted = [...liveWrites(context.story)].flatMap(([name, all]) =>
    isSet(context, name) || isNamedByString(context, name) ? [] : all,
  );
  return [
    ...reads.filter((read) => !isKnown(context, read)).map((read) => undefinedRead(context, read)),
    ...unstarted.flatMap((write): Finding[] => {
      const { name, reference, how } = write;
      if (!reference) return [];
      const meant = meantName(context, name, reference);
      const fixes = [
        ...respellFix(context, name, reference, meant),
        ...(how === "init" ? [] : defaultFixes(context, name)),
      ];
      const severity = hidesNames(context) ? "hint" : how === "inner" ? "warning" : "error";
      const message = `${name} is changed, but nothing gives it a first value.${didYouMean(meant)}`;
      return [{ code: "undefined-variable", severity, message, at: write, fixes }];
    }),
  ];
};

const isOwn = ({ name, section }: Write): boolean =>
  !belongsToEngine(name) &&
  !isTranslationPath(section.file) &&
  (!name.includes(".") || name.startsWith("persistent."));

export const unusedVariables: Rule = (context) => {
  const { writes, mentions } = storyNames(context.story);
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
    const meant = meantToBeRead(context, name);
    const severity = hasModules || couldBeBuilt(context.story)(bare) ? "hint" : "warning";
    const message = `${name} is set, but nothing reads it.${didYouMean(meant)}`;
    // Its other writes may need this one, and the other name must not get a second first value.
    const isDeclared = writes
      .get(meant ?? "")
      ?.some(({ how }) => how !== "story" && how !== "inner");
    const isSafe =
      severity === "warning" &&
      all.every((write) => write === first || !write.changes) &&
      !(first.how === "default" && isDeclared);
    const fixes =
      isSafe && first.reference ? respellFix(context, name, first.reference, meant) : [];
    return [{ code: "unused-variable", severity, message, at: first, fixes }];
  });
};

export const missingDefaults: Rule = (context) => {
  const readsOf = readsByName(context.story);
  return [...liveWrites(context.story)].flatMap(([name, all]): Finding[] => {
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
      const fixes = makeDefaultFix(context, constant);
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
        fixes: defaultFixes(context, name),
      },
    ];
  });
};
