import { type FlowGraph, nodeAt } from "../../graph-model/index.ts";
import type { Checkpoint, Interpreter } from "../machine/interpreter.ts";
import type { Instruction } from "../program/compile.ts";
import type { Program, Spot } from "../program/program.ts";

export interface Start {
  readonly seed: number;
  readonly language: string | null;
  /** `title` is the splash screen and main menu. A spot is entered directly, with the variables' defaults. */
  readonly at: "start" | "title" | Spot;
}

const DRESSING = new Set(["scene", "show", "hide", "camera", "audio"]);
const MOST_LABELS_BACK = 30;

function depthOf(instruction?: Instruction): number {
  const own = instruction?.statement;
  return own && own.kind !== "label" ? own.span.start - own.span.lineStart : Infinity;
}

/** The statements that set the stage for a spot, from the nearest `scene` that comes before it on the map. */
function dressingFor(program: Program, flow: FlowGraph, target: Spot): Instruction[] {
  const found: Instruction[] = [];
  const passed = new Set<string>();
  for (let spot: Spot | null = target; spot && passed.size < MOST_LABELS_BACK; ) {
    const at = program.atSpot(spot);
    if (!at) break;
    passed.add(spot.section);
    let depth = depthOf(at.code.instructions[at.index]);
    for (const instruction of at.code.instructions.slice(0, at.index).reverse()) {
      // What stands deeper is in a choice or a branch that may not have been taken.
      if (depthOf(instruction) > depth) continue;
      depth = depthOf(instruction);
      if (DRESSING.has(instruction.statement.kind)) found.unshift(instruction);
      if (instruction.operation?.startsWith('["scene"')) return found;
    }
    const { section } = at.code;
    const entrance = nodeAt(flow, { section, line: at.code.instructions[0]?.line ?? 0 });
    const ways = (flow.incoming.get(entrance?.id ?? "") ?? []).map(({ port, site, kind }) => ({
      section: flow.nodes.get(port.node)?.section.id ?? "",
      line: kind === "fallthrough" ? Infinity : site.line,
    }));
    spot = ways.find((way) => !passed.has(way.section)) ?? null;
  }
  return found;
}

export function newGame(interpreter: Interpreter, flow: () => FlowGraph, { seed, language, at }: Start): Checkpoint {
  const { program } = interpreter;
  if (typeof at === "string") {
    return interpreter.newGame(seed, language, program.label(at === "title" ? "_start" : "start"), at === "title");
  }
  const bare = interpreter.newGame(seed, language, program.atSpot(at));
  interpreter.perform(dressingFor(program, flow(), at));
  interpreter.forget([bare]);
  return interpreter.save();
}
