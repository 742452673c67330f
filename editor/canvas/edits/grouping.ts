import { addGroup, changeGroup, removeGroup, setGroup } from "../../../codegen/index.ts";
import { type Color, framesIn, type Group } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { askText, pick } from "../../ui/index.ts";
import { toastWithUndo } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";

async function askName(title: string, value: string): Promise<string | undefined> {
  const name = await askText({
    title,
    label: "Name",
    hint: "Such as “Act 1”. Teammates see it too.",
    value,
    action: "Save",
    check: (typed) => (typed.trim() ? null : "Give the group a name."),
  });
  return name?.trim().toWellFormed();
}

/** Null is the answer for no group. */
function askGroup(except?: Group): Promise<string | null | undefined> {
  const { root } = useBoard.getState().board;
  const frames = root ? framesIn(root) : [];
  const moved = frames.find(({ group }) => group.id === except?.id);
  const inside = new Set(moved ? [moved, ...framesIn(moved)] : []);
  const items = frames
    .filter((frame) => frame.group.isOwn && !inside.has(frame))
    .map(({ group }) => ({ label: group.name, value: group.id }));
  return pick<string | null>({
    title: "Move into a group",
    items: [...items, { label: "No group", value: null }],
  });
}

/** A group that was found in the flow is stored when it is first changed. */
export function restyle(
  session: ProjectSession,
  group: Group,
  change: { name?: string; color?: Color | undefined },
): void {
  session.run((draft) => {
    if (group.isOwn) changeGroup(draft, group.id, change);
    else
      addGroup(
        draft,
        { name: change.name ?? group.name, ...(change.color && { color: change.color }) },
        group.scenes.map(({ id }) => id),
      );
  });
}

export async function renameGroup(session: ProjectSession, group: Group): Promise<void> {
  const name = await askName("Rename the group", group.name);
  if (name) restyle(session, group, { name });
}

export async function groupLabels(
  session: ProjectSession,
  labels: readonly string[],
): Promise<void> {
  const name = await askName("New group", "");
  if (name) session.run((draft) => addGroup(draft, { name }, labels));
}

export async function moveLabels(
  session: ProjectSession,
  labels: readonly string[],
): Promise<void> {
  const group = await askGroup();
  if (group !== undefined) session.run((draft) => setGroup(draft, labels, group ?? undefined));
}

export async function nestGroup(session: ProjectSession, group: Group): Promise<void> {
  const parent = await askGroup(group);
  if (parent === undefined) return;
  if (group.isOwn)
    session.run((draft) => changeGroup(draft, group.id, { parent: parent ?? undefined }));
  else
    session.run((draft) =>
      setGroup(
        draft,
        group.scenes.map(({ id }) => id),
        parent ?? undefined,
      ),
    );
}

export function ungroup(session: ProjectSession, { id, name }: Group): void {
  session.run((draft) => removeGroup(draft, id));
  toastWithUndo(session, `Ungrouped “${name}”. Its labels stay where they are.`);
}
