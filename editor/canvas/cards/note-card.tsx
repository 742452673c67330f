import type { NodeProps } from "@xyflow/react";
import { useEffect, useLayoutEffect, useRef } from "react";
import { setNote, typeInNote } from "../../../codegen/index.ts";
import type { PlacedNote } from "../../../graph-model/index.ts";
import { spliceBetween } from "../../../importer/index.ts";
import { useSession } from "../../session/index.ts";
import { useCommand } from "../../workspace/index.ts";
import type { MapItemNode } from "../view/elements.ts";
import { useFocusTarget } from "./use-focus-target.ts";

const REST_MS = 400;

export function NoteCard({ data: { item } }: NodeProps<MapItemNode<PlacedNote>>) {
  const { id, note } = item;
  const { canEdit, project } = useSession();
  const run = useCommand();
  const root = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const rest = useRef<ReturnType<typeof setTimeout>>(undefined);
  useFocusTarget(id, root);

  const catchUp = (): void => {
    const own = field.current;
    const text = project.note(id)?.text ?? note.text;
    if (!own || own.value === text) return;
    const { from, to, insert } = spliceBetween(own.value, text);
    own.setRangeText(insert, from, to, "preserve");
  };
  useLayoutEffect(catchUp);
  useEffect(() => {
    project.noteTexts.observeDeep(catchUp);
    return () => project.noteTexts.unobserveDeep(catchUp);
  });

  const type = (text: string): void => {
    run((draft) => typeInNote(draft, id, text.toWellFormed()), { typing: true });
    clearTimeout(rest.current);
    // Storing the whole note redraws the map, so it waits for a pause in typing. It also brings
    // back a note that a teammate has deleted.
    rest.current = setTimeout(() => {
      const written = project.note(id);
      if (written) run((draft) => setNote(draft, written, id), { typing: true });
    }, REST_MS);
  };
  return (
    <div ref={root} className="note" data-tone={note.color ?? "yellow"}>
      <textarea
        ref={field}
        className="nodrag nowheel"
        aria-label="Text of the note"
        placeholder="Write a note…"
        tabIndex={-1}
        readOnly={!canEdit}
        onChange={(event) => type(event.target.value)}
        onKeyDown={(event) => event.key === "Escape" && root.current?.parentElement?.focus()}
      />
    </div>
  );
}
