import "./workspace.css";
import { StoryMap } from "../canvas/index.ts";
import { ComponentList, DialogHost, ErrorBoundary } from "../ui/index.ts";
import { contributed, useView } from "../workspace/index.ts";
import { PanelSwitcher, Rail } from "./rail.tsx";
import { SaveNotice } from "./save-notice.tsx";
import { SizedPane } from "./sized-pane.tsx";
import { TopBar } from "./top-bar.tsx";
import { useKeys } from "./use-keys.ts";
import { WritingPane } from "./writing-pane.tsx";

const MAP = (
  <ErrorBoundary>
    <StoryMap />
  </ErrorBoundary>
);
const WRITING = <WritingPane />;

/** Room for more than 60 characters beside the speakers' names. */
const WRITING_WIDTH = 560;
const CONTROLS_HEIGHT = 34;
const writingWidth = (): number => Math.max(WRITING_WIDTH, innerWidth * 0.3);
const stageHeight = (): number => Math.min((writingWidth() * 9) / 16, innerHeight * 0.38);

function RightColumn() {
  const Preview = useView((view) => view.previewOpen) ? contributed.preview : undefined;
  return (
    <>
      {Preview && (
        <SizedPane
          name="preview"
          label="Height of the stage"
          edge="bottom"
          usual={stageHeight() + CONTROLS_HEIGHT}
          least={160}
        >
          <ErrorBoundary>
            <Preview />
          </ErrorBoundary>
        </SizedPane>
      )}
      <div className="workspace-writing">{WRITING}</div>
    </>
  );
}

const RIGHT = <RightColumn />;

function Panes() {
  const open = useView((view) => view.panel);
  const side = contributed.panels.find(({ id }) => id === open);
  return (
    <>
      {side && (
        <SizedPane name="side" label="Width of the side panel" edge="right" usual={290} least={220}>
          <PanelSwitcher open={side} />
          <aside className="pane side-panel" aria-label={side.title}>
            <ErrorBoundary key={side.id}>
              <side.component />
            </ErrorBoundary>
          </aside>
        </SizedPane>
      )}
      <div className="workspace-map">{MAP}</div>
      <SizedPane
        name="right"
        label="Width of the writing pane"
        edge="left"
        usual={writingWidth()}
        least={320}
      >
        {RIGHT}
      </SizedPane>
    </>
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
