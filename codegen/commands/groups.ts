import { newId, type OwnGroup, ownGroupsOf, UserError } from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { arrange, update } from "./board.ts";

/**
 * Makes a group of some labels, inside the innermost group that holds them all and others too. A
 * group whose labels are all among them goes in whole.
 */
export function addGroup(
  draft: Draft,
  group: Omit<OwnGroup, "parent">,
  ids: readonly string[],
): string {
  const id = `group~${newId()}`;
  const labels = draft.flow.nodes;
  arrange(draft, (project) => {
    const { groups, members } = ownGroupsOf(project);
    const around = (inner: string | undefined): string[] =>
      inner ? [...around(groups.get(inner)?.parent), inner] : [];
    const chosen = new Set(ids);
    const withOthers = new Set(
      [...members].flatMap(([label, own]) =>
        chosen.has(label) || !labels.has(label) ? [] : around(own),
      ),
    );
    const paths = ids.map((label) => around(members.get(label)));
    const parent = paths[0]?.findLast(
      (outer) => withOthers.has(outer) && paths.every((path) => path.includes(outer)),
    );
    update(project.groups, id, { ...group, parent });
    for (const [index, label] of ids.entries()) {
      const whole = paths[index]?.find((outer) => !withOthers.has(outer));
      if (whole) project.groups.set(whole, { name: "", ...groups.get(whole), parent: id });
      else update(project.marks, label, { ...project.marks.get(label), group: id });
    }
  });
  return id;
}

type GroupChange = { [Key in keyof OwnGroup]?: OwnGroup[Key] | undefined };

export function changeGroup(draft: Draft, id: string, change: GroupChange): void {
  const { groups } = ownGroupsOf(draft.project);
  const group = groups.get(id);
  if (!group) throw new UserError("That group has just been removed.");
  for (let outer = change.parent; outer; outer = groups.get(outer)?.parent)
    if (outer === id) throw new UserError("A group cannot go inside itself.");
  arrange(draft, (project) => update(project.groups, id, { ...group, ...change }));
}

/** What was in it goes to the group around it. */
export function removeGroup(draft: Draft, id: string): void {
  arrange(draft, (project) => {
    const { groups, members } = ownGroupsOf(project);
    const parent = groups.get(id)?.parent;
    for (const [inner, group] of groups)
      if (group.parent === id) update(project.groups, inner, { ...group, parent });
    for (const [label, own] of members)
      if (own === id) update(project.marks, label, { ...project.marks.get(label), group: parent });
    project.groups.delete(id);
  });
}
