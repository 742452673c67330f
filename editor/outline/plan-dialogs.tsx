import { type ReactNode, useState } from "react";
import { type OutlineChapter, outlineOf } from "../../analysis/index.ts";
import {
  type Draft,
  onlyWayOut,
  type PlanChange,
  planChapter,
  planScene,
  setChapterOrder,
  setChapterPlan,
  setScenePlan,
} from "../../codegen/index.ts";
import { type FlowNode, nameAsWords, planOf, type ScenePlan } from "../../graph-model/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { Checkbox, FormDialog, Select, showDialog, TextArea, TextField } from "../ui/index.ts";
import { openNode, useView } from "../workspace/index.ts";
import { statusOptions } from "./facts.tsx";
import type { Entry } from "./places.ts";

interface Fields {
  title: string;
  synopsis: string;
  status: string;
}

interface PlanDialogProps {
  heading: string;
  action: string;
  plan: ScenePlan;
  /** What stands for the title while there is none. */
  placeholder?: string;
  /** `changed` leaves out what was not touched, which a teammate may have changed meanwhile. */
  save: (draft: Draft, all: Fields, changed: PlanChange) => unknown;
  close: () => void;
  children?: ReactNode;
}

function PlanDialog({
  heading,
  action,
  plan,
  placeholder,
  save,
  close,
  children,
}: PlanDialogProps) {
  const session = useSession();
  const first: Fields = {
    title: plan.title ?? "",
    synopsis: plan.synopsis,
    status: plan.status ?? "",
  };
  const [changed, setChanged] = useState<Partial<Fields>>({});
  const all = { ...first, ...changed };
  const submit = (): void => {
    session.run((draft) => save(draft, all, changed));
    close();
  };
  return (
    <FormDialog title={heading} action={action} onSubmit={submit} onClose={close}>
      <TextField
        label="Title"
        dir="auto"
        placeholder={placeholder}
        value={all.title}
        onChange={(title) => setChanged({ ...changed, title })}
      />
      <TextArea
        label="Synopsis"
        dir="auto"
        rows={5}
        hint="It is a comment in the script, which players never see."
        value={all.synopsis}
        onChange={(synopsis) => setChanged({ ...changed, synopsis })}
      />
      <Select
        label="Status"
        options={statusOptions(plan.status)}
        value={all.status}
        onChange={(status) => setChanged({ ...changed, status })}
      />
      {children}
    </FormDialog>
  );
}

export function editLabelPlan(node: FlowNode): Promise<unknown> {
  const name = node.name ?? "";
  return showDialog((close) => (
    <PlanDialog
      heading={`Plan of ${name}`}
      action="Save"
      plan={planOf(node)}
      placeholder={nameAsWords(name)}
      save={(draft, _, changed) => setScenePlan(draft, name, changed)}
      close={close}
    />
  ));
}

export const editChapterPlan = ({ file, plan, title }: OutlineChapter): Promise<unknown> =>
  showDialog((close) => (
    <PlanDialog
      heading={`Plan of ${file}`}
      action="Save"
      plan={plan}
      placeholder={title}
      save={(draft, _, changed) => setChapterPlan(draft, file, changed)}
      close={close}
    />
  ));

const PLANNED: ScenePlan = { title: null, status: "planned", synopsis: "" };

interface NewSceneProps {
  chapter: OutlineChapter | undefined;
  after: { readonly name: string; readonly title: string } | undefined;
  close: (label?: string) => void;
}

function NewSceneDialog({ chapter, after, close }: NewSceneProps) {
  const { live } = useSession();
  const [canFollow] = useState(
    () => after !== undefined && onlyWayOut(live.flow, after.name) !== null,
  );
  const [playsNext, setPlaysNext] = useState(canFollow);
  let label: string | undefined;
  const save = (draft: Draft, all: Fields): void => {
    label = planScene(draft, {
      ...all,
      file: chapter?.file ?? "script.rpy",
      after: after?.name,
      playsNext,
    });
  };
  return (
    <PlanDialog
      heading={
        after
          ? `Plan a scene after ${after.title}`
          : `Plan a scene in ${chapter?.title ?? "the story"}`
      }
      action="Add scene"
      plan={PLANNED}
      save={save}
      close={() => close(label)}
    >
      {canFollow ? (
        <Checkbox
          label={`The story plays it after ${after?.title}`}
          checked={playsNext}
          onChange={setPlaysNext}
        />
      ) : (
        <p className="muted">Players reach it once you connect it on the map.</p>
      )}
    </PlanDialog>
  );
}

/** Plans a scene below another, or at the end of a chapter. */
export async function planSceneIn(
  session: ProjectSession,
  chapter: OutlineChapter | undefined,
  after = chapter?.scenes.at(-1),
): Promise<void> {
  const label = await showDialog<string>((close) => (
    <NewSceneDialog chapter={chapter} after={after} close={close} />
  ));
  const node = session.live.flow.labels.get(label ?? "");
  if (node) openNode(node.id);
}

/** Plans a scene after the one that is open. */
export function planSceneHere(session: ProjectSession): Promise<void> {
  const chapters = outlineOf(session.live.story, session.live.flow);
  const { openSection } = useView.getState();
  for (const chapter of chapters) {
    const open = chapter.scenes.find((scene) =>
      [scene, ...scene.parts].some(({ node }) => node.section.id === openSection),
    );
    if (open) return planSceneIn(session, chapter, open);
  }
  return planSceneIn(session, chapters.at(-1));
}

/** Plans a chapter after all the others. */
export function planNewChapter(
  chapters: readonly OutlineChapter[],
  show: (chapter: Entry) => void,
): Promise<unknown> {
  const files = chapters.map(({ file }) => file);
  let file: string | undefined;
  const save = (draft: Draft, all: Fields): void => {
    file = planChapter(draft, all, files.at(-1));
    setChapterOrder(draft, [...files, file]);
  };
  return showDialog((close) => (
    <PlanDialog
      heading="Plan a chapter"
      action="Add chapter"
      plan={PLANNED}
      save={save}
      close={close}
    />
  )).then(() => file && show({ file, label: null }));
}
