import { pythonLines, stringValue } from "../python/index.ts";
import type { Block, Statement, StatementOf } from "../statements.ts";
import type { ParsedSection } from "../story.ts";
import { childBlocks, isDeclaration } from "../walk.ts";
import { certainExit, type Effect, effectsOfCode, effectsOfPython } from "./effects.ts";
import type { Departure, RoutineIndex } from "./routines.ts";
import type { Routine } from "./section-routines.ts";
import { type EdgeKind, type FlowNode, newPort, type Port, type Site } from "./types.ts";

export interface ScreenUse {
  readonly screen: Routine;
  readonly departures: readonly Departure[];
}

export type Destination = { node: string } | { label: string } | { computed: string } | ScreenUse;

/** An edge whose target may lie in another section. */
export interface Link {
  readonly port: Port;
  readonly to: Destination;
  readonly kind: EdgeKind;
  readonly returns: boolean;
  readonly site: Site;
  readonly namedAt?: Site[];
  readonly statement: Statement | null;
}

type Exit = Omit<Link, "port" | "statement">;

const MAY_LEAVE: ReadonlySet<Statement["kind"]> = new Set([
  "jump",
  "call",
  "pythonLine",
  "python",
  "useScreen",
]);
const NO_EXITS = { exits: [], leaves: false };

const isAlways = (condition: string | null): boolean => condition === null || condition === "True";

/**
 * The nodes of one section. It reads the statements in order while keeping `live`, the ports from
 * which control can have got this far, so an edge exists only where control can pass.
 */
export class SectionFlow {
  readonly nodes: FlowNode[] = [];
  readonly links: Link[] = [];
  /** Labels without a node of their own (`from` clauses), and the node that each lies in. */
  readonly innerLabels: [string, string][] = [];
  readonly entered = new Set<Routine>();
  /** The node that control enters from the section above. Null when it passes through. */
  readonly entry: FlowNode | null = null;
  live: Port[] = [];
  private owner: string | null = null;
  /** Set after a fork, so that the lines which follow it get a card. */
  private forked = false;
  private readonly counts = new Map<string, number>();
  private readonly deadNodes = new Set<string>();
  private readonly exits = new Map<Statement, { exits: Exit[]; leaves: boolean }>();

  constructor(
    private readonly section: ParsedSection,
    private readonly routines: RoutineIndex,
  ) {
    const first = section.statements.find((statement) => !isDeclaration(statement));
    this.readBlock(section.statements);
    this.live = this.reachable(this.live);
    this.entry = this.nodes.find((node) => node.statement === first && node.name !== null) ?? null;
  }

  private readBlock(block: Block): void {
    for (const statement of block) {
      const only = this.live.length === 1 && !this.forked ? this.live[0] : undefined;
      if (only && statement.kind === "say") only.lines.push(statement);
      else if (isDeclaration(statement)) this.readAside(statement);
      else if (statement.kind === "label") this.readLabel(statement);
      else if (statement.kind === "menu") this.readMenu(statement);
      else if (childBlocks(statement).some((child) => this.changesFlow(child)))
        this.readFork(statement);
      else this.readLine(statement);
    }
  }

  /** Labels inside an init or translate block can be jumped to, but nothing falls into them. */
  private readAside(statement: Statement): void {
    const { live, forked } = this;
    for (const block of childBlocks(statement)) {
      this.live = [];
      this.readBlock(block.filter((inner) => inner.kind === "label"));
    }
    this.live = live;
    this.forked = forked;
  }

  private readLabel(label: StatementOf<"label">): void {
    this.resume([newPort(this.enter("label", label, label.label.name, label.label.name), "end")]);
    this.readBlock(label.block);
  }

