import { SPECIAL_LABELS } from "../../engine-api/index.ts";
import type { FlowGraph } from "../../flow/types.ts";
import { wordsOfName } from "../short-names.ts";
import type { Scene } from "./types.ts";

const MOST_COMPUTING = 50;

/**
 * Many games pick a label from a list. A label that nothing names is taken to be picked by the only
 * scene that computes a target, or else by the one whose name and file are most like its own.
 */
export function guessComputed(
  flow: FlowGraph,
  all: readonly Scene[],
  reached: ReadonlySet<string>,
): void {
  const pickers = all
    .filter(({ id, computes }) => computes && reached.has(id))
    .map((scene) => ({ scene, words: wordsOfName(scene.name) }));
  if (pickers.length === 0 || pickers.length > MOST_COMPUTING) return;
  for (const { id, name, file, isScreen } of all) {
    if (isScreen || reached.has(id) || flow.incoming.has(id) || SPECIAL_LABELS.has(name)) continue;
    const own = wordsOfName(name);
    let best = { scene: pickers.length === 1 ? pickers[0]?.scene : undefined, likeness: 0 };
    for (const { scene, words } of pickers) {
      const shared = own.findIndex((word) => !words.includes(word));
      const likeness = (shared < 0 ? own.length : shared) + (scene.file === file ? 0.5 : 0);
      if (likeness > best.likeness) best = { scene, likeness };
    }
    best.scene?.ways.push({ to: id, kind: "guess" });
  }
}
