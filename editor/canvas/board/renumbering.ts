import * as Y from "yjs";
import {
  type Card,
  type FlowGraph,
  type FlowNode,
  groupBy,
  type ProjectDocument,
} from "../../../graph-model/index.ts";
import { isIn } from "./build-cards.ts";

const MOST_REMEMBERED = 2000;

function likenessOf({ kind, name, ports, statement, section }: FlowNode): string {
  const firstLine =
    statement && kind === "passage"
      ? section.text.slice(statement.span.start, statement.span.end)
      : "";
  return JSON.stringify([kind, name ?? ports.map(({ caption }) => caption), firstLine]);
}

/** The Yjs id of a node's first character, which tells it from a pasted copy. */
function firstCharacterOf(project: ProjectDocument, { section, statement }: FlowNode): string {
  const offset = statement?.span.start ?? 0;
  const piece = section.pieces.findLast(({ start }) => start <= offset);
  const text = piece && project.section(piece.id)?.text;
  return JSON.stringify(
    text && Y.createRelativePositionFromTypeIndex(text, offset - piece.start).item,
  );
}

/**
 * A node's id includes the number of nodes of its kind above it in its section. So adding a menu
 * renumbers the rest, and text that is cut and pasted gets other ids, or takes those of the nodes
 * below it. This keeps each card with its own text.
 */
export class Renumbering {
  private readonly firstCharacters = new WeakMap<FlowNode, string>();
  /** The cards whose text has gone, newest first. It may be on the clipboard. */
  private removed: Card[] = [];

  constructor(private readonly project: ProjectDocument) {}

  /**
   * For each id that now means another node, the card which that node had, or null if the node is
   * new.
   */
  moves(
    cards: ReadonlyMap<string, Card>,
    flow: FlowGraph,
    halfTyped: ReadonlySet<string>,
  ): Map<string, Card | null> {
    const counts = (node: FlowNode): boolean =>
      node.kind !== "screen" && !!node.statement && !isIn(halfTyped, node);
    const old = [...cards.values()].filter(
      ({ id, node }) => flow.nodes.get(id) !== node && counts(node),
    );
    const now = [...flow.nodes.values()].filter(
      (node) => cards.get(node.id)?.node !== node && counts(node),
    );
    this.remember(now);

    const matches = this.match(now, old);
    const taken = new Set(matches.values());
    const isTaken = (id: string): boolean => taken.has(cards.get(id) as Card);
    const moves = new Map<string, Card | null>();
    for (const node of now) {
      // An unmatched node whose id's old card matched nothing else was renamed or reworded: it
      // keeps the card.
      if (!matches.has(node) && cards.has(node.id) && !isTaken(node.id)) continue;
      const card = matches.get(node) ?? this.takeBack(node);
      if (card ? card !== cards.get(node.id) : isTaken(node.id)) moves.set(node.id, card ?? null);
      // Another node took over this card's id and position after the cut. It now needs a position
      // of its own.
      const successor =
        card && !matches.has(node) && card.id !== node.id ? cards.get(card.id) : undefined;
      if (
        successor &&
        successor.x === card?.x &&
        successor.y === card.y &&
        !moves.has(successor.id)
      )
        moves.set(successor.id, null);
    }
    const gone = old.filter(
      (card) => !taken.has(card) && (!flow.nodes.has(card.id) || moves.has(card.id)),
    );
    this.removed = [...gone, ...this.removed].slice(0, MOST_REMEMBERED);
    return moves;
  }

  remember(nodes: readonly FlowNode[]): void {
    for (const node of nodes) this.firstCharacters.set(node, firstCharacterOf(this.project, node));
  }

  private match(nodes: readonly FlowNode[], cards: readonly Card[]): Map<FlowNode, Card> {
    const matches = new Map<FlowNode, Card>();
    const waiting = groupBy(cards, ({ node }) => likenessOf(node));
    const tests: ((was: FlowNode, is: FlowNode) => boolean)[] = [
      (was, is) => this.firstCharacters.get(was) === this.firstCharacters.get(is),
      (was, is) => was.owner === is.owner,
      (was, is) => was.section.id === is.section.id,
      // Lines come from another section when two labels merge.
      () => true,
    ];
    for (const test of waiting.size > 0 ? tests : []) {
      for (const node of nodes.filter((one) => !matches.has(one))) {
        const alike = waiting.get(likenessOf(node)) ?? [];
        const index = alike.findIndex((card) => test(card.node, node));
        if (index >= 0) matches.set(node, alike.splice(index, 1)[0] as Card);
      }
    }
    return matches;
  }

  private takeBack(node: FlowNode): Card | undefined {
    const index = this.removed.findIndex(
      (card) => card.node.owner === node.owner && likenessOf(card.node) === likenessOf(node),
    );
    return index < 0 ? undefined : this.removed.splice(index, 1)[0];
  }
}
