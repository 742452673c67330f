import { useEffect } from "react";
import { Comments, groupBy } from "../../graph-model/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { counted } from "../ui/index.ts";
import { type LineMark, type NodeMark, setLineMarks, setOverlay } from "../workspace/index.ts";
import { locate, nodeOf, renewedAnchor } from "./anchors.ts";
import { type PlacedThread, showThread, useThreads } from "./threads.ts";

const SETTLE_MS = 120;
const RENEW_AFTER_MS = 800;

function placeThreads({ live }: ProjectSession, comments: Comments): PlacedThread[] {
  const placed = comments.threads().map((thread) => {
    const place = locate(live, thread.anchor);
    return { ...thread, place, node: nodeOf(live, place) };
  });
  const order = new Map(
    placed.length > 1 ? [...live.story.sections.keys()].map((id, at) => [id, at]) : [],
  );
  const rank = ({ place }: PlacedThread): number =>
    order.get(place?.section.id ?? "") ?? order.size;
  return placed.sort((a, b) => rank(a) - rank(b) || (a.place?.line ?? 0) - (b.place?.line ?? 0));
}

/**
 * Pins threads again to where their lines are now, since the record of moved lines expires and a
 * line's neighbours change.
 */
function renewAnchors(session: ProjectSession, comments: Comments): void {
  if (!session.canComment || session.saveState.hasRefusedEdits || !comments.isWritable) return;
  for (const { id, anchor, place } of placeThreads(session, comments)) {
    const renewed = place && renewedAnchor(session.live, anchor, place);
    if (renewed) comments.move(id, renewed);
  }
}

function mark(threads: readonly PlacedThread[]): void {
  const open = threads.filter(({ resolvedBy }) => !resolvedBy);
  const lines = open.flatMap(({ id, place, messages: [first] }): LineMark[] => {
    if (!place || !first) return [];
    const actions = [{ label: "Open the thread", run: () => showThread(id) }];
    const message = `${first.author.name}: ${first.text}`;
    return [{ section: place.section.id, line: place.line, tone: "comment", message, actions }];
  });
  const nodes = new Map<string, NodeMark>();
  for (const [node, { length }] of groupBy(open, (thread) => thread.node?.id)) {
    if (node)
      nodes.set(node, {
        badge: {
          text: counted(length, "comment"),
          title: counted(length, "open thread"),
          tone: "yellow",
        },
      });
  }
  setLineMarks("comments", lines);
  setOverlay("comments", { nodes });
}

/** Keeps each thread on its text, and marks it on the map and beside its line. */
export function PlacingThreads() {
  const session = useSession();
  useEffect(() => {
    const { live } = session;
    const comments = new Comments(session.comments);
    let timer: number | undefined;
    const update = (): void => {
      timer = undefined;
      const threads = placeThreads(session, comments);
      if (threads.length + useThreads.getState().threads.length === 0) return;
      useThreads.setState({ threads });
      mark(threads);
    };
    let renewTimer: number | undefined;
    const renewSoon = (): void => {
      clearTimeout(renewTimer);
      renewTimer = window.setTimeout(() => renewAnchors(session, comments), RENEW_AFTER_MS);
    };
    renewAnchors(session, comments);
    update();
    session.comments.on("update", update);
    const stop = live.subscribe(() => {
      timer ??= window.setTimeout(update, SETTLE_MS);
      renewSoon();
    });
    return () => {
      stop();
      session.comments.off("update", update);
      clearTimeout(timer);
      clearTimeout(renewTimer);
      setLineMarks("comments", []);
      useThreads.setState(useThreads.getInitialState());
    };
  }, [session]);
  return null;
}
