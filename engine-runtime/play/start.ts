import { type FlowGraph, nodeAt } from "../../graph-model/index.ts";
import { namedStates } from "../../language/index.ts";
import type { Lasting } from "../machine/events.ts";
import type { Checkpoint, Interpreter } from "../machine/interpreter.ts";
import type { Instruction } from "../program/compile.ts";
import type { Program } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";

export interface Start {
  readonly seed: number;
  readonly language: string | null;
  /**
   * `title` is the splash screen and main menu, to which each ending leads back. With `title once`
   * an ending is the end. A spot is entered directly, with the variables' defaults.
   */
  readonly at: "start" | "title" | "title once" | SourceLocation;
  /** What earlier playthroughs have left. */
  readonly lasting?: Lasting;
  /** The name of a `state` comment, whose values a spot is entered with. */
  readonly state?: string;
}

const SCENE_SETUP = new Set(["scene", "show", "hide", "camera", "audio"]);
const MAX_LABELS_BACK = 30;

function indentOf(instruction?: Instruction): number {
  const statement = instruction?.statement;
  if (!statement || statement.kind === "label") return Infinity;
  return statement.span.start - statement.span.lineStart;
}

/**
 * The statements that set the stage for a spot, from the nearest `scene` that comes before it on
 * the map.
 */
function sceneSetupFor(program: Program, flow: FlowGraph, target: SourceLocation): Instruction[] {
  const found: Instruction[] = [];
  const passed = new Set<string>();
  for (let spot: SourceLocation | null = target; spot && passed.size < MAX_LABELS_BACK; ) {
    const at = program.atLocation(spot);
    if (!at) break;
    passed.add(spot.section);
    let indent = indentOf(at.code.instructions[at.index]);
    for (const instruction of at.code.instructions.slice(0, at.index).reverse()) {
      // A statement that is indented further is in a choice or a branch that may not have been
      // taken.
      if (indentOf(instruction) > indent) continue;
      indent = indentOf(instruction);
      if (SCENE_SETUP.has(instruction.statement.kind)) found.unshift(instruction);
      if (instruction.operation?.[0] === "scene") return found;
    }
    const { section } = at.code;
    const entrance = nodeAt(flow, { section, line: at.code.instructions[0]?.line ?? 0 });
    const sources = (flow.incoming.get(entrance?.id ?? "") ?? []).map(({ port, site, kind }) => ({
      section: flow.nodes.get(port.node)?.section.id ?? "",
      line: kind === "fallthrough" ? Infinity : site.line,
    }));
    spot = sources.find((source) => !passed.has(source.section)) ?? null;
  }
  return found;
}

export function newGame(
  interpreter: Interpreter,
  flow: () => FlowGraph,
  { seed, language, at, lasting, state }: Start,
): Checkpoint {
  const { program } = interpreter;
  if (typeof at === "string") {
    return interpreter.newGame(
      seed,
      language,
      program.label(at === "start" ? "start" : "_start"),
      at === "title",
      lasting,
    );
  }
  const bare = interpreter.newGame(seed, language, program.atLocation(at), false, lasting);
  const named = state && namedStates(program.story).find(({ name }) => name === state);
  if (named) {
    const { section, line } = named.directive;
    interpreter.runAside(named.code, { section: section.id, line });
  }
  interpreter.perform(sceneSetupFor(program, flow(), at));
  interpreter.forget([bare]);
  return interpreter.save();
}
