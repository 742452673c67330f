import { Move, TextCursor } from "lucide-react";
import { useEffect } from "react";
import { create } from "zustand";
import { SpriteHandles, statementAt } from "../directing/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { IconButton } from "../ui/index.ts";
import { openNode, useCaretLine, useView } from "../workspace/index.ts";
import { readStored, writeStored } from "./browser-storage.ts";
import type { Player } from "./player.ts";
import { usePreview } from "./preview-store.ts";
import { nodeAtLocation } from "./route-overlay.ts";

const FOLLOWS_KEY = "follows-caret";
/** A caret that is only passing through a line does not move the stage. */
const REST_MS = 300;

const useDirecting = create(() => ({
  follows: readStored(FOLLOWS_KEY) !== false,
  isPlacing: false,
}));

const isWriting = (): boolean => document.activeElement?.closest(".cm-content") != null;

function followCaret({ live }: ProjectSession, player: Player): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const show = (): void => {
    const caret = useCaretLine.getState();
    const found = caret && isWriting() && statementAt(live.story, caret);
    if (!found || !useDirecting.getState().follows) return;
    const spot = usePreview.getState().status?.spot;
    if (spot && statementAt(live.story, spot)?.statement === found.statement) return;
    player.playFrom({ section: found.section.id, line: found.statement.span.line }, false);
  };
  const stopCaret = useCaretLine.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(show, REST_MS);
  });
  const stopPlay = usePreview.subscribe(({ status }, { status: old }) => {
    const section = status?.spot?.section;
    if (!section || section === old?.spot?.section || isWriting()) return;
    // A play that starts from a card leaves that card open. One from a bookmark opens its own.
    if (!old && status.route) return;
    const node = nodeAtLocation(live, status.spot);
    const isOpen = useView.getState().openSection === section;
    if (node && !isOpen && useDirecting.getState().follows) openNode(node, { show: false });
  });
  return () => {
    clearTimeout(timer);
    stopCaret();
    stopPlay();
  };
}

/** Ties the stage to the screenplay for as long as the preview is open. */
export function Directing({ player }: { player: Player }) {
  const session = useSession();
  const status = usePreview((state) => state.status);
  const isPlacing = useDirecting((state) => state.isPlacing);
  useEffect(() => followCaret(session, player), [session, player]);
  useEffect(() => () => useDirecting.setState({ isPlacing: false }), []);
  return isPlacing && session.canEdit && status && player.stage ? (
    <SpriteHandles stage={player.stage} status={status} />
  ) : null;
}

export function DirectingButtons() {
  const { canEdit } = useSession();
  const { follows, isPlacing } = useDirecting();
  return (
    <>
      <IconButton
        size="small"
        icon={TextCursor}
        label="Keep the stage and the screenplay together"
        pressed={follows}
        onClick={() => {
          writeStored(FOLLOWS_KEY, !follows);
          useDirecting.setState({ follows: !follows });
        }}
      />
      {canEdit && (
        <IconButton
          size="small"
          icon={Move}
          label="Place sprites"
          pressed={isPlacing}
          onClick={() => useDirecting.setState({ isPlacing: !isPlacing })}
        />
      )}
    </>
  );
}
