import { type FlowGraph, type FlowNode, groupBy } from "../../../graph-model/index.ts";
import type { Card } from "./board.ts";
import { isIn } from "./deal-cards.ts";

function likenessOf({ kind, name, ports, statement, section }: FlowNode): string {
  const firstLine = statement && kind === "passage" ? section.text.slice(statement.span.start, statement.span.end) : "";
  return JSON.stringify([kind, name ?? ports.map(({ caption }) => caption), firstLine]);
}

/**
 * A menu's id counts the menus above it in its label, so adding or removing one renumbers the rest. This finds,
 * for each id that now means another node, the card which that node had, or null if the node is new.
 */
export function renumbered(
  cards: ReadonlyMap<string, Card>,
  flow: FlowGraph,
  halfTyped: ReadonlySet<string>,
): Map<string, Card | null> {
  const counts = (node: FlowNode): boolean =>
    node.id.includes("~") && node.kind !== "screen" && !!node.statement && !isIn(halfTyped, node);
  const moves = new Map<string, Card | null>();
  const old = [...cards.values()].filter(({ id, node }) => flow.nodes.get(id) !== node && counts(node));
  if (old.length === 0) return moves;
  const now = [...flow.nodes.values()].filter((node) => cards.get(node.id)?.node !== node && counts(node));
  if (now.length === old.length && now.every(({ id }) => cards.has(id))) return moves;
  const waiting = groupBy(old, ({ node }) => likenessOf(node));
  const matches = now.map((node) => {
    const alike = waiting.get(likenessOf(node)) ?? [];
    // Its own section first. Lines come from another when two labels merge.
    const index = Math.max(
      0,
      alike.findIndex((card) => card.node.section.id === node.section.id),
    );
    return { id: node.id, card: alike.splice(index, 1)[0] };
  });
  const taken = new Set(matches.map(({ card }) => card?.id));
  for (const { id, card } of matches) if (card ? card.id !== id : taken.has(id)) moves.set(id, card ?? null);
  return moves;
}
