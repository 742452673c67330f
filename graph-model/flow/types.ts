import type { Branch, Choice, Statement } from "../statements.ts";
import type { ParsedSection } from "../story.ts";

/** `next` joins the parts of one label, as from its lines to its menu. */
export type EdgeKind = "jump" | "call" | "fallthrough" | "screen" | "python" | "next";

export interface Site {
  readonly section: ParsedSection;
  readonly line: number;
}

/** One way out of a node: the end of its lines, a choice, a branch or a screen's action. */
export interface Port {
  readonly id: string;
  readonly node: string;
  readonly caption: string;
  readonly role: "end" | "choice" | "branch" | "otherwise" | "action";
  /** The choice or branch whose block this port runs through. */
  readonly clause: Choice | Branch | null;
  /** The statements that play between the node and the way out. */
  readonly lines: Statement[];
  /** The statement that leaves from here and from no other port. */
  exit: Statement | null;
  /** Set when the story stops here, or goes back to its caller. */
  stop: "return" | "quit" | null;
}

export interface FlowNode {
  /** Stable while its section lives, so it keys stored positions. */
  readonly id: string;
  /**
   * A `passage` is the lines that follow a menu or branch. The last three stand in for a target.
   */
  readonly kind:
    | "label"
    | "menu"
    | "branch"
    | "passage"
    | "screen"
    | "missing"
    | "computed"
    | "engine";
  /** The label that this node defines. */
  readonly name: string | null;
  readonly title: string;
  /** The label under which it is written. */
  readonly owner: string | null;
  readonly section: ParsedSection;
  readonly statement: Statement | null;
  readonly ports: Port[];
  /** It follows a jump or return, with no label to get in by. */
  readonly unreachable: boolean;
}

export interface FlowEdge {
  readonly port: Port;
  readonly target: string;
  /** The label that it names, if it names one. */
  readonly label: string | null;
  /** The label that it leads to, where `config.label_overrides` has a say in that. */
  readonly override?: string | undefined;
  readonly kind: EdgeKind;
  /** Whether control comes back afterwards. */
  readonly returns: boolean;
  /** Where it is made. */
  readonly site: Site;
  /**
   * For an edge of a screen or of Python, every line that spells its target. Several buttons can
   * share one edge.
   */
  readonly namedAt?: readonly Site[];
  readonly statement: Statement | null;
}

export interface FlowGraph {
  readonly nodes: ReadonlyMap<string, FlowNode>;
  readonly edges: readonly FlowEdge[];
  readonly outgoing: ReadonlyMap<string, readonly FlowEdge[]>;
  readonly incoming: ReadonlyMap<string, readonly FlowEdge[]>;
  /** The node that holds each label. */
  readonly labels: ReadonlyMap<string, FlowNode>;
  /** The ports from which control runs past the end of each section. */
  readonly runsPast: ReadonlyMap<string, readonly Port[]>;
  /** Ports at which a playthrough from `start` is over. */
  readonly endings: ReadonlySet<Port>;
  /** By file, the titles that writers have given to chapters. */
  readonly chapters: ReadonlyMap<string, string>;
}

export function newPort(
  node: FlowNode,
  role: Port["role"],
  caption = "",
  clause: Port["clause"] = null,
): Port {
  const port: Port = {
    id: `p${node.ports.length}`,
    node: node.id,
    caption,
    role,
    clause,
    lines: [],
    exit: null,
    stop: null,
  };
  node.ports.push(port);
  return port;
}