  private readMenu(menu: StatementOf<"menu">): void {
    const name = menu.label?.name ?? null;
    const node = this.enter("menu", menu, name ?? "Menu", name);
    const choices = menu.choices.filter((choice) => choice.block);
    const after = choices.flatMap((choice) =>
      this.through(newPort(node, "choice", choice.text.value, choice), choice.block),
    );
    // The engine skips a menu with nothing to offer.
    if (menu.set !== null || !choices.some((choice) => isAlways(choice.condition))) {
      after.push(newPort(node, "otherwise", "No choice left"));
    }
    this.resume(after, true);
  }

  private readFork(statement: Statement): void {
    if (statement.kind === "if") {
      const node = this.enter("branch", statement, "Condition");
      const after = statement.branches.flatMap((branch) =>
        this.through(
          newPort(node, "branch", branch.condition ?? "Otherwise", branch),
          branch.block,
        ),
      );
      if (!statement.branches.some((branch) => isAlways(branch.condition))) {
        after.push(newPort(node, "otherwise", "Otherwise"));
      }
      this.resume(after, true);
    } else if (statement.kind === "while") {
      const node = this.enter("branch", statement, "Loop");
      const body = newPort(node, "branch", statement.condition, statement);
      for (const port of this.through(body, statement.block)) this.link(port, node, statement);
      this.resume(
        isAlways(statement.condition) ? [] : [newPort(node, "otherwise", "Afterwards")],
        true,
      );
    } else if (statement.kind === "custom" && !statement.sequential) {
      const node = this.enter("branch", statement, statement.name);
      const after = statement.blocks.flatMap((block, index) =>
        this.through(newPort(node, "action", `Case ${index + 1}`), block),
      );
      this.resume(after, true);
    } else for (const block of childBlocks(statement)) this.readBlock(block);
  }

  private through(port: Port, block: Block | null): Port[] {
    this.resume([port]);
    this.readBlock(block ?? []);
    return this.live;
  }

  private resume(live: Port[], forked = false): void {
    this.live = live;
    this.forked = forked;
  }

  private readLine(statement: Statement): void {
    const { exits, leaves } = this.exitsOf(statement);
    const stop = statement.kind === "return" ? "return" : this.pythonStop(statement);
    const bare = statement.kind === "jump" || statement.kind === "return";
    if (this.live.length === 0 ? exits.length > 0 : this.forked && !bare) {
      this.resume([newPort(this.enter("passage", statement, this.owner ?? "Lines"), "end")]);
    }
    const [only] = this.live.length === 1 ? this.live : [];
    if (only && !bare) only.lines.push(statement);
    if (only && statement.kind === "call" && statement.from)
      this.innerLabels.push([statement.from.name, only.node]);
    for (const port of this.live) {
      for (const { to, kind, returns, site, namedAt } of exits)
        this.links.push({ port, to, kind, returns, site, namedAt, statement });
    }
    if (!leaves && !stop) return;
    for (const port of this.reachable(this.live)) port.stop = stop;
    if (only) only.exit = statement;
    this.resume([]);
  }

  private pythonStop(statement: Statement): Port["stop"] {
    return pythonExits(statement).find((exit) => exit !== "jump") ?? null;
  }

  private changesFlow(block: Block): boolean {
    return block.some((statement) => {
      if (statement.kind === "label" || statement.kind === "menu" || statement.kind === "return")
        return true;
      if (isDeclaration(statement)) return false;
      if (this.exitsOf(statement).exits.length > 0 || this.pythonStop(statement)) return true;
      return childBlocks(statement).some((child) => this.changesFlow(child));
    });
  }

  private exitsOf(statement: Statement): { exits: Exit[]; leaves: boolean } {
    if (!MAY_LEAVE.has(statement.kind)) return NO_EXITS;
    const found = this.exits.get(statement) ?? this.findExits(statement);
    this.exits.set(statement, found);
    return found;
  }

