import type { SourceLocation } from "../../engine-runtime/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { usePreview } from "./preview-store.ts";

/** Chooses the language of whatever is played next. */
export function preferLanguage(language: string): void {
  usePreview.setState(({ settings }) => ({ settings: { ...settings, language } }));
}

export async function playInLanguage(
  session: ProjectSession,
  language: string,
  spot: SourceLocation,
): Promise<void> {
  const { playerOf } = await import("./project-player.ts");
  preferLanguage(language);
  playerOf(session).playFrom(spot);
}
