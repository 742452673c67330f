import { CircleHelp, SunMoon } from "lucide-react";
import { useRef } from "react";
import { useSession } from "../session/index.ts";
import { Button, ErrorBoundary, IconButton, keysText, Menu, Tooltip } from "../ui/index.ts";
import {
  attempt,
  contributed,
  groupOfPanel,
  openPanel,
  PANEL_GROUPS,
  type PanelGroup,
  type SidePanel,
  useView,
} from "../workspace/index.ts";
import { showShortcuts, themeItems } from "./actions.ts";

const panelsOf = (group: PanelGroup): SidePanel[] =>
  contributed.panels.filter((panel) => groupOfPanel(panel) === group);

function Count({ panel }: { panel: SidePanel }) {
  return <ErrorBoundary quiet>{panel.badge && <panel.badge />}</ErrorBoundary>;
}

/** A group opens on the panel of it that was last in use. */
function GroupButton({ id, title, icon: Icon }: (typeof PANEL_GROUPS)[number]) {
  const panels = panelsOf(id);
  const open = useView((view) => panels.find((panel) => panel.id === view.panel));
  const last = useRef(panels[0]);
  last.current = open ?? last.current;
  if (panels.length === 0) return null;
  const contents = panels.map((panel) => panel.title).join(", ");
  return (
    <div className="rail-item">
      <Tooltip text={contents} side="right">
        <Button
          variant="ghost"
          aria-pressed={open !== undefined}
          aria-description={contents}
          onClick={() => openPanel(open ? null : (last.current?.id ?? null))}
        >
          <Icon aria-hidden />
          {title}
        </Button>
      </Tooltip>
      <span className="rail-count">
        {panels.map((panel) => (
          <Count key={panel.id} panel={panel} />
        ))}
      </span>
    </div>
  );
}

export function Rail() {
  const session = useSession();
  return (
    <nav className="rail" aria-label="Panels">
      {PANEL_GROUPS.map((group) => (
        <GroupButton key={group.id} {...group} />
      ))}
      <span className="grow" />
      <Menu
        side="right"
        align="end"
        trigger={<IconButton icon={SunMoon} label="Theme" side="right" />}
        items={themeItems}
      />
      <IconButton
        icon={CircleHelp}
        label="Keyboard shortcuts"
        keys="?"
        side="right"
        onClick={() => attempt(() => showShortcuts(session))}
      />
    </nav>
  );
}

/** The panels of the open one's group, by name. */
export function PanelSwitcher({ open }: { open: SidePanel }) {
  const panels = panelsOf(groupOfPanel(open));
  if (panels.length < 2) return null;
  return (
    <nav className="panel-switcher" aria-label="In this group">
      {panels.map((panel) => (
        <Button
          key={panel.id}
          variant="ghost"
          size="small"
          aria-pressed={panel === open}
          title={panel.keys && keysText(panel.keys)}
          onClick={() => openPanel(panel.id)}
        >
          {panel.title}
          <Count panel={panel} />
        </Button>
      ))}
    </nav>
  );
}