  private findExits(statement: Statement): { exits: Exit[]; leaves: boolean } {
    const site = { section: this.section, line: statement.span.line };
    if (statement.kind === "jump" || statement.kind === "call") {
      const { kind, target } = statement;
      const literal = "name" in target ? target.name : stringValue(target.expression);
      const label =
        "scope" in target && literal?.startsWith(".") ? `${target.scope}${literal}` : literal;
      const to =
        label === null && "expression" in target
          ? { computed: target.expression }
          : { label: label ?? "" };
      return { exits: [{ to, kind, returns: kind === "call", site }], leaves: kind === "jump" };
    }
    const exits: Exit[] = [];
    let waitsForever = false;
    for (const effect of effectsOf(statement)) {
      const { departures, entered, mayReturn } = this.routines.follow([effect], this.section);
      const real = departures.filter(({ expression }) => expression !== "None");
      const [screen] = effect.kind === "screen" ? entered : [];
      for (const routine of entered) this.entered.add(routine);
      if (screen && real.length > 0) {
        exits.push({ to: { screen, departures: real }, kind: "screen", returns: false, site });
        waitsForever = !mayReturn && !real.some(({ returns }) => returns);
        continue;
      }
      const kind = statement.kind === "useScreen" ? "screen" : "python";
      for (const { label, expression, returns, site, namedAt } of real) {
        exits.push({
          to: label === null ? { computed: expression } : { label },
          kind,
          returns,
          site,
          namedAt: [namedAt],
        });
      }
    }
    const callsScreen = statement.kind === "useScreen" && statement.action === "call";
    return {
      exits,
      leaves: (callsScreen && waitsForever) || pythonExits(statement).includes("jump"),
    };
  }

  private enter(
    kind: FlowNode["kind"],
    statement: Statement,
    title: string,
    name: string | null = null,
  ): FlowNode {
    const unreachable = name === null && this.reachable(this.live).length === 0;
    if (name !== null) this.owner = name;
    const id = this.nodeId(kind, name);
    const { owner, section } = this;
    const node: FlowNode = {
      id,
      kind,
      name,
      title,
      owner,
      section,
      statement,
      ports: [],
      unreachable,
    };
    if (unreachable) this.deadNodes.add(id);
    for (const port of unreachable ? this.live : this.reachable(this.live))
      this.link(port, node, statement);
    this.nodes.push(node);
    return node;
  }

  /** A section's first label takes the section's id, so that it keeps its place when renamed. */
  private nodeId(kind: FlowNode["kind"], name: string | null): string {
    const group = name === null ? kind : "label";
    const count = this.counts.get(group) ?? 0;
    this.counts.set(group, count + 1);
    return group === "label" && count === 0
      ? this.section.id
      : `${this.section.id}~${group}${count}`;
  }

  private link(port: Port, node: FlowNode, statement: Statement): void {
    const site = { section: this.section, line: statement.span.line };
    const kind = node.name === null ? "next" : "fallthrough";
    this.links.push({ port, to: { node: node.id }, kind, returns: false, site, statement: null });
  }

  private reachable(ports: Port[]): Port[] {
    return ports.filter((port) => !this.deadNodes.has(port.node));
  }
}

function pythonExits(statement: Statement): ReturnType<typeof certainExit>[] {
  if (statement.kind === "pythonLine") return [certainExit(statement.code)];
  return statement.kind === "python"
    ? statement.body.map((line) => certainExit(line.text)).filter(Boolean)
    : [];
}

function effectsOf(statement: Statement): Effect[] {
  const { line } = statement.span;
  if (statement.kind === "pythonLine") return effectsOfCode(statement.code, line);
  if (statement.kind === "python") return effectsOfPython(pythonLines(statement.body));
  if (statement.kind !== "useScreen" || statement.action === "hide") return [];
  const passed = statement.arguments ?? [];
  const target = statement.computed ? statement.screen : JSON.stringify(statement.screen);
  return [
    ...passed.flatMap(({ value }) => effectsOfCode(value, line, "run")),
    { kind: "screen", target, arguments: passed, line },
  ];
}
