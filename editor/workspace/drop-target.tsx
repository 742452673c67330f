import { Upload } from "lucide-react";
import { useEffect, useState } from "react";
import { filesOfDrop, type UploadFile } from "../session/index.ts";
import { attempt } from "./use-command.ts";
import "./drop-target.css";

interface DropTargetProps {
  caption: string;
  /** Whether to invite a drag. Until the drop, a browser tells only the files' media types. */
  invites?: (types: readonly string[]) => boolean;
  onDrop: (files: readonly UploadFile[]) => unknown;
}

/** Takes the files that are dropped anywhere on the page, unless some part of it has taken them. */
export function DropTarget({ caption, invites, onDrop }: DropTargetProps) {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const claim = (event: DragEvent): DataTransfer | null => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return null;
      event.preventDefault();
      return event.dataTransfer;
    };
    const over = (event: DragEvent): void => {
      const drag = claim(event);
      setOver(drag !== null && (invites?.([...drag.items].map(({ type }) => type)) ?? true));
    };
    const drop = (event: DragEvent): void => {
      const dropped = claim(event);
      setOver(false);
      if (dropped) attempt(() => filesOfDrop(dropped).then(onDrop));
    };
    const listening = new AbortController();
    addEventListener("dragover", over, listening);
    addEventListener(
      "dragleave",
      (event) => event.relatedTarget === null && setOver(false),
      listening,
    );
    addEventListener("drop", drop, listening);
    return () => listening.abort();
  }, [invites, onDrop]);
  if (!isOver) return null;
  return (
    <div className="drop-target">
      <p className="row">
        <Upload aria-hidden />
        {caption}
      </p>
    </div>
  );
}
