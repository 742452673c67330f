import {
  type Card,
  type FlowGraph,
  patchedKeys,
  portY,
  sizeOf,
  summaryOf,
} from "../../../graph-model/index.ts";

/**
 * The cards whose lines were rewritten between two flows, if that moves and renames nothing on the
 * map. Otherwise null.
 */
export function rewrittenCards(
  cards: ReadonlyMap<string, Card>,
  earlier: FlowGraph,
  flow: FlowGraph,
): [string, Card][] | null {
  const ids = patchedKeys(earlier.nodes, flow.nodes);
  const rewritten = (ids ?? []).flatMap((id): [string, Card][] => {
    const card = cards.get(id);
    const node = flow.nodes.get(id);
    const isAlike =
      card &&
      node &&
      sizeOf(node).height === card.height &&
      summaryOf(node).title === summaryOf(card.node).title &&
      node.ports.every((port) => portY(node, port.id) === portY(card.node, port.id));
    return isAlike ? [[id, { ...card, node }]] : [];
  });
  return ids?.length === rewritten.length ? rewritten : null;
}
