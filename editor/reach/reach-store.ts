import { create } from "zustand";
import type { Target } from "../../analysis/index.ts";
import type { FlowNode } from "../../graph-model/index.ts";
import { openPanel } from "../workspace/index.ts";

export const ASK = "What can be true here?";

/** The line that the panel speaks of. It stays while the writer follows the panel's links. */
export const useReach = create<{ target: Target | null }>(() => ({ target: null }));

export function askAbout(target: Target): void {
  useReach.setState({ target });
  openPanel("reach");
}

function lineOf({ kind, statement, ports }: FlowNode): number | undefined {
  const isWritten = kind === "label" || kind === "menu" || kind === "branch" || kind === "passage";
  return isWritten ? (statement ?? ports[0]?.lines[0] ?? ports[0]?.exit)?.span.line : undefined;
}

export const canAskAbout = (node: FlowNode): boolean => lineOf(node) !== undefined;

export const askAboutNode = (node: FlowNode): void =>
  askAbout({ section: node.section.id, line: lineOf(node) ?? 0 });
