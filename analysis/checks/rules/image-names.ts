import {
  argumentRole,
  groupBy,
  isImagePath,
  perSection,
  type StatementOf,
  walk,
} from "../../../graph-model/index.ts";
import {
  findFile,
  type Literal,
  layerNames,
  projectImages,
  sectionIndex,
  usesAny,
} from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Rule,
  siteOf,
  suggester,
  swapFix,
} from "../finding.ts";

/** The words of screens, styles, ATL and layered images that take a displayable. */
const TAKES_DISPLAYABLE =
  /^(image|add|ground|idle|hover|insensitive|selected_idle|selected_hover)$|(^|_)(background|foreground|thumb|(left|right|top|bottom|base)_bar)$/;
/** These only ask about an image, or give a name to one. */
const ONLY_NAMES = /^renpy\.(?!(show|displayable|start_predict)$)/;

/** Whether the engine makes a displayable of a string: a colour, a file or an image's name. */
export function namesDisplayable({ argument, isWhole, snippet, tag }: Literal): boolean {
  if (tag !== null) return tag === "image";
  if (!argument) {
    const { clause, statement } = snippet;
    const isShown =
      clause === "expression" && (statement.kind === "show" || statement.kind === "scene");
    // These turn a layer's string into another name.
    const isFormatted =
      statement.kind === "layeredimage" &&
      /\b(image_format|format_function)\b/.test(snippet.section.text);
    return isWhole && !isFormatted && (isShown || TAKES_DISPLAYABLE.test(clause));
  }
  const { call, slot } = argument;
  if (argumentRole(call.name, slot) !== "image" || ONLY_NAMES.test(call.name)) return false;
  if (call.name === "renpy.show")
    return call.arguments.some(({ keyword }) => keyword === "what") ? slot === "what" : slot === 0;
  // Their arguments are pairs of a test and an image.
  return !call.name.endsWith("Switch") || (typeof slot === "number" && slot % 2 === 1);
}

const namesIn = perSection((section) =>
  sectionIndex(section).literals.filter(
    (literal) =>
      !literal.isPartial && /^[^#.:%{]+$/.test(literal.value) && namesDisplayable(literal),
  ),
);

const mayMakeImages = ({ story }: Context): boolean =>
  usesAny(story, "missing_image_callback", "missing_show", "adjust_attributes", "copy_images");

/** Images that a string names, as in a layered image, ATL, a screen or `renpy.show`. */
export const missingNamedImages: Rule = (context) => {
  const literals = context.sections.flatMap(namesIn);
  if (literals.length === 0 || context.hasHiddenScripts) return [];
  const { definitions, matching, computed } = projectImages(context);
  if (computed) return [];
  const byTag = groupBy(definitions, ({ words }) => words[0]);
  const suggest = suggester(() => definitions.map(({ words }) => words.join(" ")));
  const isOpen = mayMakeImages(context);
  return literals.flatMap((literal): Finding[] => {
    const words = literal.value.trim().split(/\s+/);
    // Only showing an image fills in the attributes that are left out.
    const isShown =
      literal.argument?.call.name === "renpy.show" || literal.snippet.clause === "expression";
    const exists = isShown
      ? matching(words).length > 0
      : byTag
          .get(words[0])
          ?.some(
            (one) =>
              (one.open || one.words.length === words.length) &&
              one.words.every((word, at) => word === words[at]),
          );
    if (exists || words[0]?.startsWith("_")) return [];
    const name = words.join(" ");
    const meant = suggest(name);
    // An image that shows itself never finishes drawing.
    const { statement } = literal.snippet;
    const isItself =
      (statement.kind === "image" || statement.kind === "layeredimage") &&
      `${meant} `.startsWith(`${statement.name.join(" ")} `);
    return [
      {
        code: "missing-image",
        severity: isOpen ? "hint" : "warning",
        message: `There is no image named ${name}.${isItself ? "" : didYouMean(meant)}`,
        at: literal,
        lacks: { kind: "image", name, isPath: false },
        fixes: isOpen || isItself ? [] : swapFix(literal, literal.body, meant, literal.from),
      },
    ];
  });
};

/** Images that the script needs by a name which it does not spell out. One of `names` must exist. */
const impliedIn = perSection((section) => {
  const layered: StatementOf<"layeredimage">[] = [];
  if (section.text.includes("layeredimage"))
    walk(section.statements, (one) => one.kind === "layeredimage" && layered.push(one));
  const layers = layered.flatMap((statement) =>
    [...(layerNames(statement)?.exact ?? [])].map((name) => ({
      names: [name],
      user: "an attribute of this layered image",
      at: siteOf(section, statement),
    })),
  );
  const buttons = sectionIndex(section)
    .literals.filter(({ snippet }) => snippet.clause === "auto")
    .filter(({ value, isWhole, isPartial }) => isWhole && !isPartial && value.includes("%s"))
    .map((at) => ({
      names: ["idle", "hover", "ground"].map((state) => at.value.replace("%s", state)),
      user: "auto",
      at,
    }));
  return [...layers, ...buttons];
});

export const missingImpliedImages: Rule = (context) => {
  const implied = context.sections.flatMap(impliedIn);
  if (implied.length === 0 || context.hasHiddenScripts) return [];
  const { matching, computed } = projectImages(context);
  if (computed) return [];
  const exists = (name: string): boolean =>
    name.includes(":") ||
    matching(name.split(" ")).length > 0 ||
    findFile(context, name, "images/") !== null;
  return implied
    .filter(({ names }) => !names.some(exists))
    .map(({ names: [name = ""], user, at }) => ({
      code: "missing-image",
      severity: mayMakeImages(context) ? "hint" : "warning",
      message: `There is no image named ${name}, which ${user} needs.`,
      at,
      lacks: { kind: "image", name, isPath: isImagePath(name) },
    }));
};
