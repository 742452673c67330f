import { Check, CircleCheck, FileQuestion, PenLine, StickyNote } from "lucide-react";
import { useMemo, useState } from "react";
import { type ToDo, toDosOf } from "../../analysis/index.ts";
import { addToDo, deleteComment } from "../../codegen/index.ts";
import { nameAsWords, planOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  Badge,
  EmptyState,
  IconButton,
  ListRow,
  PanelHeader,
  TextField,
  VirtualList,
} from "../ui/index.ts";
import { attempt, reveal, toastWithUndo, useView } from "../workspace/index.ts";
import { useOutline } from "./use-outline.ts";

const ICONS = { comment: StickyNote, unwritten: PenLine, missing: FileQuestion };

function wordingOf({ kind, text, scene }: ToDo): { title: string; detail: string } {
  if (kind === "unwritten")
    return { title: `Write ${scene}`, detail: text || "It has no lines yet." };
  if (kind === "missing")
    return { title: `Make the label ${text}`, detail: `${scene} leads to it.` };
  return { title: text.charAt(0).toUpperCase() + text.slice(1) || "To do", detail: scene };
}

function ToDoRow({ toDo }: { toDo: ToDo }) {
  const session = useSession();
  const { kind, comment } = toDo;
  const wording = wordingOf(toDo);
  const Icon = ICONS[kind];
  const finish = (): void => {
    if (comment) session.run((draft) => deleteComment(draft, comment));
    toastWithUndo(session, "Its comment is out of the script.");
  };
  return (
    <ListRow
      {...wording}
      wrap
      leading={<Icon aria-hidden className="muted" />}
      trailing={
        comment &&
        session.canEdit && (
          <IconButton
            size="small"
            icon={Check}
            label={`Done: ${wording.title}`}
            onClick={() => attempt(finish)}
          />
        )
      }
      onClick={() => reveal(toDo)}
    />
  );
}

/** Adds a to-do to the label that is open. */
function NewToDo() {
  const session = useSession();
  const [text, setText] = useState("");
  const { nodes, labels } = session.live.flow;
  const open = nodes.get(useView(({ openId }) => openId) ?? "");
  const label = labels.get(open?.name ?? open?.owner ?? "");
  const name = label?.name;
  const add = (): void => {
    if (name && text.trim()) session.run((draft) => addToDo(draft, name, text));
    setText("");
  };
  return (
    <form
      className="padded"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(add);
      }}
    >
      <TextField
        label="New to-do"
        hideLabel
        disabled={!name}
        placeholder={
          name
            ? `Add one to ${planOf(label).title ?? nameAsWords(name)}`
            : "Open a label to add one"
        }
        value={text}
        onChange={setText}
      />
    </form>
  );
}

export default function ToDoPanel() {
  const { canEdit } = useSession();
  const { story, flow, chapters } = useOutline();
  const toDos = useMemo(() => toDosOf(story, flow, chapters), [story, flow, chapters]);
  return (
    <>
      <PanelHeader title="To do">{toDos.length > 0 && <Badge>{toDos.length}</Badge>}</PanelHeader>
      {canEdit && <NewToDo />}
      {toDos.length === 0 ? (
        <EmptyState icon={CircleCheck} title="Nothing to do">
          Comments that start with TODO, and scenes that are not written yet, are listed here.
        </EmptyState>
      ) : (
        <VirtualList label="What is left to do" items={toDos} rowHeight={48}>
          {(toDo) => <ToDoRow toDo={toDo} />}
        </VirtualList>
      )}
    </>
  );
}
