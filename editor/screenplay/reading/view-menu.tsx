import { BookOpenText, Maximize2, Minimize2, SpellCheck, ZoomIn } from "lucide-react";
import { useSession } from "../../session/index.ts";
import { Button, IconButton, Menu } from "../../ui/index.ts";
import { attempt, focusWriting, useScreenplayAdditions } from "../../workspace/index.ts";
import { askLanguage } from "../pickers/load.ts";
import { KEYS } from "../shortcuts.ts";
import { type Extent, setTextSize, TEXT_SIZES, useReadingView } from "./reading-view.ts";
import { toggleWritingMode } from "./writing-mode.ts";

const EXTENTS: Record<Extent, { label: string; short: string }> = {
  label: { label: "Only this label", short: "Read through" },
  chapter: { label: "The whole chapter", short: "Chapter" },
  route: { label: "A route through this label", short: "Route" },
};

/** Chooses how much of the story is shown, and how large. */
export function ViewMenu() {
  const session = useSession();
  const standIn = useScreenplayAdditions((additions) => additions.standIn);
  const { extent, isWritingMode, size } = useReadingView();
  const choose = (chosen: Extent) => (): void => {
    useReadingView.setState({ extent: chosen });
    focusWriting();
  };
  return (
    <>
      <Menu
        align="end"
        trigger={
          <Button
            size="small"
            variant="ghost"
            icon={BookOpenText}
            aria-label={extent === "label" ? undefined : `Read through: ${EXTENTS[extent].short}`}
          >
            {EXTENTS[extent].short}
          </Button>
        }
        items={(Object.keys(EXTENTS) as Extent[]).map((one) => ({
          label: EXTENTS[one].label,
          checked: one === extent,
          run: choose(one),
        }))}
      />
      {session.canEdit && !standIn && (
        <IconButton
          size="small"
          icon={SpellCheck}
          label="The story's language"
          onClick={({ currentTarget }) => attempt(() => askLanguage(session, currentTarget))}
        />
      )}
      {isWritingMode && (
        <Menu
          align="end"
          trigger={<IconButton size="small" icon={ZoomIn} label="Size of the page's text" />}
          items={TEXT_SIZES.map((one) => ({
            label: `${one} pixels`,
            checked: one === size,
            run: () => {
              setTextSize(one);
              focusWriting();
            },
          }))}
        />
      )}
      <IconButton
        size="small"
        icon={isWritingMode ? Minimize2 : Maximize2}
        label="Writing mode"
        keys={KEYS.writingMode}
        pressed={isWritingMode}
        onClick={toggleWritingMode}
      />
    </>
  );
}
