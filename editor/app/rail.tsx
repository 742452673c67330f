import { CircleHelp, SunMoon } from "lucide-react";
import { useSession } from "../session/index.ts";
import { ErrorBoundary, IconButton, Menu } from "../ui/index.ts";
import { contributed, openPanel, useView } from "../workspace/index.ts";
import { showShortcuts, themeItems } from "./actions.ts";

export function Rail() {
  const session = useSession();
  const open = useView((view) => view.panel);
  return (
    <nav className="rail" aria-label="Panels">
      {contributed.panels.map(({ id, title, icon, keys, badge: Count }) => (
        <div key={id} className="rail-item">
          <IconButton
            icon={icon}
            label={title}
            keys={keys}
            side="right"
            pressed={open === id}
            onClick={() => openPanel(open === id ? null : id)}
          />
          {Count && (
            <span className="rail-count">
              <ErrorBoundary quiet>
                <Count />
              </ErrorBoundary>
            </span>
          )}
        </div>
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
        onClick={() => showShortcuts(session)}
      />
    </nav>
  );
}
