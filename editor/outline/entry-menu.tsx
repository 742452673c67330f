import { ArrowDown, ArrowUp, CalendarPlus, CircleDot, Ellipsis, NotebookPen } from "lucide-react";
import type { OutlineChapter, OutlineLabel } from "../../analysis/index.ts";
import { setChapterPlan, setScenePlan } from "../../codegen/index.ts";
import { useSession } from "../session/index.ts";
import { IconButton, Menu, type MenuEntry } from "../ui/index.ts";
import { statusColor, statusOptions } from "./facts.tsx";
import { editChapterPlan, editLabelPlan, planSceneIn } from "./plan-dialogs.tsx";
import type { Moving } from "./use-moving.ts";

interface EntryMenuProps {
  chapter: OutlineChapter;
  /** Without one, it is the chapter's menu. */
  label?: OutlineLabel | undefined;
  moving: Moving;
}

export function EntryMenu({ chapter, label, moving }: EntryMenuProps) {
  const session = useSession();
  if (!session.canEdit) return null;
  const { plan, title } = label ?? chapter;
  const items = (): MenuEntry[] => {
    const scene = chapter.scenes.find((one) => one === label);
    const entry = { file: chapter.file, label: label?.name ?? null };
    const setStatus = (status: string): void =>
      session.run((draft) =>
        label
          ? setScenePlan(draft, label.name, { status })
          : setChapterPlan(draft, chapter.file, { status }),
      );
    const own: MenuEntry[] = [
      {
        label: "Title and synopsis…",
        icon: NotebookPen,
        run: () => (label ? editLabelPlan(label.node) : editChapterPlan(chapter)),
      },
      {
        label: "Status",
        icon: CircleDot,
        items: statusOptions(plan.status).map(({ value, label: shown }) => ({
          label: shown,
          swatch: statusColor(value) ?? "neutral",
          checked: value === (plan.status ?? ""),
          run: () => setStatus(value),
        })),
      },
    ];
    // A part of a scene moves only with it.
    if (label && !scene) return own;
    return [
      ...own,
      {
        label: scene ? "Plan a scene after it…" : "Plan a scene in it…",
        icon: CalendarPlus,
        run: () => planSceneIn(session, chapter, scene),
      },
      "separator",
      {
        label: "Move earlier",
        icon: ArrowUp,
        keys: "Alt+ArrowUp",
        disabled: !moving.canStep(entry, -1),
        run: () => moving.step(entry, -1),
      },
      {
        label: "Move later",
        icon: ArrowDown,
        keys: "Alt+ArrowDown",
        disabled: !moving.canStep(entry, 1),
        run: () => moving.step(entry, 1),
      },
    ];
  };
  return (
    <Menu
      align="end"
      items={items}
      trigger={<IconButton size="small" icon={Ellipsis} label={`Actions for ${title}`} />}
    />
  );
}
