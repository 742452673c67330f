import { MessageSquare, MessageSquarePlus } from "lucide-react";
import { useMemo } from "react";
import { type Anchor, Comments } from "../../graph-model/index.ts";
import { authorIn } from "../presence/index.ts";
import { useSession } from "../session/index.ts";
import { EmptyState, IconButton, PanelBody, PanelHeader, Tabs } from "../ui/index.ts";
import { useView } from "../workspace/index.ts";
import { anchorOn, locate, nodeOf } from "./anchors.ts";
import "./comments.css";
import { Composer } from "./composer.tsx";
import { NEW_THREAD, useDrafts } from "./drafts.ts";
import { Quote, ThreadCard } from "./thread-card.tsx";
import { startThread, useThreads } from "./threads.ts";

function NewThread({ anchor, comments }: { anchor: Anchor; comments: Comments }) {
  const session = useSession();
  const { live } = session;
  const node = nodeOf(live, locate(live, anchor));
  return (
    <article className="thread" aria-label="New thread" data-selected>
      <div className="thread-place">
        <strong className="truncate">{node?.owner ?? node?.title}</strong>
        <Quote on={anchor.on} code={anchor.quote} />
      </div>
      <Composer
        label="Your comment"
        action="Comment"
        draft={NEW_THREAD}
        isOpened
        onSend={(text) => {
          useThreads.setState({ selected: comments.start(anchor, authorIn(session), text) });
          useDrafts.setState({ starting: null });
        }}
        onCancel={() => useDrafts.setState({ starting: null })}
      />
    </article>
  );
}

export default function CommentsPanel() {
  const { live, canComment, comments: doc } = useSession();
  const comments = useMemo(() => new Comments(doc), [doc]);
  const { threads, tab } = useThreads();
  const starting = useDrafts((drafts) => drafts.starting);
  const openId = useView((view) => view.openId);
  const lists = {
    open: threads.filter(({ resolvedBy }) => !resolvedBy),
    resolved: threads.filter(({ resolvedBy }) => resolvedBy),
  };
  const tabs = [
    { id: "open", title: `Open (${lists.open.length})` },
    { id: "resolved", title: `Resolved (${lists.resolved.length})` },
  ] as const;
  const commentOnOpen = (): void => {
    const node = live.flow.nodes.get(openId ?? "");
    if (node) startThread(anchorOn(live, node));
  };
  const isStarting = starting && tab === "open";
  return (
    <>
      <PanelHeader title="Comments">
        {canComment && (
          <IconButton
            icon={MessageSquarePlus}
            label="Comment on the open card"
            disabled={!openId}
            onClick={commentOnOpen}
          />
        )}
      </PanelHeader>
      <Tabs
        label="Threads"
        tabs={tabs}
        value={tab}
        onChange={(chosen) => useThreads.setState({ tab: chosen })}
      >
        <PanelBody className="threads">
          {isStarting && <NewThread anchor={starting} comments={comments} />}
          {lists[tab].map((thread) => (
            <ThreadCard key={thread.id} thread={thread} comments={comments} />
          ))}
          {lists[tab].length === 0 && !isStarting && (
            <EmptyState icon={MessageSquare} title={`No ${tab} threads`}>
              {canComment
                ? "Comment from the menu of a card or a line. "
                : "Your link lets you read comments. "}
              Comments never reach the exported game.
            </EmptyState>
          )}
        </PanelBody>
      </Tabs>
    </>
  );
}

// They load together, so that a panel that works offline can also place a first thread.
export { PlacingThreads } from "./placing-threads.ts";
