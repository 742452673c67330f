import { memoized } from "../collections.ts";
import type { Color } from "../document.ts";
import type { FlowGraph, FlowNode, Port } from "../flow/types.ts";
import { planOf } from "../plan/scene-plan.ts";
import { type Assignment, assignmentsIn, stringValue } from "../python/index.ts";
import type { Statement } from "../statements.ts";
import { withoutTags } from "../text/plain-text.ts";
import { countWords } from "../text/words.ts";
import { walk } from "../walk.ts";
import type { Size } from "./geometry.ts";

/** A card's size never depends on its lines, so that typing moves nothing. */
export const CARD = {
  width: 240,
  header: 36,
  label: 128,
  passage: 82,
  row: 28,
  /** The row of a choice that has a condition or an effect. */
  detailedRow: 40,
  standIn: 200,
  lines: 3,
} as const;

export const NOTE: Size = { width: 200, height: 128 };

export const listsPorts = ({ kind }: FlowNode): boolean =>
  kind === "menu" || kind === "branch" || kind === "screen";

export const KIND_TONES: Readonly<Partial<Record<FlowNode["kind"], Color | "accent">>> = {
  menu: "blue",
  branch: "orange",
  screen: "accent",
  missing: "red",
  computed: "purple",
};

function effectInWords({ name, operator, value }: Assignment): string {
  const short = name.replace(/^store\./, "");
  if (operator === "+=" || operator === "-=")
    return `${short} ${operator === "+=" ? "+" : "−"}${value}`;
  const step = value.startsWith(name) && /^\s*([+-])\s*([\d.]+)$/.exec(value.slice(name.length));
  if (operator === "=" && step) return `${short} ${step[1] === "+" ? "+" : "−"}${step[2]}`;
  return `${short} ${operator} ${value}`;
}

/** What a choice depends on, and what it is sure to change, as `trust +1`. */
export const detailsOf = memoized(({ role, clause, lines }: Port) => {
  const condition = role === "choice" && clause?.condition !== "True" ? clause?.condition : null;
  const code = (role === "choice" ? lines : []).flatMap((line) => {
    if (line.kind === "python") return line.body.map(({ text }) => text);
    return line.kind === "pythonLine" ? line.code : [];
  });
  const effects = code.flatMap(assignmentsIn).map(effectInWords).join(", ");
  return { condition: condition ? `if ${condition}` : "", effects };
});

export function rowHeight(port: Port): number {
  const { condition, effects } = detailsOf(port);
  return condition || effects ? CARD.detailedRow : CARD.row;
}

const heightOfRows = (ports: readonly Port[]): number =>
  ports.reduce((sum, port) => sum + rowHeight(port), 0);

/** A port's words. A choice that is only a picture is called that, and not by its file. */
export function captionOf({ role, caption }: Port): string {
  if (role !== "choice") return caption;
  return withoutTags(caption).trim() || (caption.includes("{image") ? "A picture" : "");
}

export function sizeOf(node: FlowNode): Size {
  if (node.kind === "label" || node.kind === "passage")
    return { width: CARD.width, height: CARD[node.kind] };
  if (listsPorts(node))
    return { width: CARD.width, height: CARD.header + heightOfRows(node.ports) + 6 };
  return { width: CARD.standIn, height: CARD.header };
}

/** Edges come in beside the title. They leave there too, or beside their own row. */
export const ENTRY_Y = CARD.header / 2;

export function portY(node: FlowNode, portId: string): number {
  const index = node.ports.findIndex(({ id }) => id === portId);
  if (!listsPorts(node)) return ENTRY_Y;
  return CARD.header + heightOfRows(node.ports.slice(0, index)) + CARD.row / 2;
}

export interface CardSummary {
  readonly title: string;
  readonly lines: readonly { readonly who: string | null; readonly text: string }[];
  /** The lines are script, as nothing is said. */
  readonly isCode: boolean;
  readonly speakers: readonly string[];
  readonly background: string | null;
  readonly words: number;
}

function titleOf({ statement, name, title, kind }: FlowNode): string {
  if (kind === "passage") return `… ${title}`;
  if (statement?.kind !== "menu" || kind !== "menu" || name !== null) return title;
  const prompt = statement.prompt?.parts[0] ?? statement.choices.find(({ block }) => !block)?.text;
  return withoutTags(prompt?.value ?? "").trim() || title;
}

/** A line of script for a card. A screen that is given words, as a chapter's title is, shows those. */
function codeOf(statement: Statement, source: string): string {
  if (statement.kind === "call" && "name" in statement.target)
    return `call ${statement.target.name}`;
  if (statement.kind !== "useScreen") return source.slice(statement.span.start, statement.span.end);
  const [first] = statement.arguments ?? [];
  const said = withoutTags(stringValue(first?.value ?? "") ?? "");
  return /\s/.test(said) ? `“${said}”` : `${statement.action} screen ${statement.screen}`;
}

const summaries = new WeakMap<FlowNode, CardSummary>();

export function summaryOf(node: FlowNode): CardSummary {
  const known = summaries.get(node);
  if (known) return known;
  const own = node.ports.flatMap((port) => port.lines);
  const said: { who: string | null; text: string }[] = [];
  const scenes: string[] = [];
  walk(own, (statement: Statement) => {
    if (statement.kind === "say")
      for (const { value } of statement.parts) said.push({ who: statement.who, text: value });
    else if (statement.kind === "scene" && statement.image)
      scenes.push(statement.image.name.join(" "));
  });
  const jumps = node.ports.flatMap(({ exit }) => (exit?.kind === "jump" ? [exit] : []));
  const shown = [...own.filter(({ kind }) => kind !== "pass"), ...jumps];
  const code = shown.slice(0, CARD.lines).map((line) => codeOf(line, node.section.text));
  const summary = {
    title: planOf(node).title ?? titleOf(node),
    lines:
      said.length > 0
        ? said.slice(0, CARD.lines).map(({ who, text }) => ({ who, text: withoutTags(text) }))
        : code.map((text) => ({ who: null, text })),
    isCode: said.length === 0,
    speakers: [
      ...new Set(said.flatMap(({ who }) => (who === null || who === "extend" ? [] : [who]))),
    ],
    background: scenes.find((name) => name !== "black") ?? scenes[0] ?? null,
    words: said.reduce((sum, { text }) => sum + countWords(text), 0),
  };
  summaries.set(node, summary);
  return summary;
}

/** What a card says at a port where the story does not go on. */
export function stopOf(flow: FlowGraph, port: Port): "End" | "Return" | null {
  return flow.endings.has(port) ? "End" : port.stop && "Return";
}
