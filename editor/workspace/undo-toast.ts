import type { ProjectSession } from "../session/index.ts";
import { toast } from "../ui/index.ts";

/**
 * Tells of the edit that was just made. The button takes back that very edit, or says why it
 * cannot.
 */
export function toastWithUndo(
  session: ProjectSession,
  message: string,
  { label = "Undo", tone }: { label?: string; tone?: "success" } = {},
): void {
  toast(message, { tone, action: { label, run: session.undo.undoOfLast() } });
}
