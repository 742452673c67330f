import { useState } from "react";
import {
  type Draft,
  deleteNodes,
  deleteNotes,
  type Inbound,
  risksOf,
} from "../../../codegen/index.ts";
import {
  type FlowEdge,
  type FlowGraph,
  type FlowNode,
  summaryOf,
  UserError,
  withoutTags,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { Button, Checkbox, counted, Dialog, Notice, RiskList, showDialog } from "../../ui/index.ts";
import { edgeId, select, toastWithUndo, useView } from "../../workspace/index.ts";
import { selectedNodes } from "./lookup.ts";

const MOST_LISTED = 8;
const VERBS = {
  jump: "jumps to",
  call: "calls",
  fallthrough: "runs on into",
  screen: "has a button to",
  python: "goes by Python to",
  next: "",
};

/** The edges that would be left with nowhere to go. */
function incomingEdges(flow: FlowGraph, nodes: readonly FlowNode[]): FlowEdge[] {
  const goes = (node: FlowNode | undefined): boolean =>
    nodes.some(({ section, statement, id }) => {
      const start = node?.statement?.span.start ?? -1;
      const holds = statement && statement.span.start <= start && start < statement.span.blockEnd;
      return node?.id === id || (node?.section === section && holds);
    });
  return flow.edges.filter(({ kind, target, port }) => {
    return kind !== "next" && goes(flow.nodes.get(target)) && !goes(flow.nodes.get(port.node));
  });
}

function describe(flow: FlowGraph, { port, kind, label }: FlowEdge): string {
  const source = flow.nodes.get(port.node);
  const choice = port.role === "choice" ? ` (“${withoutTags(port.caption)}”)` : "";
  return `${source?.owner ?? source?.title}${choice} ${VERBS[kind]} ${label}`;
}

interface WarningProps {
  what: string;
  flow: FlowGraph;
  edges: readonly FlowEdge[];
  /** What else could go wrong, if the ways there become endings. */
  risks: readonly string[];
  close: (inbound?: Inbound) => void;
}

function Warning({ what, flow, edges, risks, close }: WarningProps) {
  const [keep, setKeep] = useState(false);
  const listed = new Map(edges.map((edge) => [edgeId(edge), edge]));
  const isCode = edges.some(({ kind }) => kind === "screen" || kind === "python");
  return (
    <Dialog
      title={`Delete ${what}?`}
      description={listed.size > 0 && `${counted(listed.size, "way leads", "ways lead")} there:`}
      onClose={() => close()}
      onSubmit={() => close(keep ? "keep" : "end")}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button type="submit" variant="danger">
            Delete
          </Button>
        </>
      }
    >
      {listed.size > 0 && (
        <>
          <ul className="map-ways-in">
            {[...listed].slice(0, MOST_LISTED).map(([id, edge]) => (
              <li key={id}>{describe(flow, edge)}</li>
            ))}
            {listed.size > MOST_LISTED && <li>and {listed.size - MOST_LISTED} more</li>}
          </ul>
          <p className="muted">
            {keep
              ? "They will show as missing targets."
              : "Each jump will become an ending, and each call will go."}
            {isCode && " Screens and Python are left as they are."}
          </p>
          <Checkbox label="Keep them, to connect later" checked={keep} onChange={setKeep} />
        </>
      )}
      {risks.length > 0 && (
        <Notice tone="warning">
          <RiskList reasons={risks} />
        </Notice>
      )}
    </Dialog>
  );
}

export async function deleteSelection(session: ProjectSession): Promise<void> {
  const { flow } = session.live;
  const notes = useView.getState().selected.filter((id) => session.project.notes.has(id));
  const nodes = selectedNodes(session).filter(
    ({ statement, kind }) => statement && kind !== "screen",
  );
  const [first] = nodes;
  if (!first && notes.length === 0)
    throw new UserError("This card only shows where an edge leads. Change that edge instead.");
  const count = nodes.length + notes.length;
  const what =
    count > 1 ? counted(count, "card") : first ? `“${summaryOf(first).title}”` : "the note";
  const edges = incomingEdges(flow, nodes);
  const command =
    (inbound: Inbound) =>
    (draft: Draft): void => {
      if (inbound === "keep") draft.accept("missing label");
      deleteNodes(
        draft,
        nodes.flatMap(({ id }) => draft.flow.nodes.get(id) ?? []),
        inbound,
      );
      deleteNotes(draft, notes);
    };
  const risks = risksOf(session.live, command("end"));
  const inbound =
    edges.length + risks.length === 0
      ? "end"
      : await showDialog<Inbound>((close) => <Warning {...{ what, flow, edges, risks, close }} />);
  if (!inbound) return;
  session.accepting(risks, () => session.run(command(inbound)));
  select([]);
  document.querySelector<HTMLElement>(".map")?.focus();
  toastWithUndo(session, `Deleted ${what}.`, { label: "Bring back" });
}
