import { Check, Ellipsis, Pencil, RotateCcw, Trash2 } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { type Anchor, type Comments, type Message, placeOf, proseValue, withoutTags } from "../../graph-model/index.ts";
import { Avatar } from "../presence/avatar.tsx";
import { useSession } from "../session/index.ts";
import { confirm, IconButton, Menu, Time } from "../ui/index.ts";
import { attempt, reveal } from "../workspace/index.ts";
import { Composer } from "./composer.tsx";
import { authorIn, type PlacedThread, useThreads } from "./threads.ts";

/** The words of a line of dialogue or a choice, and otherwise its code. */
export function Quote({ on, code }: { on: Anchor["on"]; code: string }) {
  const [, words] = /^(?:[\p{L}_][^"]*?\s)?"((?:\\.|[^"\\])+)"/u.exec(code) ?? [];
  const isStage = /^(play|queue|voice|show|scene|define|default|if|elif)\s/.test(code);
  return on === "line" && <q>{words && !isStage ? withoutTags(proseValue(words)) : code}</q>;
}

function MessageView({ message, comments }: { message: Message; comments: Comments }) {
  const { role, info, canComment } = useSession();
  const isMine = message.author.id === info.person;
  const [isEditing, setEditing] = useState(false);
  const remove = async (): Promise<void> => {
    if (await confirm({ title: "Delete this comment?", action: "Delete", danger: true })) comments.remove(message);
  };
  const items = [
    isMine && { label: "Edit", icon: Pencil, run: () => setEditing(true) },
    { label: "Delete", icon: Trash2, danger: true, run: remove },
  ];
  const save = (text: string): void => {
    comments.edit(message, text);
    setEditing(false);
  };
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
          initial={message.text}
          onSend={save}
          onCancel={() => setEditing(false)}
        />
      ) : (
        <p>{message.text}</p>
      )}
    </li>
  );
}

export function ThreadCard({ thread, comments }: { thread: PlacedThread; comments: Comments }) {
  const session = useSession();
  const { live, canComment } = session;
  const { id, anchor, place, node, resolvedBy } = thread;
  const isSelected = useThreads(({ selected }) => selected === id);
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
    <article ref={card} className="thread" aria-label={`Thread on ${title}`} data-selected={isSelected}>
      <header>
        <button type="button" className="thread-place grow" onClick={show}>
          <strong className="truncate">{title}</strong>
          <Quote on={anchor.on} code={place?.code ?? anchor.quote} />
        </button>
        {canComment && (
          <IconButton
            size="small"
            icon={resolvedBy ? RotateCcw : Check}
            label={resolvedBy ? "Reopen" : "Resolve"}
            onClick={() => attempt(() => comments.resolve(id, resolvedBy ? null : authorIn(session)))}
          />
        )}
      </header>
      <ol>
        {thread.messages.map((message) => (
          <MessageView key={message.id} message={message} comments={comments} />
        ))}
      </ol>
      {resolvedBy && <p className="muted">Resolved by {resolvedBy.name}</p>}
      {canComment && (
        <Composer label="Reply" action="Send" onSend={(text) => comments.reply(id, authorIn(session), text)} />
      )}
    </article>
  );
}
