import { BookPlus, GripVertical, PenLine, Plus } from "lucide-react";
import { useMemo, useSyncExternalStore } from "react";
import type { OutlineChapter, OutlineScene } from "../../analysis/index.ts";
import { type PlanChange, setScenePlan } from "../../codegen/index.ts";
import { nameAsWords, type Story } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  Dialog,
  IconButton,
  Select,
  showDialog,
  TextArea,
  TextField,
  VirtualList,
} from "../ui/index.ts";
import { openNode, UndoButtons, useCommand, useSavedText } from "../workspace/index.ts";
import { EntryMenu } from "./entry-menu.tsx";
import { factsOf, statusColor, statusOptions } from "./facts.tsx";
import { Goal } from "./goal.tsx";
import { ChapterRow } from "./outline-rows.tsx";
import { planNewChapter, planSceneIn } from "./plan-dialogs.tsx";
import { type Moving, useMoving } from "./use-moving.ts";
import { useOutline } from "./use-outline.ts";
import "./outline.css";

interface CardProps {
  story: Story;
  chapter: OutlineChapter;
  scene: OutlineScene;
  moving: Moving;
  close: () => void;
}

function IndexCard({ story, chapter, scene, moving, close }: CardProps) {
  const { canEdit } = useSession();
  const run = useCommand();
  const { name, node, plan } = scene;
  const entry = { file: chapter.file, label: name };
  const change = (given: PlanChange, typing = false): void =>
    run((draft) => setScenePlan(draft, name, given), { typing });
  const title = useSavedText(plan.title ?? "", (typed) => change({ title: typed }, true));
  const synopsis = useSavedText(plan.synopsis, (typed) => change({ synopsis: typed }, true));
  const facts = factsOf(story, scene);
  const write = (): void => {
    close();
    openNode(node.id);
  };
  return (
    <article
      className="index-card"
      aria-label={scene.title}
      data-tone={statusColor(plan.status) ?? "neutral"}
      {...moving.target(entry)}
    >
      <header className="row" {...moving.grip(entry)}>
        {canEdit && (
          <Button
            variant="ghost"
            size="small"
            data-icon-only
            icon={GripVertical}
            aria-label={`Move ${scene.title}`}
            title="Drag, or press Alt and an arrow key"
            {...moving.keys(entry)}
          />
        )}
        <code className="grow truncate muted">{name}</code>
        <IconButton size="small" icon={PenLine} label={`Open ${scene.title}`} onClick={write} />
        <EntryMenu chapter={chapter} label={scene} moving={moving} />
      </header>
      <TextField
        className="index-card-title"
        label={`Title of ${name}`}
        hideLabel
        dir="auto"
        placeholder={nameAsWords(name)}
        readOnly={!canEdit}
        {...title}
      />
      <TextArea
        label={`Synopsis of ${name}`}
        hideLabel
        dir="auto"
        rows={4}
        placeholder={canEdit ? "What happens?" : ""}
        readOnly={!canEdit}
        {...synopsis}
      />
      <footer className="row">
        <span className="outline-facts grow" title={facts}>
          {facts}
        </span>
        <Select
          label={`Status of ${name}`}
          hideLabel
          disabled={!canEdit}
          options={statusOptions(plan.status)}
          value={plan.status ?? ""}
          onChange={(status) => change({ status })}
        />
      </footer>
    </article>
  );
}

/** A chapter's heading, or a row of its cards. Null is the card that adds one. */
interface Row {
  readonly chapter: OutlineChapter;
  readonly cards: readonly (OutlineScene | null)[];
  readonly key: string;
}

function rowsOf(chapters: readonly OutlineChapter[], columns: number, canAdd: boolean): Row[] {
  return chapters.flatMap((chapter) => {
    const cards = [...chapter.scenes, ...(canAdd ? [null] : [])];
    const rows: Row[] = [{ chapter, cards: [], key: chapter.file }];
    for (let at = 0; at < cards.length; at += columns)
      rows.push({ chapter, cards: cards.slice(at, at + columns), key: `${chapter.file}:${at}` });
    return rows;
  });
}

const CARD_WIDTH = 270;

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

function IndexCards({ close }: { close: () => void }) {
  const session = useSession();
  const outline = useOutline();
  const { story, chapters } = outline;
  const moving = useMoving(chapters, "x");
  const columns = useSyncExternalStore(onResize, () =>
    Math.max(1, Math.min(4, Math.floor(innerWidth / CARD_WIDTH))),
  );
  const rows = useMemo(
    () => rowsOf(chapters, columns, session.canEdit),
    [chapters, columns, session],
  );
  const movedKey = moving.moved?.key;
  const moved = rows.findIndex(
    ({ key, cards }) =>
      `/${key}` === movedKey || cards.some((scene) => scene && scene.name === movedKey),
  );
  const footer = (
    <>
      <Goal outline={outline} />
      <p className="grow muted truncate" role="status">
        {moving.moved?.told}
      </p>
      {session.canEdit && (
        <>
          <UndoButtons className="row" />
          <Button icon={BookPlus} onClick={() => void planNewChapter(chapters, moving.show)}>
            Plan a chapter
          </Button>
        </>
      )}
      <Button variant="primary" onClick={close}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Index cards" size="full" footer={footer} onClose={close}>
      <VirtualList
        label="Chapters and their cards"
        items={rows}
        rowHeight={200}
        keyOf={({ key }) => key}
        keptInView={moved}
      >
        {({ chapter, cards }) =>
          cards.length === 0 ? (
            <ChapterRow chapter={chapter} moving={moving} />
          ) : (
            <div
              className="index-card-row"
              style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
            >
              {cards.map((scene) =>
                scene ? (
                  <IndexCard
                    key={scene.name}
                    story={story}
                    chapter={chapter}
                    scene={scene}
                    moving={moving}
                    close={close}
                  />
                ) : (
                  <Button
                    key=""
                    variant="ghost"
                    className="index-card-new"
                    icon={Plus}
                    aria-label={`Plan a scene in ${chapter.title}`}
                    onClick={() => void planSceneIn(session, chapter)}
                  >
                    Plan a scene
                  </Button>
                ),
              )}
            </div>
          )
        }
      </VirtualList>
    </Dialog>
  );
}

export const showIndexCards = (): Promise<unknown> =>
  showDialog((close) => <IndexCards close={() => close()} />);
