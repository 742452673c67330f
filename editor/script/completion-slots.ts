import type { Text } from "@codemirror/state";
import {
  argumentRole,
  engineParameters,
  LAYER_PROPERTIES,
  SCREEN_WIDGETS,
  type ScreenContainer,
  STYLE_PROPERTIES,
  screenProperties,
  TRANSFORM_PROPERTIES,
  WARPERS,
} from "../../graph-model/index.ts";
import {
  ATL_STATEMENTS,
  AUDIO_OPTIONS,
  SCREEN_STATEMENTS,
  STATEMENT_WORDS,
} from "../../importer/index.ts";
import { type EnclosingBlock, enclosingBlock } from "./enclosing-block.ts";
import { pattern } from "./name-pattern.ts";
import { type OpenCall, openBrackets } from "./open-call.ts";

/** A kind of name that the project or the engine defines. */
export type NameKind =
  | "attribute"
  | "character"
  | "engine"
  | "file"
  | "image"
  | "label"
  | "screen"
  | "sound file"
  | "sound"
  | "transform"
  | "transition"
  | "variable";

interface Offer {
  readonly kinds?: readonly NameKind[];
  /** Words of the language. */
  readonly words?: Iterable<string>;
  /** So few things fit that the list opens before a letter is typed. */
  readonly isNarrow?: true;
}

/** What fits at the caret, and the part of it that is typed so far. */
export interface Slot extends Offer {
  readonly typed: string;
}

const words = (list: string): string[] => list.split(" ");
const PYTHON: Offer = { kinds: ["variable", "character", "engine"] };
const TRANSITION: Offer = { kinds: ["transition"], isNarrow: true };
const IMAGE_CLAUSES = words("at with as behind onlayer zorder");
const STATEMENTS = [...STATEMENT_WORDS].filter((word) => /^[a-z]/.test(word));
const clausesOf = (action: keyof typeof AUDIO_OPTIONS): Offer => ({
  words: AUDIO_OPTIONS[action].flat(),
});

/** What stands before the word at the caret, with strings and brackets emptied, and what may follow it. */
const AFTER_SCRIPT = (
  [
    ["", { kinds: ["character"], words: STATEMENTS }],
    [
      "(\\$|if|elif|while|return|pause)(?!NAME).*|.*(=|\\b(if|expression|zorder|fadein|fadeout|volume)) ?",
      PYTHON,
    ],
    ["(define|default) ", { kinds: ["engine"] }],
    ["(show|hide|call) screen ", { kinds: ["screen"], isNarrow: true }],
    ["jump ", { kinds: ["label"], words: ["expression"], isNarrow: true }],
    ["call ", { kinds: ["label"], words: words("screen expression"), isNarrow: true }],
    ["(.* )?with |(window|nvl) (show|hide) ", TRANSITION],
    ["(scene|show|camera)\\b.* at (NAME+(\\(\\))?, ?)*", { kinds: ["transform"], isNarrow: true }],
    [".* onlayer ", { words: words("master transient screens overlay"), isNarrow: true }],
    [".* (as|behind|from|id) ", {}],
    ["(show|hide|call) screen .* ", { words: words("with onlayer zorder as nopredict") }],
    ["(scene|show|hide) .* ", { words: IMAGE_CLAUSES }],
    ["(play|queue|stop) ", { words: words("music sound audio voice movie"), isNarrow: true }],
    ["(play|queue) NAME+ ", { kinds: ["sound"], isNarrow: true }],
    ["play .* ", clausesOf("play")],
    ["queue .* ", clausesOf("queue")],
    ["stop .* ", clausesOf("stop")],
    ["voice ", { words: ["sustain"] }],
    ["window ", { words: words("show hide auto"), isNarrow: true }],
    ["nvl ", { words: words("show hide clear"), isNarrow: true }],
    ["init ([-+]?\\d+ )?", { words: words("python offset") }],
    [`(${STATEMENTS.join("|")}) .*`, {}],
    ['[^"]* -?', { kinds: ["attribute"] }],
    [".* ", { words: words("with if") }],
  ] satisfies [string, Offer][]
).map(([lead, offer]): [RegExp, Offer] => [pattern(`^(?:${lead})$`), offer]);

/** A value follows a word that takes one, and goes on after an operator. Otherwise a property does. */
function propertyOrValue(
  lead: string,
  properties: Iterable<string>,
  takeValue: readonly string[] = [],
): Offer {
  const names = [...properties];
  const previous = /(\w+) $/.exec(lead)?.[1] ?? "";
  if (previous === "at") return { kinds: ["transform"], isNarrow: true };
  if (previous === "with") return TRANSITION;
  const isValue =
    /([-+*/%=<>,]|\b(not|and|or|in|is)) ?$/.test(lead) ||
    [...names, ...takeValue].includes(previous);
  return isValue ? PYTHON : { words: names };
}

