import "./workspace.css";
import { Group, Panel, Separator, useDefaultLayout } from "react-resizable-panels";
import { StoryMap } from "../canvas/index.ts";
import { ComponentList, DialogHost, ErrorBoundary } from "../ui/index.ts";
import { contributed, useView } from "../workspace/index.ts";
import { PanelSwitcher, Rail } from "./rail.tsx";
import { SaveNotice } from "./save-notice.tsx";
import { TopBar } from "./top-bar.tsx";
import { useKeys } from "./use-keys.ts";
import { WritingPane } from "./writing-pane.tsx";

const MAP = (
  <ErrorBoundary>
    <StoryMap />
  </ErrorBoundary>
);
const WRITING = <WritingPane />;

/** Each side keeps its width when the other opens or closes, and from one visit to the next. */
function storedWidth(name: string, fallback: number) {
  const key = `forkline.width.${name}`;
  return {
    id: name,
    defaultSize: Number(localStorage.getItem(key)) || fallback,
    groupResizeBehavior: "preserve-pixel-size" as const,
    onResize: ({ inPixels }: { inPixels: number }) =>
      localStorage.setItem(key, String(Math.round(inPixels))),
  };
}

const right = () => storedWidth("right", Math.max(440, innerWidth * 0.3));
const CONTROLS_HEIGHT = 34;

function RightColumn() {
  const Preview = useView((view) => view.previewOpen) ? contributed.preview : undefined;
  const panelIds = Preview ? ["preview", "writing"] : ["writing"];
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id: "forkline.right", panelIds });
  return (
    <Group orientation="vertical" defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      {Preview && (
        <>
          <Panel
            id="preview"
            className="pane"
            defaultSize={(right().defaultSize * 9) / 16 + CONTROLS_HEIGHT}
            minSize={160}
          >
            <ErrorBoundary>
              <Preview />
            </ErrorBoundary>
          </Panel>
          <Separator className="pane-divider" aria-label="Height of the stage" />
        </>
      )}
      <Panel id="writing" className="pane" minSize={120}>
        {WRITING}
      </Panel>
    </Group>
  );
}

const RIGHT = <RightColumn />;

function Panes() {
  const open = useView((view) => view.panel);
  const side = contributed.panels.find(({ id }) => id === open);
  return (
    <Group className="grow">
      {side && (
        <>
          <Panel {...storedWidth("side", 290)} className="pane" minSize={220} maxSize="45%">
            <PanelSwitcher open={side} />
            <aside className="pane side-panel" aria-label={side.title}>
              <ErrorBoundary key={side.id}>
                <side.component />
              </ErrorBoundary>
            </aside>
          </Panel>
          <Separator className="pane-divider" aria-label="Width of the side panel" />
        </>
      )}
      <Panel id="map" minSize={240}>
        {MAP}
      </Panel>
      <Separator className="pane-divider" aria-label="Width of the writing pane" />
      <Panel {...right()} minSize={320}>
        {RIGHT}
      </Panel>
    </Group>
  );
}

export function Workspace() {
  useKeys();
  return (
    <div className="workspace">
      <TopBar />
      <SaveNotice />
      <ComponentList components={contributed.banners} />
      <main className="workspace-body">
        <Rail />
        <Panes />
      </main>
      <ComponentList components={contributed.background} />
      <DialogHost />
    </div>
  );
}
