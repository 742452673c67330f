import { PencilLine } from "lucide-react";
import { Suspense, useEffect, useState } from "react";
import { useHasEntries, useSession } from "../session/index.ts";
import { Button, holdKeysFor, lazy } from "../ui/index.ts";
import { addLineAction, openTab, useScreenplayAdditions } from "../workspace/index.ts";
import { useSuggestions } from "./store.ts";

const loadFollowing = () => import("./following.tsx");
const Following = lazy(loadFollowing);

const SUGGESTING_FIELD = ".writing-pane:has(.suggest-toggle[aria-pressed=true]) [role=textbox]";

export function toggleSuggesting(): void {
  useSuggestions.setState(({ isSuggesting }) => ({ isSuggesting: !isSuggesting }));
  openTab("screenplay");
  // Until the rest has loaded, typing would change the script itself.
  if (useSuggestions.getState().isSuggesting)
    holdKeysFor(SUGGESTING_FIELD, loadFollowing()).catch(() => {});
}

function SuggestToggle() {
  // It shows as on only once typing has stopped reaching the script.
  const isSuggesting = useScreenplayAdditions(({ standIn }) => standIn !== null);
  return (
    <Button
      className="suggest-toggle"
      size="small"
      style={{ marginLeft: "auto" }}
      variant={isSuggesting ? "primary" : "ghost"}
      icon={PencilLine}
      aria-pressed={isSuggesting}
      title="What you type becomes a suggestion, and the script stays as it is"
      onClick={toggleSuggesting}
    >
      Suggest
    </Button>
  );
}

/** Offers suggesting. The rest loads only once the project has a suggestion, or one is to be made. */
export function Suggesting() {
  const session = useSession();
  const { comments, canComment } = session;
  const isSuggesting = useSuggestions((view) => view.isSuggesting);
  const [isNeeded, setNeeded] = useState(false);
  const hasSuggestions = useHasEntries("suggestions");
  if ((isSuggesting || hasSuggestions) && !isNeeded) setNeeded(true);
  useEffect(() => {
    return () => {
      useSuggestions.setState(useSuggestions.getInitialState());
      useScreenplayAdditions.setState({ changesIn: null });
    };
  }, [comments]);
  useEffect(() => {
    useScreenplayAdditions.setState({ Tools: canComment ? SuggestToggle : null });
    return addLineAction({
      id: "suggest",
      label: "Suggest an edit",
      icon: PencilLine,
      available: () => canComment && !useSuggestions.getState().isSuggesting,
      run: toggleSuggesting,
    });
  }, [canComment]);
  return <Suspense>{isNeeded && <Following />}</Suspense>;
}