function inScreen(lead: string, parent: ScreenContainer): Offer {
  const own = [...screenProperties(parent).keys()];
  if (lead === "")
    return { words: [...(parent.children === "none" ? ["if"] : SCREEN_STATEMENTS), ...own] };
  if (lead === "use ") return { kinds: ["screen"], isNarrow: true };
  if (lead === "has ") return { words: words("vbox hbox fixed grid side"), isNarrow: true };
  if (/^(\$|(if|elif|showif|for|default|use) )/.test(lead)) return PYTHON;
  const [, first = "", rest] = /^(?:has )?(\w*) ?(.*)/.exec(lead) ?? [];
  const widget = SCREEN_WIDGETS.get(first);
  if (widget?.values && rest === "") return PYTHON;
  return propertyOrValue(lead, widget ? screenProperties(widget).keys() : own);
}

function inBlock(block: EnclosingBlock, lead: string): Offer {
  switch (block.kind) {
    case "script":
      return AFTER_SCRIPT.find(([before]) => before.test(lead))?.[1] ?? {};
    case "screen":
      return inScreen(lead, block.parent);
    case "atl":
      if (lead === "")
        return { words: [...ATL_STATEMENTS, ...WARPERS, ...TRANSFORM_PROPERTIES.keys()] };
      if (lead === "on ") return { words: words("show hide replace replaced hover idle appear") };
      return propertyOrValue(lead, TRANSFORM_PROPERTIES.keys(), [...ATL_STATEMENTS, ...WARPERS]);
    case "style":
      return propertyOrValue(lead, STYLE_PROPERTIES.keys(), ["properties"]);
    case "layers":
      if (lead === "") return { words: words("attribute group always if elif else") };
      if (/^(attribute|group) $/.test(lead)) return {};
      if (/^(el)?if /.test(lead)) return PYTHON;
      return propertyOrValue(
        lead,
        LAYER_PROPERTIES[lead.startsWith("group") ? "group" : "attribute"].keys(),
      );
    case "python":
      return PYTHON;
  }
}

function inCall({ callee, slot }: OpenCall, lead: string): Offer {
  const parameters =
    typeof slot === "number" && /[(,] ?$|^$/.test(lead) ? engineParameters(callee) : null;
  const named = parameters?.filter(({ kind }) => !kind.startsWith("*")) ?? [];
  return { ...PYTHON, words: named.map(({ name }) => `${name}=`) };
}

function inString(typed: string, lead: string, call: OpenCall | undefined): Slot | null {
  const field = pattern("(?<!\\[)\\[(NAME*)$").exec(typed)?.[1];
  if (field !== undefined)
    return { typed: field, kinds: ["variable", "character"], isNarrow: true };
  if (/^(play|queue|voice)\b/.test(lead)) return { typed, kinds: ["sound file"], isNarrow: true };
  const role = call && argumentRole(call.callee, call.slot);
  return role && role !== "field" ? { typed, kinds: [role], isNarrow: true } : null;
}

const CLOSED_STRING = /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g;
const SHOWN_IMAGE = pattern("^(scene|show|hide) ((?:NAME|[- ])*)$");

/**
 * What could be meant at the caret, the likeliest first. It is empty in a comment and among the
 * plain words of a string.
 */
export function slotsAt(doc: Text, position: number): Slot[] {
  const { text, from, number } = doc.lineAt(position);
  const before = text.slice(0, position - from).trimStart();
  const opening = before
    .replace(CLOSED_STRING, (string) => " ".repeat(string.length))
    .search(/["'#]/);
  if (before[opening] === "#") return [];
  if (opening >= 0) {
    const call = before.includes("(") ? openBrackets(doc, position).at(-1) : undefined;
    const slot = inString(before.slice(opening + 1), before, call);
    return slot ? [slot] : [];
  }
  const typed = pattern("NAME*$").exec(before)?.[0] ?? "";
  if (/^\.?\d/.test(typed) && !SHOWN_IMAGE.test(before)) return [];
  const lead = before
    .slice(0, before.length - typed.length)
    .replace(CLOSED_STRING, '""')
    .replace(/\(.*\)/, "()")
    .replace(/\s+/g, " ");
  const call = openBrackets(doc, position).at(-1);
  if (call) return [{ ...inCall(call, before.slice(0, before.length - typed.length)), typed }];
  const block = enclosingBlock(doc, number);
  const slot = { ...inBlock(block, lead), typed };
  const [, statement, name] = (block.kind === "script" && SHOWN_IMAGE.exec(before)) || [];
  const isPastName = words(lead).some((word) =>
    [...IMAGE_CLAUSES, "screen", "expression"].includes(word),
  );
  if (name === undefined || isPastName) return [slot];
  const others = statement === "scene" ? ["expression"] : words("screen expression");
  return [{ typed: name, kinds: ["image"], words: others, isNarrow: true }, slot];
}
