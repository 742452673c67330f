import {
  configSource,
  dottedName,
  fieldsIn,
  parseExpression,
  readMarkup,
  type Story,
  type TextTag,
  tagsIn,
} from "../../graph-model/index.ts";
import { fieldFault, findFile, tagFault } from "../../language/index.ts";
import { isEngineTag, textRules } from "../text/writer-text.ts";

/** A text to be checked as the translation of another. */
export interface Proposal {
  readonly kind: "dialogue" | "string";
  readonly original: string;
  /** The translation that it replaces. Whoever could write that was trusted with its markup. */
  readonly earlier: string;
  readonly text: string;
}

const written = (text: string, { from, to }: { from: number; to: number }): string =>
  text.slice(from, to);

const knownIn = <Item>({ original, earlier }: Proposal, list: (text: string) => Item[]) =>
  new Set([...list(original), ...list(earlier)]);

const expressionsOf = (text: string): string[] => fieldsIn(text).map((one) => one.expression);
const tagTexts = (text: string): string[] => tagsIn(text).map((tag) => written(text, tag));

function newTags(proposal: Proposal): TextTag[] {
  const known = knownIn(proposal, tagTexts);
  return tagsIn(proposal.text).filter((tag) => !known.has(written(proposal.text, tag)));
}

const nameIn = (expression: string): string | null => {
  const parsed = parseExpression(expression);
  return (parsed.isValid && dottedName(parsed.expression)) || null;
};

/** The tags whose value is a link, or the name of something that the engine builds. */
const ACTING_TAGS = /^(a|image|shader)$/;

/**
 * The first markup that a translation adds which does more than show a value or style words. From
 * Ren'Py 8.2 a field is any Python, and a link can jump, call, or show a screen with arguments.
 */
