import { Check, Ellipsis, Pencil, Play, RotateCcw, Trash2 } from "lucide-react";
import { useEffect, useRef } from "react";
import {
  type Anchor,
  type Comments,
  type Message,
  placeOf,
  proseValue,
  withoutTags,
} from "../../graph-model/index.ts";
import { LONGEST_QUOTE } from "../../merge/index.ts";
import { Avatar, authorIn } from "../presence/index.ts";
import { playBookmark } from "../preview/index.ts";
import { useSession } from "../session/index.ts";
import { Button, confirm, IconButton, Menu, Time } from "../ui/index.ts";
import { attempt, reveal } from "../workspace/index.ts";
import { Composer } from "./composer.tsx";
import { setDraft, useDrafts } from "./drafts.ts";
import { type PlacedThread, useThreads } from "./threads.ts";

/** The words of a line of dialogue or a choice, and otherwise its code. */
function wordsOf(code: string): string {
  const [, words] = /^(?:[\p{L}_][^"]*?\s)?"((?:\\.|[^"\\])+)"/u.exec(code) ?? [];
  const isStage = /^(play|queue|voice|show|scene|define|default|if|elif)\s/.test(code);
  return words && !isStage ? withoutTags(proseValue(words)) : code;
}

/** The words that a thread is about, and how the line reads `now` if it has been reworded. */
export function Quote({ on, code, now = code }: { on: Anchor["on"]; code: string; now?: string }) {
  if (on !== "line") return null;
  const isReworded = wordsOf(now.slice(0, LONGEST_QUOTE)) !== wordsOf(code);
  return (
    <>
      <q>{wordsOf(code)}</q>
      {isReworded && <span className="thread-now">Now: {wordsOf(now)}</span>}
    </>
  );
}

function MessageView({ message, comments }: { message: Message; comments: Comments }) {
  const session = useSession();
  const { role, info, canComment } = session;
  const { play } = message;
  const isMine = message.author.id === info.person;
  const isEditing = useDrafts(({ texts }) => message.id in texts);
  const remove = async (): Promise<void> => {
    if (await confirm({ title: "Delete this comment?", action: "Delete", danger: true }))
      comments.remove(message);
  };
  const items = [
    isMine && { label: "Edit", icon: Pencil, run: () => setDraft(message.id, message.text) },
    { label: "Delete", icon: Trash2, danger: true, run: remove },
  ];
  return (
    <li>
      <div className="row">
        <Avatar {...message.author} />
        <strong className="truncate">{message.author.name}</strong>
        <span className="thread-time muted">
          <Time at={message.time} />
          {message.edited && ", edited"}
        </span>
        {canComment && (isMine || role === "owner") && (
          <Menu
            align="end"
            items={items}
            trigger={<IconButton size="small" icon={Ellipsis} label="Actions for this comment" />}
          />
        )}
      </div>
      {isEditing ? (
        <Composer
          label="Your comment"
          action="Save"
          draft={message.id}
          isOpened
          onSend={(text) => comments.edit(message, text)}
        />
      ) : (
        <p>{message.text}</p>
      )}
      {play && (
        <p>
          <Button
            size="small"
            icon={Play}
            onClick={() => attempt(() => playBookmark(session, play))}
          >
            Play their route
          </Button>
        </p>
      )}
    </li>
  );
}

export function ThreadCard({ thread, comments }: { thread: PlacedThread; comments: Comments }) {
  const session = useSession();
  const { live, canComment } = session;
  const { id, anchor, place, node, resolvedBy } = thread;
  const isSelected = useThreads(({ selected }) => selected === id);
  const hasDraft = useDrafts(({ texts }) => Boolean(texts[id]));
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isSelected) card.current?.scrollIntoView({ block: "nearest" });
  }, [isSelected]);
  const title = place
    ? (node?.owner ?? node?.title ?? place.section.file)
    : `Deleted ${anchor.on === "line" ? "line" : anchor.quote.replace(/:$/, "")}`;
  const show = (): void => {
    useThreads.setState({ selected: id });
    if (place) reveal(placeOf(live.story, place.section, place.line));
  };
  return (
    <article
      ref={card}
      className="thread"
      aria-label={`Thread on ${title}`}
      data-selected={isSelected}
    >
      <header>
        <button type="button" className="thread-place ui-clickable grow" onClick={show}>
          <strong className="truncate">{title}</strong>
          <Quote on={anchor.on} code={anchor.quote} now={place?.code} />
        </button>
        {canComment && (
          <IconButton
            size="small"
            icon={resolvedBy ? RotateCcw : Check}
            label={resolvedBy ? "Reopen" : "Resolve"}
            onClick={() =>
              attempt(() => comments.resolve(id, resolvedBy ? null : authorIn(session)))
            }
          />
        )}
      </header>
      <ol>
        {thread.messages.map((message) => (
          <MessageView key={message.id} message={message} comments={comments} />
        ))}
      </ol>
      {resolvedBy && <p className="muted">Resolved by {resolvedBy.name}</p>}
      {(canComment || hasDraft) && (
        <Composer
          label="Reply"
          action="Send"
          draft={id}
          onSend={(text) => comments.reply(id, authorIn(session), text)}
        />
      )}
    </article>
  );
}
