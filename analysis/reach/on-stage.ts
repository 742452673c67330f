// Which images are showing at a line, found by going backwards from it.
import { compareText, type ImageSpec, type Statement } from "../../graph-model/index.ts";
import type { Node } from "./model/graph.ts";
import { type Game, nodesAt, solverOf, type Target } from "./reasoner.ts";
import type { Solver } from "./solve/solver.ts";

export interface OnStage {
  /** As the `show` or `scene` statements that put it there name it. */
  readonly names: readonly string[];
  readonly tag: string;
  /** It is there on every way to the line. */
  readonly isAlways: boolean;
}

export interface Stage {
  readonly images: readonly OnStage[];
  /** Python or a screen's jump comes after the last `scene`, and may have changed the stage. */
  readonly isUncertain: boolean;
}

const isMaster = (layer: string | null): boolean => layer === null || layer === "master";
const tagOf = ({ alias, name, expression }: ImageSpec): string =>
  alias ?? expression ?? name[0] ?? "";

const clears = (statement: Statement): boolean =>
  statement.kind === "scene" && isMaster(statement.layer ?? statement.image?.layer ?? null);

function imageOf(statement: Statement): ImageSpec | null {
  const { kind } = statement;
  const image = kind === "show" || kind === "hide" || kind === "scene" ? statement.image : null;
  const layer = (kind === "scene" && statement.layer) || (image?.layer ?? null);
  return isMaster(layer) ? image : null;
}

/** On each way back, visits statements until `stops` holds. Says where the ways ran out. */
function goBack(
  solver: Solver,
  targets: readonly Node[],
  line: number,
  stops: (statement: Statement) => boolean,
): Node[] {
  const open = (node: Node): Node[] =>
    node.previous.filter((before) =>
      before.next.some((to, edge) => to === node && solver.bounds.isOpen(before, edge)),
    );
  const passed = targets.filter(
    ({ step }) => !step.statements.filter(({ span }) => span.line < line).findLast(stops),
  );
  const seen = new Set<Node>();
  for (const node of passed)
    for (const before of open(node)) {
      if (seen.has(before)) continue;
      seen.add(before);
      if (!before.step.statements.findLast(stops)) passed.push(before);
    }
  return passed;
}

export function onStageAt(game: Game, target: Target): Stage {
  const solver = solverOf(game);
  const nodes = (nodesAt(solver.model, target) ?? []).filter((node) => solver.bounds.at(node));
  const tags = new Set<string>();
  let isUncertain = false;
  const sinceScene = goBack(solver, nodes, target.line, (statement) => {
    const image = imageOf(statement);
    if (image) tags.add(tagOf(image));
    isUncertain ||=
      statement.kind === "pythonLine" && /renpy\.(show|hide|scene)\b/.test(statement.code);
    return clears(statement);
  });
  const { interruption } = solver.model.graph;
  isUncertain ||= sinceScene.some((node) => node.step.needsPython || node === interruption);
  const images = [...tags].sort(compareText).flatMap((tag): OnStage[] => {
    const names = new Set<string>();
    let isAlways = true;
    const passed = goBack(solver, nodes, target.line, (statement) => {
      const image = imageOf(statement);
      const isOwn = image !== null && tagOf(image) === tag;
      if (isOwn && statement.kind !== "hide") names.add(image.expression ?? image.name.join(" "));
      else if (isOwn || clears(statement)) isAlways = false;
      return isOwn || clears(statement);
    });
    isAlways &&= passed.every(({ previous }) => previous.length > 0);
    return names.size > 0 ? [{ tag, names: [...names].sort(compareText), isAlways }] : [];
  });
  return { images, isUncertain };
}
