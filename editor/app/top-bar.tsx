import { Download, Search } from "lucide-react";
import { useCallback, useEffect, useSyncExternalStore } from "react";
import { Link } from "wouter";
import { SaveStatus, useSession } from "../session/index.ts";
import { Badge, ComponentList, IconButton, Keys, Logo, Menu, Tooltip } from "../ui/index.ts";
import { attempt, contributed, UndoButtons } from "../workspace/index.ts";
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
  const { translates } = session.saveState;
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
          <UndoButtons className="top-bar-undo" />
        ) : (
          <Badge>
            {translates
              ? `Can translate ${translates}`
              : session.canComment
                ? "Can comment"
                : "View only"}
          </Badge>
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
