import { Ellipsis, Glasses, Info, Minus, Plus, StickyNote, WandSparkles } from "lucide-react";
import { type ReactNode, useState } from "react";
import { EDGE_STYLES, titleOfItem } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Button, counted, ErrorBoundary, IconButton, lazy, Menu } from "../ui/index.ts";
import { attempt, edgeId, useLens, useMapView, useView } from "../workspace/index.ts";
import { useBoard } from "./board/board.ts";
import { type Focus, useMapState } from "./board/map-state.ts";
import { newLabel, newNote } from "./edits/add-and-connect.ts";
import { tidyAll } from "./edits/arrange.ts";
import { groupMenu } from "./menus/group-menu.ts";
import { lensItems, mapMenu, ZOOM_ITEMS } from "./menus/map-menu.ts";
import { focusOn, leaveFocus } from "./menus/node-menu.ts";
import { selectionMenu } from "./menus/selection-menu.ts";
import { wireMenu } from "./menus/wire-menu.ts";

export function ToolBar() {
  const session = useSession();
  return (
    <div className="map-bar map-tools">
      {session.canEdit && (
        <>
          <Button variant="ghost" icon={Plus} onClick={() => attempt(() => newLabel(session))}>
            New label
          </Button>
          <IconButton
            icon={StickyNote}
            label="New note"
            keys="Shift+N"
            onClick={() => attempt(() => newNote(session))}
          />
          <IconButton
            icon={WandSparkles}
            label="Tidy up the whole map"
            onClick={() => attempt(() => tidyAll(session))}
          />
        </>
      )}
      <Menu
        trigger={
          <Button variant="ghost" icon={Glasses}>
            Lens
          </Button>
        }
        items={lensItems}
      />
      <Menu
        trigger={<IconButton icon={Ellipsis} label="Map actions" />}
        items={() => mapMenu(session)}
      />
    </div>
  );
}

function ZoomLevel() {
  const percent = useMapView(({ camera }) => Math.max(1, Math.round(camera.zoom * 100)));
  return <span className="map-zoom-level">{percent}%</span>;
}

const Legend = lazy(() => import("./legend.tsx"));

/** The legend shows by itself from afar and under a lens, and takes the minimap's place. */
export function BottomBars({ children: minimap }: { children: ReactNode }) {
  const isFar = useMapState((state) => state.isFar);
  const hasLens = useLens(({ id }) => id !== null);
  const [isAsked, setAsked] = useState(false);
  const [out, ...others] = ZOOM_ITEMS.map(({ run, ...item }) => (
    <IconButton key={item.label} {...item} repeats side="top" onClick={run} />
  ));
  const hasLegend = isAsked || isFar || hasLens;
  return (
    <div className="map-bottom" data-legend={hasLegend}>
      <div className="map-bar">
        {out}
        <ZoomLevel />
        {others}
        {!isFar && !hasLens && (
          <IconButton
            icon={Info}
            label="Legend"
            side="top"
            pressed={isAsked}
            onClick={() => setAsked(!isAsked)}
          />
        )}
      </div>
      <ErrorBoundary quiet>{hasLegend && <Legend />}</ErrorBoundary>
      {minimap}
    </div>
  );
}

function FocusBar({ focus: { id, reach } }: { focus: Focus }) {
  const card = useBoard(({ board }) => board.cards.get(id));
  return (
    <div className="map-bar">
      <span className="map-bar-text truncate">
        {counted(reach, "step")} around <b>{card && titleOfItem(card)}</b>
      </span>
      <IconButton
        icon={Minus}
        repeats
        label="Show less"
        disabled={reach === 1}
        onClick={() => focusOn(id, reach - 1)}
      />
      <IconButton icon={Plus} repeats label="Show more" onClick={() => focusOn(id, reach + 1)} />
      <Button variant="ghost" onClick={leaveFocus}>
        Leave focus
      </Button>
    </div>
  );
}

function WireBar({ id }: { id: string }) {
  const session = useSession();
  const wire = useBoard(({ board }) =>
    board.wires.find(({ edge }) => id.startsWith(edge.port.node) && edgeId(edge) === id),
  );
  if (!wire) return null;
  return (
    <div className="map-bar" role="toolbar" aria-label="Connection">
      <span className="map-bar-text truncate">
        {EDGE_STYLES[wire.edge.kind].name} → <b>{titleOfItem(wire.target)}</b>
      </span>
      {wireMenu(session, wire.edge).map(
        ({ label, icon, keys, run }) =>
          icon &&
          run && <IconButton key={label} {...{ label, icon, keys }} onClick={() => attempt(run)} />,
      )}
    </div>
  );
}

/** Says what mode the map is in, and offers what can be done with the selection. */
export function ContextBars() {
  const session = useSession();
  const focus = useMapState((state) => state.focus);
  const wire = useMapState((state) => state.wire);
  const count = useView(({ selected }) => selected.length);
  return (
    <div className="map-context">
      {focus && <FocusBar focus={focus} />}
      {wire && <WireBar id={wire} />}
      {count > 1 && (
        <div className="map-bar">
          <span className="map-bar-text">{count.toLocaleString("en")} selected</span>
          <Menu
            trigger={<Button variant="ghost">Actions</Button>}
            items={() => selectionMenu(session)}
          />
        </div>
      )}
    </div>
  );
}

export function ContextMenu() {
  const session = useSession();
  const menu = useMapState((state) => state.menu);
  if (!menu) return null;
  const entries = menu.group ? groupMenu(session, menu.group) : selectionMenu(session);
  const opener = document.activeElement;
  const close = (): void => {
    useMapState.setState({ menu: null });
    setTimeout(
      () =>
        document.activeElement === document.body && opener instanceof HTMLElement && opener.focus(),
    );
  };
  const style = {
    position: "fixed",
    left: menu.screen.x,
    top: menu.screen.y,
    visibility: "hidden",
  } as const;
  return (
    <Menu
      open
      side="right"
      onOpenChange={close}
      trigger={
        <span style={style}>
          <span className="visually-hidden">Actions</span>
        </span>
      }
      items={entries.length > 0 ? entries : mapMenu(session, menu.map)}
    />
  );
}
