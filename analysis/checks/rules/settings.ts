// Fields of `config` and `gui` that do not exist.
import { listedName, listedNames, memoized, perSection } from "../../../graph-model/index.ts";
import {
  dottedPath,
  type Reference,
  runsInItsTurn,
  sectionIndex,
  storyNames,
  usesAny,
} from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Rule,
  suggester,
  swapFix,
} from "../finding.ts";
import { assignedPaths, surelyRuns } from "./init-order.ts";
import { hidesNames } from "./known-names.ts";
import { isInTry } from "./variable-fixes.ts";

const settingsIn = perSection((section) =>
  sectionIndex(section).references.filter(
    ({ parts: [owner, field], store, snippet }) =>
      (owner?.name === "config" || owner?.name === "gui") &&
      field?.name.startsWith("_") === false &&
      store === "" &&
      snippet.isValid &&
      snippet.form !== "quoted" &&
      snippet.form !== "unread",
  ),
);

/** The manual lists the variables of `gui`, but it is a game's gui.rpy that defines them. */
function isEngines(name: string): boolean {
  const listed = listedName(name);
  return listed !== undefined && (listed.page !== "gui" || listed.default !== undefined);
}

const guiNames = memoized((context: Context): ReadonlySet<string> => {
  const { writes, locals } = storyNames(context.story);
  const hasBlock = writes.get("gui")?.some(({ reference }) => reference === null);
  const inBlocks = hasBlock ? [...locals].map((name) => `gui.${name}`) : [];
  const all = [...writes.keys(), ...assignedPaths(context), ...inBlocks];
  return new Set(all.filter((name) => name.startsWith("gui.")));
});

const similarSetting = suggester(() =>
  listedNames().flatMap(({ name }) => (name.startsWith("config.") ? [name] : [])),
);

export const unknownSettings: Rule = (context) => {
  const { story, sections } = context;
  const similarInGui = suggester(() => guiNames(context));
  const isOpen = (owner: string): boolean =>
    (owner === "config" && usesAny(story, "locked")) ||
    sections.some(({ text }) => text.includes(`setattr(${owner}`));
  const findingOf = (use: Reference): Finding[] => {
    const name = dottedPath(use, 2);
    const [owner = "", field = ""] = name.split(".");
    const isGui = owner === "gui";
    if ((isGui && guiNames(context).has(name)) || isEngines(name)) return [];
    // A string may test for it, as in `hasattr`. A `getattr` elsewhere guards nothing here.
    const isNamed = storyNames(story)
      .quoted.get(field)
      ?.some(
        ({ section, argument }) => section === use.section || argument?.call.name !== "getattr",
      );
    if (isNamed || isInTry(use) || isOpen(owner)) return [];
    const meant = isGui ? similarInGui(name) : similarSetting(name);
    // A setting that is like no other may be from a later release.
    const isSure = runsInItsTurn(use.snippet) && surelyRuns(use.snippet) && (isGui || meant);
    const severity = hidesNames(context) ? "hint" : isSure ? "error" : "warning";
    const what = isGui ? `${name} is read, but nothing sets it.` : `Ren'Py has no setting ${name}.`;
    // Another setting may take another kind of value, or not exist yet while the game loads.
    const isLate = isGui && severity === "warning" && use.snippet.statement.kind === "screen";
    const fixes = isLate ? swapFix(use, name, meant, use.parts[0]?.from) : [];
    return [
      { code: "undefined-variable", severity, message: what + didYouMean(meant), at: use, fixes },
    ];
  };
  return sections.flatMap(settingsIn).flatMap(findingOf);
};