export function addedCode(story: Story, proposal: Proposal): string | null {
  const { text } = proposal;
  const known = knownIn(proposal, expressionsOf);
  // The flag !i, or a game's own code, may fill a text in twice, and so undo one escape.
  const escaped = fieldsIn(text.replace(/\[{2,}/g, "[")).filter(
    ({ expression }) => /\S\(.*\)/s.test(expression) && parseExpression(expression).isValid,
  );
  const field = [...fieldsIn(text), ...escaped].find(
    ({ expression }) => !known.has(expression) && nameIn(expression) === null,
  );
  if (field) return `[${field.expression}]`;
  const { isOwnTag } = textRules(story);
  const tag = newTags(proposal).find(
    ({ name, value, inner }) =>
      inner.some(({ kind }) => kind !== "escape") ||
      (value !== null && (ACTING_TAGS.test(name) || isOwnTag(name))),
  );
  return tag ? written(text, tag) : null;
}

function unknownName(story: Story, proposal: Proposal): string | null {
  const known = knownIn(proposal, expressionsOf);
  const { isName } = textRules(story);
  const own = expressionsOf(proposal.original);
  const unknown = expressionsOf(proposal.text).find((one) => !known.has(one) && !isName(one));
  if (unknown === undefined) return null;
  const advice =
    own.length > 0
      ? `The original has ${own.map((one) => `[${one}]`).join(", ")}.`
      : "To show a bracket, write [[.";
  return `[${unknown}] is not a variable of this game. ${advice}`;
}

/** A format such as `:d` fails on the wrong kind of value, and only playing tells the kind. */
function newFormat(proposal: Proposal): string | null {
  const formatted = (text: string): string[] =>
    fieldsIn(text).flatMap(({ expression, format }) => (format ? `[${expression}:${format}]` : []));
  const known = knownIn(proposal, formatted);
  const added = formatted(proposal.text).find((one) => !known.has(one));
  return added ? `${added} has a format that the original does not.` : null;
}

/** The places that Python's `%` fills in by position, and the names that it looks up. */
const PYTHON_FORMAT = /%%|%(\(\w+\))?[-#0+.\d]*[a-zA-Z]/g;
const formatsOf = (text: string): string[] =>
  (text.match(PYTHON_FORMAT) ?? []).filter((format) => format !== "%%");
const isNamed = (format: string): boolean => format.startsWith("%(");

function formatFault(story: Story, { kind, original, text }: Proposal): string | null {
  if (kind === "dialogue" && configSource(story, "old_substitutions") === "False") return null;
  const own = formatsOf(original);
  const used = formatsOf(text);
  const unknown = used.find((format) => isNamed(format) && !own.includes(format));
  if (unknown) return `${unknown} is not in the original.`;
  // A date's format has other letters too, and a translation may use any of them.
  const isFilled = own.length > 0 && own.every((format) => /[sdrif]$/.test(format));
  if (kind === "dialogue" || !isFilled) return null;
  const inOrder = (formats: string[]): string => formats.filter((one) => !isNamed(one)).join(", ");
  if (inOrder(own) !== inOrder(used))
    return `It must have ${inOrder(own) || "only named formats"}, as the original has.`;
  return text.replace(PYTHON_FORMAT, "").includes("%") ? "To show a % here, write %%." : null;
}

function markupFault(story: Story, { kind, original }: Proposal, text: string): string | null {
  const tags = tagsIn(original);
  // The original may close a tag that its speaker's prefix, or the line before, has opened.
  const closed = tags.filter(({ closes }) => closes).map(({ name }) => name);
  const opened = closed.filter((name) => !tags.some((tag) => tag.name === name && !tag.closes));
  const { isOwnTag, percent } = textRules(story);
  const game = { isCustom: isOwnTag, opened: new Set(opened), closed: new Set<string>() };
  const hasFields = configSource(story, "new_substitutions") !== "False";
  const faults = [
    hasFields ? fieldFault(text, percent && kind === "dialogue") : null,
    // With the fields in it, a closing tag would pass, since a field's value might open it.
    tagFault(hasFields ? withPlainFields(text) : text, hasFields ? "[{" : "{", game, false),
  ];
  return faults.find((fault) => fault && fault.severity !== "hint")?.message ?? null;
}

const withPlainFields = (text: string): string =>
  readMarkup(text, "[{").reduceRight(
    (result, { kind, from, to }) =>
      kind === "field" ? `${result.slice(0, from)}x${result.slice(to)}` : result,
    text,
  );

function tagValueFault(story: Story, proposal: Proposal, assets: readonly string[]): string | null {
  const { isOwnTag } = textRules(story);
  for (const tag of newTags(proposal)) {
    const whole = written(proposal.text, tag);
    if (tag.closes || isOwnTag(tag.name)) continue;
    if (!isEngineTag(tag, whole)) return `${whole} is not a tag that Ren'Py can read.`;
    if (tag.name === "font" && !findFile({ story, assets }, tag.value ?? "", "fonts/"))
      return `The game has no font ${tag.value}.`;
  }
  return null;
}

/** How many places Python's `format` fills in by position. */
const blanksIn = (text: string): number => text.split("{}").length - 1;

/** Why the engine would stop at a translation, or would run code that the original does not. */
export function translationFault(
  story: Story,
  proposal: Proposal,
  assets: readonly string[],
): string | null {
  const { original, text } = proposal;
  const fault = markupFault(story, proposal, text);
  // An original that is no markup either is for Python's `format`, or for a filter of the game's.
  const isMarkup = markupFault(story, proposal, original) === null;
  if (fault && isMarkup) return fault;
  const code = addedCode(story, proposal);
  if (code) return `${code} is not in the original, and would run as code.`;
  const [extra] = isMarkup ? [] : newTags(proposal);
  if (extra) return `${written(text, extra)} is not in the original.`;
  if (!isMarkup && blanksIn(text) > blanksIn(original))
    return "It has more {} than the original, and the game fills in only those.";
  if (fault && readMarkup(text, "[{").some(({ kind }) => kind === "unclosed"))
    return readMarkup(original, "[{").some(({ kind }) => kind === "unclosed") ? null : fault;
  return (
    unknownName(story, proposal) ??
    newFormat(proposal) ??
    formatFault(story, proposal) ??
    tagValueFault(story, proposal, assets)
  );
}

/** Says which of the original's variables are left out. That is no crash, but seldom meant. */
export function omission({ original, text }: Proposal): string | null {
  const kept = new Set(expressionsOf(text));
  const dropped = [...new Set(expressionsOf(original))].filter((one) => !kept.has(one));
  return dropped.length > 0
    ? `It leaves out ${dropped.map((one) => `[${one}]`).join(", ")}.`
    : null;
}
