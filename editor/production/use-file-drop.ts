import { type DragEvent, useState } from "react";
import { filesOfDrop, type UploadFile } from "../session/index.ts";
import { attempt } from "../workspace/index.ts";

/** The props that make an element take dropped files and folders. */
export function useFileDrop(onDrop: (files: readonly UploadFile[]) => unknown) {
  const [isOver, setOver] = useState(false);
  const claims = (event: DragEvent): boolean => {
    if (event.defaultPrevented || !event.dataTransfer.types.includes("Files")) return false;
    event.preventDefault();
    return true;
  };
  return {
    "data-drop-over": isOver,
    onDragOver: (event: DragEvent) => setOver(claims(event)),
    onDragLeave: () => setOver(false),
    onDrop(event: DragEvent) {
      setOver(false);
      if (claims(event)) attempt(() => filesOfDrop(event.dataTransfer).then(onDrop));
    },
  };
}
