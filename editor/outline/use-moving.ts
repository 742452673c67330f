import { type DragEvent, type KeyboardEvent, useRef, useState } from "react";
import { type OutlineChapter, outlineOf } from "../../analysis/index.ts";
import { moveScene, setChapterOrder } from "../../codegen/index.ts";
import type { Story } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { askIfRisky } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { type Entry, keyOf, placeBeside, reordered, type Side, stepFrom } from "./places.ts";

const STEPS: Readonly<Record<string, -1 | 1>> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
};

export type Moving = ReturnType<typeof useMoving>;

function placeInWords(chapters: readonly OutlineChapter[], moved: Entry): string {
  for (const [place, { file, title, scenes }] of chapters.entries()) {
    if (moved.label === null && file === moved.file)
      return `${title} is now chapter ${place + 1} of ${chapters.length}.`;
    const at = scenes.findIndex(({ name }) => name === moved.label);
    if (at >= 0)
      return `${scenes[at]?.title} is now ${at + 1} of ${scenes.length} in ${title}. The story plays as before.`;
  }
  return "";
}

/** Reorders scenes and chapters, by dragging and by Alt with an arrow key. `axis` is a scene's. */
export function useMoving(chapters: readonly OutlineChapter[], axis: "x" | "y") {
  const session = useSession();
  const dragged = useRef<Entry | null>(null);
  /** An entry that moves may be drawn anew, and then takes the keyboard back. */
  const wantsFocus = useRef<string | null>(null);
  const [over, setOver] = useState<{ key: string; side: Side } | null>(null);
  const [moved, setMoved] = useState<{ key: string; told: string; story: Story } | null>(null);

  const show = (entry: Entry): void => {
    const { story, flow } = session.live;
    setMoved({ key: keyOf(entry), told: placeInWords(outlineOf(story, flow), entry), story });
  };
  const move = (entry: Entry, beside: Entry, side: Side): void => {
    if (keyOf(entry) === keyOf(beside) || (entry.label === null && entry.file === beside.file))
      return;
    attempt(() =>
      askIfRisky(() => {
        session.run((draft) =>
          entry.label === null
            ? setChapterOrder(draft, reordered(chapters, entry.file, beside.file, side))
            : moveScene(draft, entry.label, placeBeside(chapters, beside, side)),
        );
        wantsFocus.current = keyOf(entry);
        show(entry);
      }),
    );
  };
  const step = (entry: Entry, by: -1 | 1): void => {
    const target = stepFrom(chapters, entry, by);
    if (target) move(entry, ...target);
  };
  const sideOf = ({ clientX, clientY, currentTarget }: DragEvent, entry: Entry): Side | null => {
    const moving = dragged.current;
    if (!moving || (moving.label === null && entry.label !== null)) return null;
    if (moving.label !== null && entry.label === null) return "after";
    const box = currentTarget.getBoundingClientRect();
    const isFirstHalf =
      axis === "x" && entry.label !== null
        ? clientX < box.x + box.width / 2
        : clientY < box.y + box.height / 2;
    return isFirstHalf ? "before" : "after";
  };
  const endDrag = (): void => {
    dragged.current = null;
    setOver(null);
  };

  return {
    /** What was moved last, and how to say so. Another edit or an undo may make that untrue. */
    moved: moved?.story === session.live.story ? moved : null,
    /** Scrolls to an entry, and says where it is. */
    show,
    step,
    canStep: (entry: Entry, by: -1 | 1): boolean => stepFrom(chapters, entry, by) !== null,
    /** For the element by which an entry is dragged. */
    grip: (entry: Entry) => ({
      draggable: session.canEdit,
      onDragStart(event: DragEvent): void {
        dragged.current = entry;
        // A text field would take plain text that is dropped on it.
        event.dataTransfer.setData("application/x-forkline-outline", keyOf(entry));
        event.dataTransfer.effectAllowed = "move";
      },
      onDragEnd: endDrag,
    }),
    /** For the control of an entry that takes the keys. */
    keys: (entry: Entry) => ({
      ref(element: HTMLElement | null): void {
        if (!element || wantsFocus.current !== keyOf(entry)) return;
        wantsFocus.current = null;
        element.focus();
      },
      onKeyDown(event: KeyboardEvent): void {
        const by = event.altKey && session.canEdit ? STEPS[event.key] : undefined;
        if (!by) return;
        event.preventDefault();
        step(entry, by);
      },
    }),
    /** For the whole of an entry, beside which another can be dropped. */
    target: (entry: Entry) => ({
      "data-drop": over?.key === keyOf(entry) ? over.side : undefined,
      onDragOver(event: DragEvent): void {
        const side = sideOf(event, entry);
        if (!side) return;
        event.preventDefault();
        if (over?.key !== keyOf(entry) || over.side !== side) setOver({ key: keyOf(entry), side });
      },
      onDrop(event: DragEvent): void {
        const side = sideOf(event, entry);
        if (side && dragged.current) {
          event.preventDefault();
          move(dragged.current, entry, side);
        }
        endDrag();
      },
    }),
  };
}
