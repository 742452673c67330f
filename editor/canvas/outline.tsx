import { ChevronDown, ChevronRight, FileText, SearchX } from "lucide-react";
import { useMemo, useState } from "react";
import { type Card, isTranslationPath } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  Badge,
  bestMatches,
  EmptyState,
  IconButton,
  ListRow,
  PanelHeader,
  TextField,
  VirtualList,
} from "../ui/index.ts";
import { openNode, reveal, showNodes, useView } from "../workspace/index.ts";
import { useBoard } from "./board/board.ts";
import { iconOf } from "./cards/kinds.ts";

type Row = Card | { readonly file: string; readonly cards: readonly Card[] };

function FileRow({
  file,
  cards,
  closed,
  onToggle,
}: {
  file: string;
  cards: readonly Card[];
  closed: boolean;
  onToggle: () => void;
}) {
  const [first] = cards;
  const open = (): void => {
    if (!first) reveal({ file }, { tab: "script" });
    else
      showNodes(
        cards.map(({ id }) => id),
        false,
      );
  };
  const toggle = (
    <IconButton
      size="small"
      icon={closed ? ChevronRight : ChevronDown}
      label={`${closed ? "Expand" : "Collapse"} the chapter ${file}`}
      onClick={onToggle}
    />
  );
  return (
    <ListRow
      leading={<FileText aria-hidden />}
      title={first ? <b>{file}</b> : file}
      trailing={first && toggle}
      onClick={open}
    />
  );
}

function LabelRow({ card: { id, node, marks } }: { card: Card }) {
  const selected = useView(({ openId }) => openId === id);
  const Icon = iconOf(node);
  return (
    <div style={{ paddingLeft: 14 }}>
      <ListRow
        leading={
          marks?.color ? (
            <span className="ui-swatch" data-tone={marks.color} />
          ) : (
            <Icon aria-hidden className="muted" />
          )
        }
        title={node.name}
        trailing={marks?.tags?.slice(0, 2).map((tag) => <Badge key={tag}>#{tag}</Badge>)}
        selected={selected}
        onClick={() => openNode(id)}
      />
    </div>
  );
}

/** The map as a list: the chapters with their labels, and then the scripts that hold no label. */
export default function Outline() {
  const { live } = useSession();
  const allCards = useBoard((state) => state.allCards);
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const toggle = (file: string): void =>
    setCollapsed(
      new Set(
        collapsed.has(file)
          ? [...collapsed].filter((other) => other !== file)
          : [...collapsed, file],
      ),
    );
  const [typed, setTyped] = useState("");
  const rows = useMemo(() => {
    const labels = [...allCards.values()].flatMap((card) => {
      const detail = [
        card.node.section.file,
        ...(card.marks?.tags ?? []).map((tag) => `#${tag}`),
      ].join(" ");
      return card.node.name === null ? [] : [{ label: card.node.name, detail, card }];
    });
    const first = live.flow.labels.get("start")?.section.file;
    const chapters = new Map<string, Card[]>(first && !typed ? [[first, []]] : []);
    for (const { card } of bestMatches(labels, typed)) {
      if (!chapters.get(card.node.section.file)?.push(card))
        chapters.set(card.node.section.file, [card]);
    }
    const others = live.story.files.filter(
      ({ path }) => !chapters.has(path) && !isTranslationPath(path),
    );
    for (const { label } of bestMatches(
      others.map(({ path }) => ({ label: path })),
      typed,
    ))
      chapters.set(label, []);
    return [...chapters].flatMap(([file, cards]): Row[] => [
      { file, cards },
      ...(collapsed.has(file) && !typed ? [] : cards),
    ]);
  }, [allCards, collapsed, typed, live]);
  return (
    <>
      <PanelHeader title="Outline" />
      <TextField
        className="padded"
        type="search"
        label="Filter the outline"
        hideLabel
        placeholder="Filter by name, file or #tag"
        value={typed}
        onChange={setTyped}
      />
      {rows.length === 0 ? (
        <EmptyState icon={SearchX} title="Nothing matches">
          Try fewer letters.
        </EmptyState>
      ) : (
        <VirtualList label="Chapters and their labels" items={rows} rowHeight={30}>
          {(row) =>
            "file" in row ? (
              <FileRow
                {...row}
                closed={collapsed.has(row.file)}
                onToggle={() => toggle(row.file)}
              />
            ) : (
              <LabelRow card={row} />
            )
          }
        </VirtualList>
      )}
    </>
  );
}
