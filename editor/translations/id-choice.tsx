import { setRelease } from "../../analysis/index.ts";
import {
  describeIdRules,
  gameRelease,
  idRules,
  isReleaseName,
  type Story,
} from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { askText, Button } from "../ui/index.ts";
import { useCommand } from "../workspace/index.ts";

/** Says which release's ids tie translations to their lines, and lets a writer name another. */
export function IdChoice({ story }: { story: Story }) {
  const { canEdit } = useSession();
  const run = useCommand();
  const { stated } = gameRelease(story);
  const change = async (): Promise<void> => {
    const typed = await askText({
      title: "Ren'Py release",
      label: "Release",
      value: stated?.source === "its forkline comment" ? stated.release.join(".") : "",
      hint: "The Ren'Py that runs this game, such as 8.3.4. It decides lines' ids, and what is a syntax error. Leave it empty to go by the game's files.",
      action: "Use this release",
      check: (value) =>
        !value.trim() || isReleaseName(value.trim()) ? null : "Type a release, such as 8.3.4.",
    });
    if (typed !== undefined) run((draft) => setRelease(draft, typed.trim()));
  };
  return (
    <details className="id-choice">
      <summary>Ren'Py release</summary>
      <p className="muted">{describeIdRules(idRules(story))}</p>
      {canEdit && (
        <Button size="small" onClick={change}>
          Name the release…
        </Button>
      )}
    </details>
  );
}
