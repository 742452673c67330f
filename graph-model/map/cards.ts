import type { FlowGraph, FlowNode, Port } from "../flow/types.ts";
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
  standIn: 200,
  lines: 3,
} as const;

export const NOTE: Size = { width: 200, height: 128 };

export const listsPorts = ({ kind }: FlowNode): boolean =>
  kind === "menu" || kind === "branch" || kind === "screen";

export function sizeOf(node: FlowNode): Size {
  if (node.kind === "label" || node.kind === "passage")
    return { width: CARD.width, height: CARD[node.kind] };
  if (listsPorts(node))
    return { width: CARD.width, height: CARD.header + CARD.row * node.ports.length + 6 };
  return { width: CARD.standIn, height: CARD.header };
}

/** Edges come in beside the title. They leave there too, or beside their own row. */
export const ENTRY_Y = CARD.header / 2;

export function portY(node: FlowNode, portId: string): number {
  const index = node.ports.findIndex(({ id }) => id === portId);
  return listsPorts(node) ? CARD.header + CARD.row * (index + 0.5) : ENTRY_Y;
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
  const code = shown
    .slice(0, CARD.lines)
    .map(({ span }) => node.section.text.slice(span.start, span.end));
  const summary = {
    title: titleOf(node),
    lines:
      said.length > 0
        ? said.slice(0, CARD.lines).map(({ who, text }) => ({ who, text: withoutTags(text) }))
        : code.map((text) => ({ who: null, text })),
    isCode: said.length === 0,
    speakers: [
      ...new Set(said.flatMap(({ who }) => (who === null || who === "extend" ? [] : [who]))),
    ],
    background: scenes[0] ?? null,
    words: said.reduce((sum, { text }) => sum + countWords(text), 0),
  };
  summaries.set(node, summary);
  return summary;
}

/** What a card says at a port where the story does not go on. */
export function stopOf(flow: FlowGraph, port: Port): "End" | "Return" | null {
  return flow.endings.has(port) ? "End" : port.stop && "Return";
}
