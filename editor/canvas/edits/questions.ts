import { FilePlus, FileText, Plus } from "lucide-react";
import { scriptPathFrom, toName } from "../../../codegen/index.ts";
import {
  isTranslationPath,
  type Port,
  planOf,
  summaryOf,
  withoutTags,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { type PickerItem, pick } from "../../ui/index.ts";
import { storedMarks } from "../board/stored.ts";
import { iconOf } from "../cards/kinds.ts";

/** Every label, for a picker. Its value is its name. */
export function labelItems({ live, project }: ProjectSession): PickerItem<string>[] {
  return [...live.flow.labels].flatMap(([name, node]) => {
    if (node.name !== name) return [];
    const tags = storedMarks(project, node.id)?.tags?.map((tag) => `#${tag}`) ?? [];
    return [
      {
        label: name,
        detail: [planOf(node).title ?? [], node.section.file, tags].flat().join(" "),
        icon: iconOf(node),
        value: name,
      },
    ];
  });
}

/** The answer may be the name of a label that does not exist yet. */
export function askLabel(session: ProjectSession, title: string): Promise<string | undefined> {
  return pick({
    title,
    placeholder: `${title}: choose a label, or name a new one`,
    items: labelItems(session),
    create: (typed) => {
      const name = toName(typed);
      return name && !session.live.flow.labels.has(name)
        ? { label: `New label ${name}`, icon: Plus, value: name }
        : null;
    },
  });
}

export async function askPort(
  { live }: ProjectSession,
  ports: readonly Port[],
): Promise<Port | undefined> {
  if (ports.length < 2) return ports[0];
  const items = ports.map((port) => {
    const onward = live.flow.outgoing.get(port.node)?.findLast((edge) => edge.port.id === port.id);
    const target = live.flow.nodes.get(onward?.target ?? "");
    return {
      label: withoutTags(port.caption),
      detail: target && `→ ${summaryOf(target).title}`,
      value: port,
    };
  });
  return pick({ title: "From which way out?", items });
}

export async function askFile({ live }: ProjectSession): Promise<string | undefined> {
  const paths = live.story.files
    .map(({ path }) => path)
    .filter((path) => path.endsWith(".rpy") && !isTranslationPath(path));
  const typed = await pick({
    title: "Move to a file",
    placeholder: "Choose a file, or name a new one",
    items: paths.map((path) => ({ label: path, icon: FileText, value: path })),
    create: (name) => ({
      label: `New file ${name.replace(/\.rpy$/, "")}.rpy`,
      icon: FilePlus,
      value: name,
    }),
  });
  return typed && (paths.includes(typed) ? typed : scriptPathFrom(typed));
}
