import { COLORS, type OwnGroup, type ProjectDocument } from "../../document.ts";

/** The groups that writers made, and for each label's node the one that it is in. */
export interface OwnGroups {
  readonly groups: ReadonlyMap<string, OwnGroup>;
  readonly members: ReadonlyMap<string, string>;
}

export const NO_OWN_GROUPS: OwnGroups = { groups: new Map(), members: new Map() };

const MOST_NESTED = 12;

/**
 * What the document says, less what makes no sense. Two people can each put a group inside the
 * other's at once, so a group that is inside itself goes to the top.
 */
export function ownGroupsOf(project: ProjectDocument): OwnGroups {
  if (project.groups.size === 0) return NO_OWN_GROUPS;
  const stored = new Map(
    [...project.groups].filter(([, group]) => typeof group?.name === "string"),
  );
  const reachesTop = (id: string): boolean => {
    let at: string | undefined = id;
    for (let depth = 0; depth < MOST_NESTED && at; depth++) at = stored.get(at)?.parent;
    return !at;
  };
  const groups = new Map<string, OwnGroup>();
  for (const [id, { name, color, parent }] of stored) {
    groups.set(id, {
      name,
      ...(color && COLORS.includes(color) && { color }),
      ...(parent && stored.has(parent) && reachesTop(id) && { parent }),
    });
  }
  const members = new Map<string, string>();
  for (const [id, marks] of project.marks)
    if (marks?.group && groups.has(marks.group)) members.set(id, marks.group);
  return { groups, members };
}
