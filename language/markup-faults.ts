import {
  hasValidFlags,
  type Markup,
  PAIRED_TAGS,
  parseExpression,
  readMarkup,
  type Severity,
  TEXT_TAGS,
  type TextTag,
} from "../graph-model/index.ts";

/** What the game does with tags outside the text that is being read. */
export interface GameTags {
  isCustom(name: string): boolean;
  /** A character's prefix, say, leaves it open. */
  readonly opened: ReadonlySet<string>;
  /** An `extend` or a character's suffix closes it without opening it. */
  readonly closed: ReadonlySet<string>;
}

export interface MarkupFault {
  readonly message: string;
  readonly severity: Severity;
  /** A change that mends it. Where `old` is null, `next` goes at the end of the text. */
  readonly mend?: { readonly title: string; readonly old: string | null; readonly next: string };
  readonly unknownTag?: TextTag;
}

const holdsField = (markup: Markup): boolean =>
  markup.kind === "field" || (markup.kind === "tag" && markup.inner.some(holdsField));

const braceFault = (problem: string, old: string): MarkupFault => ({
  message: `${problem}. To show a brace, write {{.`,
  severity: "error",
  mend: { title: "Show the brace", old, next: `{${old}` },
});

const PAUSES = /^(w|p|nw)$/;
const MEASURES = /^(alpha|cps|k|size|space|vspace)$/;

/** Whether a tag that takes a number has something else. A pause may have nothing. */
function lacksNumber({ name, value, closes, inner }: TextTag): boolean {
  if (closes || inner.length > 0) return false;
  if (!value) return MEASURES.test(name);
  const number = value.normalize("NFKC").replace(/^\*/, "");
  return (PAUSES.test(name) || MEASURES.test(name)) && Number.isNaN(Number(number));
}

function numberFault(name: string, old: string): MarkupFault {
  const fault = {
    message: `${old} needs a number, as in {${name}=2}.`,
    severity: "error",
  } as const;
  const next = old.replace(",", ".");
  const hasDecimalComma = /=\d*,\d+\}/.test(old) && name !== "size";
  return hasDecimalComma ? { ...fault, mend: { title: `Change to ${next}`, old, next } } : fault;
}

/** The first fault in a text's tags. One that `continues` the line before may close its tags. */
export function tagFault(
  value: string,
  marks: string,
  { isCustom, opened, closed }: GameTags,
  continues: boolean,
): MarkupFault | null {
  const all = readMarkup(value, marks);
  const open: string[] = [];
  // A field's value may open a tag.
  const mayBeOpen = continues || all.some(holdsField);
  for (const markup of all) {
    if (markup.kind === "unclosed" && markup.mark === "{")
      return braceFault("This { is never closed", value.slice(markup.from));
    if (markup.kind !== "tag") continue;
    const { name, closes } = markup;
    const tag = value.slice(markup.from, markup.to);
    if (tag === "{}") return braceFault("{} is an empty tag", tag);
    if (/^[#_]/.test(name) || (name.includes("[") && holdsField(markup)) || isCustom(name))
      continue;
    if (name && !TEXT_TAGS.has(name)) {
      const message = `{${closes ? "/" : ""}${name}} is not a text tag.`;
      return { message, severity: "error", unknownTag: markup };
    }
    if (lacksNumber(markup)) return numberFault(name, tag);
    const last = closes ? open.pop() : name;
    if (!closes && (PAIRED_TAGS.has(name) || !name)) open.push(name);
    if (last === undefined && !mayBeOpen && !opened.has(name)) {
      const mend = { title: `Remove ${tag}`, old: tag, next: "" };
      return { message: `${tag} closes nothing.`, severity: "error", mend };
    }
    if (last !== undefined && last !== name && name) {
      const message = `${tag} does not match {${last}}, the tag that is open.`;
      const mend = { title: `Change to {/${last}}`, old: tag, next: `{/${last}}` };
      return open.includes(name)
        ? { message, severity: "warning" }
        : { message, severity: "error", mend };
    }
  }
  if (open.length === 0 || open.some((name) => closed.has(name))) return null;
  const next = open
    .toReversed()
    .map((name) => `{/${name}}`)
    .join("");
  return {
    message: `{${open[0]}} is left open, so it lasts to the end of the line.`,
    severity: "hint",
    mend: { title: `Add ${next}`, old: null, next },
  };
}

function fieldProblem(markup: Markup, written: string): string | null {
  if (markup.kind === "unclosed") return "This [ is never closed.";
  if (markup.kind !== "field") return null;
  const { expression } = markup;
  if (!expression) return `${written} names nothing to show.`;
  if (!hasValidFlags(markup)) return `${written} has no valid flag after its "!".`;
  const isCode = parseExpression(expression).isValid;
  return isCode ? null : `[${expression}] is not a variable or an expression.`;
}

export function fieldFault(value: string, percents: boolean): MarkupFault | null {
  for (const markup of readMarkup(value, "[")) {
    const problem = fieldProblem(markup, value.slice(markup.from, markup.to));
    if (problem)
      return {
        message: `${problem} To show a bracket, write [[.`,
        severity: "error",
        mend: { title: "Show the bracket", old: "[", next: "[[" },
      };
  }
  const hasLonePercent =
    percents && readMarkup(value, "%").some((one) => one.kind === "format" && one.name === null);
  if (!hasLonePercent) return null;
  return {
    message: "Ren'Py reads a lone % as the start of a format. To show one, write %%.",
    severity: "error",
    mend: { title: "Write %%", old: "%", next: "%%" },
  };
}
