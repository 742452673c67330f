import { Target } from "lucide-react";
import { setWordGoal } from "../../codegen/index.ts";
import { wordGoal } from "../../language/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { askText, Button, counted, Progress } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import type { Outline } from "./use-outline.ts";

async function askGoal(session: ProjectSession, goal: number | null): Promise<void> {
  const digitsOf = (typed: string): string => typed.replace(/[\s,.'’](?=\d{3}\b)/g, "").trim();
  const typed = await askText({
    title: "Set a goal",
    label: "Words in the finished story",
    hint: "Dialogue, narration and choices count. Leave it empty for no goal.",
    value: goal === null ? "" : String(goal),
    action: "Set",
    check: (text) =>
      /^([1-9]\d{0,8})?$/.test(digitsOf(text)) ? null : "Type a number, such as 50,000.",
  });
  if (typed !== undefined)
    session.run((draft) => setWordGoal(draft, Number(digitsOf(typed)) || null));
}

/** The words written, against the goal. */
export function Goal({ outline: { story, chapters } }: { outline: Outline }) {
  const session = useSession();
  const words = chapters.reduce((sum, chapter) => sum + chapter.words, 0);
  const goal = wordGoal(story);
  const written = goal
    ? `${words.toLocaleString("en")} of ${counted(goal, "word")} (${Math.floor((100 * words) / goal)}%)`
    : counted(words, "word");
  return (
    <div className="outline-goal row">
      <div className="grow">
        {goal ? (
          <Progress label={written} value={Math.min(1, words / goal)} />
        ) : (
          <span className="muted">{written}</span>
        )}
      </div>
      {session.canEdit && (
        <Button
          size="small"
          variant="ghost"
          icon={Target}
          onClick={() => attempt(() => askGoal(session, goal))}
        >
          {goal ? "Goal" : "Set a goal"}
        </Button>
      )}
    </div>
  );
}
