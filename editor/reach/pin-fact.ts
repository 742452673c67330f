import { addDirectiveAbove } from "../../codegen/index.ts";
import { parseExpression, type Site } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { askText } from "../ui/index.ts";

export async function pinFact(session: ProjectSession, site: Site): Promise<void> {
  const condition = await askText({
    title: "Pin a fact",
    message:
      "Say what must be true whenever a player gets to this line. Problems and the explorer then name a route that breaks it.",
    label: "Always true here",
    hint: "A condition, such as met_ada, or coins >= 0",
    action: "Pin",
    check: (text) =>
      text.trim() !== "" && parseExpression(text.trim()).isValid
        ? null
        : "That is not a condition. To compare two things, write ==.",
  });
  if (condition) session.run((draft) => addDirectiveAbove(draft, site, `always ${condition}`));
}
