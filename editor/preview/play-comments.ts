import { addAssumption, addNamedState } from "../../analysis/index.ts";
import type { SourceLocation } from "../../engine-runtime/index.ts";
import { mistakeInAssumption, namedStates } from "../../language/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { askText, counted, toast } from "../ui/index.ts";
import { playerOf } from "./project-player.ts";

/** Offers to write an `assume` comment above a statement. Resolves to whether it was written. */
export async function askAssumption(
  session: ProjectSession,
  spot: SourceLocation,
  value = "return True",
): Promise<boolean> {
  const text = await askText({
    title: "Assume an outcome",
    label: "What happens here",
    message:
      "A search goes on as if this had happened, and marks whatever rests on it. It is kept as a comment, so the game does not change. Add one for each outcome.",
    hint: 'Such as: return "won"  ·  score = 10; return  ·  jump victory',
    value,
    action: "Write the comment",
    check: (typed) => mistakeInAssumption(typed, session.live.story),
  });
  if (text) session.run((draft) => addAssumption(draft, spot, text));
  return !!text;
}

export async function keepState(session: ProjectSession): Promise<void> {
  const assignments = await playerOf(session).changedVariables();
  if (assignments.length === 0) return toast("No variable differs from its default yet.");
  const name = await askText({
    title: "Keep this state",
    label: "Name",
    message: `Any card can then be played with it. It holds the ${counted(assignments.length, "value")} that this playthrough has changed and that can be written as Python, in a comment that you can edit.`,
    hint: "Such as: all three keys",
    action: "Keep",
    check(typed) {
      if (!/^[^:#"]+$/.test(typed.trim())) return "Give it a name with no colon, # or quotes.";
      const isTaken = namedStates(session.live.story).some(({ name }) => name === typed.trim());
      return isTaken ? "Another state has that name." : null;
    },
  });
  if (!name) return;
  session.run((draft) => addNamedState(draft, name, assignments.join("; ")));
  toast(`Kept. Choose “${name.trim()}” under State in the preview's menu to play with it.`);
}
