import type { NodeProps } from "@xyflow/react";
import { useEffect, useRef, useState } from "react";
import { setNote } from "../../../codegen/index.ts";
import { useSession } from "../../session/index.ts";
import { useCommand } from "../../workspace/index.ts";
import type { Sticky } from "../board/board.ts";
import type { PieceNode } from "../view/elements.ts";
import { useKeysWanted } from "./use-keys-wanted.ts";

const REST_MS = 400;

export function NoteCard({ data: { piece } }: NodeProps<PieceNode<Sticky>>) {
  const { id, note } = piece;
  const { canEdit, project } = useSession();
  const run = useCommand();
  const root = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState<string | null>(null);
  useKeysWanted(id, root);
  const store = (): void => {
    const stored = project.notes.get(id);
    if (typed !== null && stored) run((draft) => setNote(draft, { ...stored, text: typed.toWellFormed() }, id));
    setTyped(null);
  };
  useEffect(() => {
    const timer = typed === null ? undefined : setTimeout(store, REST_MS);
    return () => clearTimeout(timer);
  });
  return (
    <div ref={root} className="note" data-tone={note.color ?? "yellow"}>
      <textarea
        className="nodrag nowheel"
        aria-label="Text of the note"
        placeholder="Write a note…"
        tabIndex={-1}
        readOnly={!canEdit}
        value={typed ?? project.notes.get(id)?.text ?? note.text}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={store}
        onKeyDown={(event) => event.key === "Escape" && root.current?.parentElement?.focus()}
      />
    </div>
  );
}
