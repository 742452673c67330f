import {
  BookPlus,
  CalendarPlus,
  FileInput,
  FileText,
  LayoutGrid,
  Plus,
  SearchX,
} from "lucide-react";
import { useMemo, useState } from "react";
import { type OutlineChapter, type OutlineLabel, speakerName } from "../../analysis/index.ts";
import { isTranslationPath } from "../../graph-model/index.ts";
import { useBoard } from "../canvas/index.ts";
import { addDrafts, pickDrafts } from "../drafts/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  bestMatches,
  EmptyState,
  IconButton,
  ListRow,
  Menu,
  PanelHeader,
  TextField,
  VirtualList,
} from "../ui/index.ts";
import { reveal } from "../workspace/index.ts";
import { Goal } from "./goal.tsx";
import { showIndexCards } from "./index-cards.tsx";
import { ChapterRow, LabelRow } from "./outline-rows.tsx";
import { keyOf } from "./places.ts";
import { planNewChapter, planSceneHere } from "./plan-dialogs.tsx";
import { useMoving } from "./use-moving.ts";
import { type Outline, useOutline } from "./use-outline.ts";
import "./outline.css";

/** A chapter, a label of one, or with neither a script that holds no label. */
interface Row {
  readonly file: string;
  readonly chapter?: OutlineChapter;
  readonly label?: OutlineLabel;
}

const keyOfRow = ({ file, label }: Row): string => keyOf({ file, label: label?.name ?? null });

function rowsOf({ story, chapters }: Outline, typed: string, closed: ReadonlySet<string>): Row[] {
  const { allCards } = useBoard.getState();
  const isFiltered = typed.trim() !== "";
  const matches = (...texts: (string | null)[]): boolean =>
    bestMatches([{ label: texts.join(" ") }], typed).length > 0;
  const isWanted = ({ name, title, plan, speakers, node }: OutlineLabel): boolean => {
    const tags = allCards.get(node.id)?.marks?.tags?.map((tag) => `#${tag}`) ?? [];
    return matches(
      name,
      title,
      node.section.file,
      plan.status,
      plan.synopsis,
      ...tags,
      ...speakers.map((who) => speakerName(story, who)),
    );
  };
  const rows = chapters.flatMap((chapter): Row[] => {
    const { file, title, scenes } = chapter;
    const all = scenes.flatMap((scene) => [scene, ...scene.parts]);
    const labels = isFiltered ? all.filter(isWanted) : closed.has(file) ? [] : all;
    const isShown = labels.length > 0 || matches(title, file);
    return isShown ? [{ file, chapter }, ...labels.map((label) => ({ file, chapter, label }))] : [];
  });
  const listed = new Set(chapters.map(({ file }) => file));
  const others = story.files.filter(
    ({ path }) => !listed.has(path) && !isTranslationPath(path) && matches(path),
  );
  return [...rows, ...others.map(({ path }) => ({ file: path }))];
}

/** The chapters with their labels, and then the scripts that hold no label. */
export default function OutlinePanel() {
  const session = useSession();
  const outline = useOutline();
  const moving = useMoving(outline.chapters, "y");
  const [typed, setTyped] = useState("");
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(() => rowsOf(outline, typed, closed), [outline, typed, closed]);
  const toggle = (file: string): void => {
    const next = new Set(closed);
    if (!next.delete(file)) next.add(file);
    setClosed(next);
  };
  const additions = [
    { label: "Plan a scene…", icon: CalendarPlus, run: () => planSceneHere(session) },
    {
      label: "Plan a chapter…",
      icon: BookPlus,
      run: () => planNewChapter(outline.chapters, moving.show),
    },
    {
      label: "Bring in a draft…",
      icon: FileInput,
      run: async () => addDrafts(session, await pickDrafts(true)),
    },
  ];
  return (
    <>
      <PanelHeader title="Outline">
        <Button
          size="small"
          variant="ghost"
          icon={LayoutGrid}
          onClick={() => void showIndexCards()}
        >
          Index cards
        </Button>
        {session.canEdit && (
          <Menu
            align="end"
            items={additions}
            trigger={<IconButton icon={Plus} label="Add to the outline" />}
          />
        )}
      </PanelHeader>
      <TextField
        className="padded"
        type="search"
        label="Filter the outline"
        hideLabel
        placeholder="Filter by word, speaker or #tag"
        value={typed}
        onChange={setTyped}
      />
      {rows.length === 0 ? (
        <EmptyState icon={SearchX} title="Nothing matches">
          Try fewer letters.
        </EmptyState>
      ) : (
        <VirtualList
          label="Chapters and their labels"
          items={rows}
          rowHeight={48}
          keyOf={keyOfRow}
          keptInView={rows.findIndex((row) => keyOfRow(row) === moving.moved?.key)}
        >
          {({ file, chapter, label }) =>
            !chapter ? (
              <ListRow
                leading={<FileText aria-hidden className="muted" />}
                title={file}
                onClick={() => reveal({ file }, { tab: "script" })}
              />
            ) : label ? (
              <LabelRow story={outline.story} chapter={chapter} label={label} moving={moving} />
            ) : (
              <ChapterRow
                chapter={chapter}
                moving={moving}
                isClosed={closed.has(file)}
                onToggle={() => toggle(file)}
              />
            )
          }
        </VirtualList>
      )}
      <p className="visually-hidden" role="status">
        {moving.moved?.told}
      </p>
      <Goal outline={outline} />
    </>
  );
}
