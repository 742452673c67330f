import {
  type FlowGraph,
  ownGroupsOf,
  type ProjectDocument,
  type Structure,
  sameShape,
  structureOf,
} from "../../../graph-model/index.ts";

/** With more cards than this, finding the structure takes long enough to be felt. */
const MANY_CARDS = 1500;

/** A story's structure, found again only when its shape or the writers' groups change. */
export class KeptStructure {
  private known: { flow: FlowGraph; own: string; structure: Structure } | undefined;

  constructor(private readonly project: ProjectDocument) {}

  current(flow: FlowGraph): Structure {
    return this.of(flow, false);
  }

  /**
   * For the map. Half-typed code changes nothing, and a large story keeps its groups until someone
   * looks at them from afar.
   */
  shown(flow: FlowGraph, isHalfTyped: boolean, isFar: boolean): Structure {
    return this.of(flow, isHalfTyped || (flow.nodes.size > MANY_CARDS && !isFar));
  }

  private of(flow: FlowGraph, mayLag: boolean): Structure {
    const groups = ownGroupsOf(this.project);
    const own = JSON.stringify([[...groups.groups], [...groups.members]]);
    const { known } = this;
    const isAlike = known?.own === own;
    if (isAlike && mayLag && known.flow.nodes.size > MANY_CARDS === flow.nodes.size > MANY_CARDS)
      return known.structure;
    const structure =
      isAlike && sameShape(known.flow, flow) ? known.structure : structureOf(flow, groups);
    this.known = { flow, own, structure };
    return structure;
  }
}
