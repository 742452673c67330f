import "./screenplay.css";
import "./rows/prose-field.css";
import "./rows/rows.css";
import { FileCode } from "lucide-react";
import { useEffect, useMemo } from "react";
import { isPythonScriptPath, symbolsOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Button, EmptyState } from "../ui/index.ts";
import { loadForms } from "../variables/index.ts";
import { openTab, shareCursor, useSettledStory, useView } from "../workspace/index.ts";
import { FormatBar } from "./format-bar.tsx";
import { ScreenplayModel } from "./model/screenplay-model.ts";
import { RowList } from "./row-list.tsx";
import { CastContext } from "./rows/row-content.tsx";

const PREFETCH_MS = 5000;

export default function Screenplay() {
  const session = useSession();
  const id = useView((view) => view.openSection) ?? "";
  const model = useMemo(() => new ScreenplayModel(session, id), [session, id]);
  const { characters } = symbolsOf(useSettledStory());
  const looks = JSON.stringify(
    [...characters.values()].map(({ name, shownName, color, imageTag }) => [
      name,
      shownName,
      color,
      imageTag,
    ]),
  );
  // Every line is drawn again when this changes, so it changes only with what they show.
  const cast = useMemo(() => characters, [looks]);
  useEffect(() => {
    // Fetched ahead, so that the forms open at once, and also after the connection drops.
    const timer = setTimeout(() => session.canEdit && loadForms().catch(() => {}), PREFETCH_MS);
    return () => clearTimeout(timer);
  }, [session]);
  useEffect(() => () => shareCursor(model.session, null), [model]);
  if (isPythonScriptPath(model.section?.file ?? "") || model.rows.length === 0)
    return (
      <EmptyState
        icon={FileCode}
        title="No story here"
        action={<Button onClick={() => openTab("script")}>Open it as script</Button>}
      >
        This part of the game holds no lines to write in.
      </EmptyState>
    );
  return (
    <CastContext value={cast}>
      {session.canEdit && <FormatBar model={model} />}
      <RowList key={id} model={model} />
    </CastContext>
  );
}
