import type { FolderAnswer, FolderChoice, FolderQuestion } from "../../collab-server/protocol.ts";
import { api, type ProjectSession } from "../session/index.ts";
import { askText, confirm } from "../ui/index.ts";
import { wordingOf } from "./wording.ts";

async function confirmed(
  { id, kind }: FolderQuestion,
  choice: FolderChoice,
): Promise<FolderAnswer | null> {
  const { action, outcome } = wordingOf(kind, choice);
  const dialog = { title: `${action}?`, message: outcome, action };
  if (choice !== "move") return (await confirm(dialog)) ? { question: id, choice } : null;
  const folder = await askText({
    ...dialog,
    title: "Where is the game now?",
    label: "Folder",
    hint: "A path on the machine that runs Forkline.",
    check: (path) => (path.trim() === "" ? "Type the path of the game's folder." : null),
  });
  return folder === undefined ? null : { question: id, choice, folder: folder.trim() };
}

/** Says what a choice will do, and does it if the owner agrees. */
export async function answer(
  session: ProjectSession,
  question: FolderQuestion,
  choice: FolderChoice,
): Promise<void> {
  const body = await confirmed(question, choice);
  if (body) await api.answerFolderQuestion(session.id, body);
}
