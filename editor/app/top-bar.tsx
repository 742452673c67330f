import { Download, Redo2, Search, Undo2 } from "lucide-react";
import { useCallback, useEffect, useSyncExternalStore } from "react";
import { Link } from "wouter";
import { SaveStatus, useSession } from "../session/index.ts";
import { Badge, ComponentList, IconButton, Keys, Logo, Menu, Tooltip } from "../ui/index.ts";
import { attempt, contributed } from "../workspace/index.ts";
import { exportItems, openPalette } from "./actions.ts";

function ProjectName() {
  const { project } = useSession();
  const subscribe = useCallback(
    (listener: () => void) => {
      project.meta.observe(listener);
      return () => project.meta.unobserve(listener);
    },
    [project],
  );
  const name = useSyncExternalStore(subscribe, () => project.name);
  useEffect(() => {
    document.title = `${name} · Forkline`;
    return () => {
      document.title = "Forkline";
    };
  }, [name]);
  return <h1 className="truncate">{name}</h1>;
}

const STACK_EVENTS = ["stack-item-added", "stack-item-popped", "stack-cleared"] as const;

function UndoButtons() {
  const { undo } = useSession();
  const subscribe = useCallback(
    (listener: () => void) => {
      for (const name of STACK_EVENTS) undo.on(name, listener);
      return () => {
        for (const name of STACK_EVENTS) undo.off(name, listener);
      };
    },
    [undo],
  );
  const canUndo = useSyncExternalStore(subscribe, () => undo.canUndo());
  const canRedo = useSyncExternalStore(subscribe, () => undo.canRedo());
  return (
    <div className="top-bar-undo">
      <IconButton
        icon={Undo2}
        repeats
        label="Undo"
        keys="Mod+Z"
        disabled={!canUndo}
        onClick={() => undo.undo()}
      />
      <IconButton
        icon={Redo2}
        repeats
        label="Redo"
        keys="Mod+Shift+Z"
        disabled={!canRedo}
        onClick={() => undo.redo()}
      />
    </div>
  );
}

function ExportMenu() {
  const session = useSession();
  return (
    <Menu
      align="end"
      trigger={<IconButton icon={Download} label="Export" />}
      items={() => exportItems(session)}
    />
  );
}

const OWN_TOOLS = [
  { order: 20, component: SaveStatus },
  { order: 40, component: ExportMenu },
];

export function TopBar() {
  const session = useSession();
  const tools = [...contributed.toolbar, ...OWN_TOOLS].sort((a, b) => a.order - b.order);
  return (
    <header className="top-bar">
      <div className="row">
        <Tooltip text="All projects">
          <Link href="/" className="top-bar-home" aria-label="All projects">
            <Logo />
          </Link>
        </Tooltip>
        <ProjectName />
        {session.canEdit ? (
          <UndoButtons />
        ) : (
          <Badge>{session.canComment ? "Can comment" : "View only"}</Badge>
        )}
      </div>
      <button
        type="button"
        className="top-bar-palette row"
        onClick={() => attempt(() => openPalette(session))}
      >
        <Search aria-hidden />
        <span className="grow truncate">Go to or do anything</span>
        <Keys keys="Mod+K" />
      </button>
      <div className="top-bar-tools row">
        <ComponentList components={tools.map(({ component }) => component)} />
      </div>
    </header>
  );
}
