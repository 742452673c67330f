import { ChevronDown, ChevronRight } from "lucide-react";
import { useId } from "react";
import type { OutlineChapter, OutlineLabel } from "../../analysis/index.ts";
import type { Story } from "../../graph-model/index.ts";
import { useBoard } from "../canvas/index.ts";
import { Badge, counted, IconButton } from "../ui/index.ts";
import { openNode, reveal, showNodes, useView } from "../workspace/index.ts";
import { EntryMenu } from "./entry-menu.tsx";
import { factsOf, StatusBadge } from "./facts.tsx";
import type { Moving } from "./use-moving.ts";

interface ChapterRowProps {
  chapter: OutlineChapter;
  moving: Moving;
  /** Without it, the chapter cannot be closed. */
  onToggle?: () => void;
  isClosed?: boolean;
}

export function ChapterRow({ chapter, moving, onToggle, isClosed }: ChapterRowProps) {
  const { file, title, plan, words, scenes } = chapter;
  const entry = { file, label: null };
  const details = useId();
  const open = (): void => {
    if (scenes.length === 0) reveal({ file }, { tab: "script" });
    else
      showNodes(
        scenes.map(({ node }) => node.id),
        false,
      );
  };
  return (
    <div
      className="outline-row"
      data-kind="chapter"
      {...moving.grip(entry)}
      {...moving.target(entry)}
    >
      {onToggle && (
        <IconButton
          size="small"
          icon={isClosed ? ChevronRight : ChevronDown}
          label={`${isClosed ? "Expand" : "Collapse"} the chapter ${title}`}
          onClick={onToggle}
        />
      )}
      <button
        type="button"
        className="outline-main"
        aria-label={`Chapter ${title}`}
        aria-describedby={details}
        onClick={open}
        {...moving.keys(entry)}
      >
        <span className="outline-title" title={file}>
          <b className="truncate">{title}</b>
          <StatusBadge status={plan.status} />
        </span>
        <span id={details}>
          {plan.synopsis && (
            <span className="outline-synopsis" dir="auto">
              {plan.synopsis}
            </span>
          )}
          <span className="outline-facts truncate">
            {counted(scenes.length, "scene")} · {counted(words, "word")}
          </span>
        </span>
      </button>
      <EntryMenu chapter={chapter} moving={moving} />
    </div>
  );
}

interface LabelRowProps {
  story: Story;
  chapter: OutlineChapter;
  label: OutlineLabel;
  moving: Moving;
}

export function LabelRow({ story, chapter, label, moving }: LabelRowProps) {
  const { name, node, title, plan } = label;
  const isOpen = useView(({ openId }) => openId === node.id);
  const marks = useBoard(({ allCards }) => allCards.get(node.id)?.marks);
  const details = useId();
  const entry = { file: chapter.file, label: name };
  const isScene = "parts" in label;
  const facts = factsOf(story, label);
  return (
    <div
      className="outline-row"
      data-kind={isScene ? "scene" : "part"}
      data-selected={isOpen}
      {...(isScene && { ...moving.grip(entry), ...moving.target(entry) })}
    >
      <button
        type="button"
        className="outline-main"
        aria-label={title}
        aria-describedby={details}
        aria-current={isOpen}
        onClick={() => openNode(node.id)}
        {...(isScene && moving.keys(entry))}
      >
        <span className="outline-title" title={name}>
          {marks?.color && <span className="ui-swatch" data-tone={marks.color} />}
          <span className="truncate">{title}</span>
          <StatusBadge status={plan.status} />
          {marks?.tags?.slice(0, 2).map((tag) => (
            <Badge key={tag}>#{tag}</Badge>
          ))}
        </span>
        <span id={details}>
          {plan.synopsis && (
            <span className="outline-synopsis" dir="auto">
              {plan.synopsis}
            </span>
          )}
          <span className="outline-facts truncate" title={facts}>
            {facts}
          </span>
        </span>
      </button>
      <EntryMenu chapter={chapter} label={label} moving={moving} />
    </div>
  );
}
