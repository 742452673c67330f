import { boundsOf, CHAPTER_GAP, placeNewNodes, planLayout, shifted, sizeOf } from "../../../analysis/index.ts";
import type { FlowGraph, FlowNode, Point, ProjectDocument } from "../../../graph-model/index.ts";
import { layOutAside } from "./lay-out.ts";
import { isPoint } from "./stored.ts";

const MOST_PLACED_SINGLY = 40;
const STORED_AT_ONCE = 2000;

/** Gives each node its first place. That is stored outside anyone's undo history, and never moved again. */
export class Places {
  /** Places that are not stored: a viewer's, and those of nodes that may be half typed. */
  private readonly loose = new Map<string, Point>();
  layingOut = false;

  constructor(
    private readonly project: ProjectDocument,
    private readonly canStore: boolean,
    private readonly onLaidOut: () => void,
  ) {}

  readonly of = (id: string): Point | undefined => this.stored(id) ?? this.loose.get(id);

  fill(flow: FlowGraph, broken: ReadonlySet<string>): void {
    if (this.layingOut) return;
    for (const id of this.loose.keys()) if (!flow.nodes.has(id) && !broken.size) this.loose.delete(id);
    const fresh = [...flow.nodes.values()].filter(({ id }) => !this.of(id));
    if (fresh.length > MOST_PLACED_SINGLY || (fresh.length > 0 && fresh.length === flow.nodes.size)) {
      void this.layOut(flow, fresh);
      return;
    }
    for (const [id, place] of placeNewNodes(flow, fresh, this.of)) this.loose.set(id, place);
    const isSettled = (node: FlowNode | undefined): boolean => Boolean(node?.statement && !broken.has(node.section.id));
    this.store([...this.loose].filter(([id]) => isSettled(flow.nodes.get(id))));
  }

  private stored(id: string): Point | undefined {
    const place = this.project.positions.get(id);
    return isPoint(place) ? place : undefined;
  }

  private async layOut(flow: FlowGraph, fresh: readonly FlowNode[]): Promise<void> {
    this.layingOut = true;
    const taken = [...flow.nodes.values()].flatMap((node) => {
      const place = this.of(node.id);
      return place ? [{ ...place, ...sizeOf(node) }] : [];
    });
    const { x, y, height } = boundsOf(taken);
    const corner = { x, y: taken.length > 0 ? y + height + CHAPTER_GAP.height : 0 };
    const places = [...shifted(await layOutAside(planLayout(flow, fresh)), corner)];
    for (const [id, place] of places) this.loose.set(id, place);
    this.layingOut = false;
    this.store(places);
    this.onLaidOut();
  }

  /** In slices, which keeps each message to the server small. */
  private store(places: readonly [string, Point][]): void {
    const { doc, positions } = this.project;
    for (let first = 0; this.canStore && !doc.isDestroyed && first < places.length; first += STORED_AT_ONCE) {
      doc.transact(() => {
        for (const [id, place] of places.slice(first, first + STORED_AT_ONCE)) {
          if (!this.stored(id)) positions.set(id, place);
          this.loose.delete(id);
        }
      }, this);
    }
  }
}
