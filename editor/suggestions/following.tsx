import { useEffect, useState } from "react";
import {
  type Anchor,
  Comments,
  groupBy,
  memoized,
  nodeAt,
  type ParsedSection,
  Suggestions,
} from "../../graph-model/index.ts";
import { locate, renewedAnchor } from "../comments/index.ts";
import { authorIn } from "../presence/index.ts";
import { playVersion } from "../preview/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { counted, toastError } from "../ui/index.ts";
import {
  focusWriting,
  type LineMark,
  type NodeMark,
  setLineMarks,
  setOverlay,
  useScreenplayAdditions,
} from "../workspace/index.ts";
import { accept, reject } from "./deciding.ts";
import { type Placed, place } from "./placing.ts";
import { playedVersion } from "./played-version.ts";
import { standInFor } from "./stand-in.ts";
import { isOpen, showSuggestion, useSuggestions } from "./store.ts";
import { trackedIn } from "./tracking.ts";
import { summaryOf, warningOf } from "./wording.ts";
import { WorkingCopy } from "./working-copy.ts";

const SETTLE_MS = 120;
const RENEW_AFTER_MS = 800;

function mark(session: ProjectSession, open: readonly Placed[]): void {
  const lines = open.flatMap((one): LineMark[] => {
    const { id, edit, author } = one;
    if (!edit) return [];
    const warning = warningOf(one);
    const decisions = [
      { label: "Accept", run: () => accept(session, one) },
      { label: "Reject", run: () => reject(session, [id]) },
    ];
    const actions = [
      ...(session.canEdit && !warning ? decisions : []),
      { label: "Open the suggestion", run: () => showSuggestion(id) },
    ];
    const message = `${author.name} suggests: ${summaryOf(one.change)}. ${warning ?? ""}`.trim();
    return [
      {
        section: edit.target.section.id,
        line: edit.target.line,
        tone: "comment",
        message,
        actions,
      },
    ];
  });
  const nodes = new Map<string, NodeMark>();
  for (const [node, { length }] of groupBy(
    open,
    ({ edit }) => edit && nodeAt(session.live.flow, edit.target)?.id,
  )) {
    const text = counted(length, "suggestion");
    if (node) nodes.set(node, { badge: { text, title: text, tone: "green" } });
  }
  setLineMarks("suggestions", lines);
  setOverlay("suggestions", { nodes });
}

/** As for comments: the record of moved lines expires, and a line's neighbours change. */
function renewAnchors({ live, comments, canComment, saveState }: ProjectSession): void {
  if (!canComment || saveState.hasRefusedEdits || !new Comments(comments).isWritable) return;
  const suggestions = new Suggestions(comments);
  const renewed = (anchor: Anchor | null): Anchor | null => {
    const found = anchor && locate(live, anchor);
    return anchor && found && renewedAnchor(live, anchor, found);
  };
  for (const { id, anchor, next, decision } of suggestions.all()) {
    const moved = decision ? null : { anchor: renewed(anchor), next: renewed(next) };
    if (moved?.anchor || moved?.next)
      suggestions.move(id, { ...moved, anchor: moved.anchor ?? anchor });
  }
}

/** Keeps each suggestion on its line, and marks it there and on the map. */
function usePlacing(session: ProjectSession): void {
  const { live, comments, canEdit } = session;
  useEffect(() => {
    const suggestions = new Suggestions(comments);
    let timer: number | undefined;
    let renewTimer: number | undefined;
    const update = (): void => {
      timer = undefined;
      const all = suggestions
        .all()
        .map(
          (one): Placed =>
            one.decision ? { ...one, edit: null, fit: "done", code: null } : place(live, one),
        );
      if (all.length + useSuggestions.getState().all.length === 0) return;
      useSuggestions.setState({ all });
      mark(session, all.filter(isOpen));
    };
    const updateSoon = (): void => {
      timer ??= window.setTimeout(update, SETTLE_MS);
    };
    update();
    comments.on("update", updateSoon);
    const stop = live.subscribe(() => {
      updateSoon();
      clearTimeout(renewTimer);
      renewTimer = window.setTimeout(() => renewAnchors(session), RENEW_AFTER_MS);
    });
    return () => {
      stop();
      comments.off("update", updateSoon);
      clearTimeout(timer);
      clearTimeout(renewTimer);
      setLineMarks("suggestions", []);
    };
  }, [session, canEdit]);
}

function useWorkingCopy(session: ProjectSession): WorkingCopy | null {
  const isWanted = useSuggestions((view) => view.isSuggesting) && session.canComment;
  const [copy, setCopy] = useState<WorkingCopy | null>(null);
  useEffect(() => {
    if (!isWanted) return;
    const made = new WorkingCopy(
      session.live,
      session.comments,
      () => authorIn(session),
      toastError,
    );
    setCopy(made);
    useScreenplayAdditions.setState({ standIn: standInFor(session, made) });
    focusWriting();
    return () => {
      setCopy(null);
      useScreenplayAdditions.setState({ standIn: null });
      made.close();
    };
  }, [session, isWanted]);
  return copy;
}

export default function Following() {
  const session = useSession();
  const all = useSuggestions((view) => view.all);
  const arePlayed = useSuggestions((view) => view.arePlayed);
  const copy = useWorkingCopy(session);
  usePlacing(session);
  useEffect(() => {
    const open = all.filter(isOpen);
    const own = copy && { copy, author: authorIn(session) };
    const changesIn = memoized((section: ParsedSection) =>
      trackedIn(session.live, open, own, section),
    );
    useScreenplayAdditions.setState({ changesIn: own || open.length > 0 ? changesIn : null });
  }, [session, all, copy]);
  useEffect(
    () => playVersion(arePlayed ? playedVersion(session) : null),
    [session, all, arePlayed],
  );
  return null;
}
