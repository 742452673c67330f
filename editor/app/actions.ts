import {
  Archive,
  ArrowLeft,
  ArrowRight,
  CircleHelp,
  FileText,
  Globe,
  House,
  Link,
  Package,
  PanelRight,
  Quote,
  Redo2,
  SunMoon,
  Undo2,
} from "lucide-react";
import { navigate } from "wouter/use-browser-location";
import { isTranslationPath } from "../../graph-model/index.ts";
import { goTo, labelItems, mapExports, mapMenu, selectionMenu } from "../canvas/index.ts";
import { showPublishDialog } from "../publish/index.ts";
import { rememberedLines } from "../search/index.ts";
import { api, type ProjectSession } from "../session/index.ts";
import {
  copyText,
  loadDialog,
  type MenuEntry,
  type MenuItem,
  type PickerItem,
  pick,
  setTheme,
  type Theme,
  toast,
  useTheme,
} from "../ui/index.ts";
import {
  contributed,
  focusWriting,
  openNode,
  openPanel,
  openTab,
  reveal,
} from "../workspace/index.ts";
import { focusPanel } from "./focus-panel.ts";

const THEMES: readonly (readonly [Theme, string])[] = [
  ["system", "As the system"],
  ["light", "Light"],
  ["dark", "Dark"],
];

export const themeItems = (): MenuItem[] =>
  THEMES.map(([theme, label]) => ({
    label,
    checked: useTheme.getState().theme === theme,
    run: () => setTheme(theme),
  }));

async function downloadAs(session: ProjectSession, format: "zip" | "forkline"): Promise<void> {
  await session.whenSaved();
  Object.assign(document.createElement("a"), {
    href: api.exportUrl(session.id, format),
    download: "",
  }).click();
}

export const exportItems = (session: ProjectSession): MenuEntry[] => [
  { label: "Download the game as a zip", icon: Archive, run: () => downloadAs(session, "zip") },
  {
    label: "Download the project as a .forkline file",
    icon: Package,
    run: () => downloadAs(session, "forkline"),
  },
  { label: "Publish for the web…", icon: Globe, run: () => showPublishDialog(session) },
  "separator",
  ...mapExports(session),
];

function copyAddress(): void {
  copyText(location.href);
  toast("Copied. It opens for anyone who already has access to the project.", { tone: "success" });
}

/** What can be done from anywhere in a project. */
export function projectMenu(session: ProjectSession): MenuEntry[] {
  const { canEdit, undo } = session;
  return [
    ...contributed.actions
      .filter(({ edits, when }) => (canEdit || !edits) && (when?.(session) ?? true))
      .map(({ title, icon, keys, run }) => ({ label: title, icon, keys, run: () => run(session) })),
    ...contributed.panels.map(({ id, title, icon, keys, onAsked }) => ({
      label: `Show ${title}`,
      icon,
      keys,
      run: () => {
        openPanel(id);
        (onAsked ?? focusPanel)();
      },
    })),
    ...contributed.tabs.map(({ id, title }) => ({
      label: `Show ${title}`,
      icon: PanelRight,
      run: () => openTab(id),
    })),
    canEdit && { label: "Undo", icon: Undo2, keys: "Mod+Z", run: () => undo.undo() },
    canEdit && { label: "Redo", icon: Redo2, keys: "Mod+Shift+Z", run: () => undo.redo() },
    { label: "Back to the card before", icon: ArrowLeft, run: () => history.back() },
    { label: "Forward to the card after", icon: ArrowRight, run: () => history.forward() },
    ...exportItems(session),
    { label: "Copy the address of this card", icon: Link, run: copyAddress },
    { label: "Theme", icon: SunMoon, items: themeItems() },
    { label: "Keyboard shortcuts", icon: CircleHelp, keys: "?", run: () => showShortcuts(session) },
    { label: "All projects", icon: House, run: () => navigate("/") },
  ];
}

export async function showShortcuts(session: ProjectSession): Promise<void> {
  const { listShortcuts } = await loadDialog(import("./shortcuts.tsx"));
  const { nodeActions } = contributed;
  listShortcuts([
    ...flattened(projectMenu(session)),
    ...nodeActions.map(({ title, keys }) => ({ label: title, keys })),
  ]);
}

/** The entries that do something, with those of a submenu named after it. */
export function flattened(entries: readonly MenuEntry[], parent?: MenuItem): MenuItem[] {
  return entries.flatMap((entry) => {
    if (!entry || entry === "separator" || entry.disabled) return [];
    const named = parent
      ? { ...entry, label: `${parent.label}: ${entry.label}`, icon: entry.icon ?? parent.icon }
      : entry;
    return named.items ? flattened(named.items, named) : [named];
  });
}

export async function openPalette(session: ProjectSession): Promise<void> {
  const { live } = session;
  // A writer goes on typing, and on the map each letter would be a command.
  const wasWriting = document.activeElement?.closest(".writing-pane");
  const openLabel = (id: string): void => {
    if (wasWriting) {
      openNode(id);
      focusWriting();
    } else goTo(id);
  };
  const actions = flattened([
    ...selectionMenu(session),
    ...mapMenu(session),
    ...projectMenu(session),
  ]);
  const firsts = actions.filter(
    (action, index) => actions.findIndex(({ label }) => label === action.label) === index,
  );
  const items: PickerItem<(() => unknown) | undefined>[] = [
    ...firsts.map(({ label, icon, keys, run }) => ({ label, icon, keys, value: run })),
    ...labelItems(session).map((item) => ({
      ...item,
      value: () => openLabel(live.flow.labels.get(item.value)?.id ?? ""),
    })),
    ...live.story.files
      .toSorted((a, b) => Number(isTranslationPath(a.path)) - Number(isTranslationPath(b.path)))
      .map(({ path }) => ({
        label: path,
        icon: FileText,
        value: () => reveal({ file: path }, { tab: "script" }),
      })),
  ];
  const run = await pick({
    title: "Command palette",
    placeholder: "Type an action, a label, a file, a #tag or words from a line",
    items,
    search: (typed) =>
      rememberedLines(live.story, typed).map(({ text, file, line }) => ({
        label: `“${text}”`,
        detail: `${file}:${line}`,
        icon: Quote,
        value: () => reveal({ file, line }),
      })),
  });
  await run?.();
}
