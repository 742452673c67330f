import "./screenplay.css";
import { FileCode } from "lucide-react";
import { type CSSProperties, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { isPythonScriptPath, type Story, symbolsOf } from "../../graph-model/index.ts";
import { SessionProvider, useSession } from "../session/index.ts";
import { Button, EmptyState, loadPicker, whenIdle } from "../ui/index.ts";
import { loadForms } from "../variables/index.ts";
import { openTab, useScreenplayAdditions, useSettledStory, useView } from "../workspace/index.ts";
import { FormatBar } from "./format-bar.tsx";
import { controlHandlers, Manuscript } from "./manuscript.tsx";
import { ScreenplayModel } from "./model/screenplay-model.ts";
import { loadPickers } from "./pickers/load.ts";
import { useReadingView } from "./reading/reading-view.ts";
import { useStoryLanguage } from "./reading/story-language.ts";
import { useShownSections } from "./reading/use-shown-sections.ts";
import { ViewMenu } from "./reading/view-menu.tsx";
import { useWritingMode } from "./reading/writing-mode.ts";
import { CastContext } from "./rows/row-parts.tsx";
import { ScreenplayEditor } from "./surface/screenplay-editor.ts";
import type { Cast } from "./surface/surface.ts";

const PREFETCH_MS = 5000;

const prefetch = (canEdit: boolean): void =>
  void Promise.allSettled([loadPicker(), ...(canEdit ? [loadPickers(), loadForms()] : [])]);

/** Every line's controls are drawn again when this changes, so it changes only with what they show. */
function useCast(story: Story): Cast {
  const { characters } = symbolsOf(story);
  const looks = JSON.stringify(
    [...characters.values()].map(({ name, shownName, color, imageTag }) => [
      name,
      shownName,
      color,
      imageTag,
    ]),
  );
  return useMemo(() => characters, [looks]);
}

function Writing({ story, open }: { story: Story; open: string }) {
  const session = useSession();
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<ScreenplayEditor | null>(null);
  const cast = useCast(story);
  const shown = useShownSections(story, open);
  const language = useStoryLanguage();
  const isWritingMode = useWritingMode();
  const size = useReadingView((view) => view.size);
  useLayoutEffect(() => {
    if (!host.current) return;
    const opened = new ScreenplayEditor(new ScreenplayModel(session), host.current);
    setEditor(opened);
    return () => opened.close();
  }, [session]);
  return (
    <CastContext value={cast}>
      <div className="screenplay-bar row" role="toolbar" aria-label="Formatting">
        {session.canEdit && editor && <FormatBar surface={editor} />}
        <span className="grow" />
        <ViewMenu />
      </div>
      <div
        ref={host}
        className="screenplay"
        lang={language}
        data-writing-mode={isWritingMode || undefined}
        style={isWritingMode ? ({ "--words": `${size}px` } as CSSProperties) : undefined}
        {...(editor && controlHandlers(editor))}
      >
        {editor && <Manuscript editor={editor} open={open} shown={shown} />}
      </div>
    </CastContext>
  );
}

function OpenSection() {
  const session = useSession();
  const open = useView((view) => view.openSection) ?? "";
  const story = useSettledStory();
  // Fetched ahead, so that the forms open at once, and also after the connection drops.
  useEffect(() => whenIdle(PREFETCH_MS, () => prefetch(session.canEdit)), [session]);
  const section = session.live.section(open);
  if (section && (isPythonScriptPath(section.file) || section.statements.length === 0))
    return (
      <EmptyState
        icon={FileCode}
        title="No story here"
        action={<Button onClick={() => openTab("script")}>Open it as script</Button>}
      >
        This part of the game holds no lines to write in.
      </EmptyState>
    );
  return <Writing story={story} open={open} />;
}

export default function Screenplay() {
  const standIn = useScreenplayAdditions((additions) => additions.standIn);
  if (!standIn) return <OpenSection />;
  return (
    <SessionProvider session={standIn.session}>
      <OpenSection />
    </SessionProvider>
  );
}
