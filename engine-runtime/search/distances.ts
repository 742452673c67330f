import {
  type FlowGraph,
  type FlowNode,
  nodeAt,
  SPECIAL_LABELS,
  type Statement,
} from "../../graph-model/index.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";

/** The extra distance of a choice from which the map shows no path to the goal. */
const DETOUR = 30;

/**
 * How many edges of the map lie between each choice and a goal. It only guides the search, which
 * really plays.
 */
export class Distances {
  private readonly ofNode = new Map<string, number>();
  private readonly ofInstruction = new Map<Instruction, number | undefined>();
  private readonly menus = new Map<Statement, FlowNode>();
  private readonly goal: { section: string; offset: number };

  constructor(
    private readonly flow: FlowGraph,
    { code, index }: Address,
  ) {
    const instruction = code.instructions[index];
    this.goal = { section: code.section.id, offset: instruction?.statement.span.start ?? -1 };
    const first = nodeAt(flow, { section: code.section, line: instruction?.line ?? 0 });
    if (first) this.ofNode.set(first.id, 0);
    for (const [id, distance] of this.ofNode) {
      for (const { port } of flow.incoming.get(id) ?? []) {
        if (!this.ofNode.has(port.node)) this.ofNode.set(port.node, distance + 1);
      }
    }
    for (const node of flow.nodes.values())
      if (node.kind === "menu" && node.statement) this.menus.set(node.statement, node);
  }

  /** Whether the map shows a way to the goal, from `start`, the engine or a screen. */
  get isConnected(): boolean {
    return [...this.ofNode.keys()].some((id) => {
      const node = this.flow.nodes.get(id);
      return node?.kind === "screen" || SPECIAL_LABELS.has(node?.name ?? "");
    });
  }

  at({ code, index }: Address): number | undefined {
    const instruction = code.instructions[index];
    if (!instruction) return undefined;
    if (!this.ofInstruction.has(instruction)) {
      const node = nodeAt(this.flow, { section: code.section, line: instruction.line });
      this.ofInstruction.set(instruction, this.ofNode.get(node?.id ?? ""));
    }
    return this.ofInstruction.get(instruction);
  }

  /** The map tells a menu's choices apart, but not a screen's buttons. */
  ofMove(at: Address, choice: number | undefined): number | undefined {
    const instruction = at.code.instructions[at.index];
    return instruction && choice !== undefined ? this.ofChoice(instruction, choice) : this.at(at);
  }

  private ofChoice({ statement }: Instruction, choice: number): number | undefined {
    const node = this.menus.get(statement);
    const own = this.ofNode.get(node?.id ?? "");
    if (statement.kind !== "menu" || !node || own === undefined) return undefined;
    const clause = statement.choices[choice];
    const { section, offset } = this.goal;
    if (
      clause &&
      node.section.id === section &&
      clause.span.start <= offset &&
      offset < clause.span.blockEnd
    )
      return 0;
    const edges = (this.flow.outgoing.get(node.id) ?? []).filter(
      ({ port }) => port.clause === clause,
    );
    return (
      1 + Math.min(own + DETOUR, ...edges.map(({ target }) => this.ofNode.get(target) ?? Infinity))
    );
  }
}
