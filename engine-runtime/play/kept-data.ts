// As in the engine, going back or loading leaves the player's settings and `persistent` as they are.
import type { Lasting } from "../machine/events.ts";
import type { Playthrough } from "./playthrough.ts";

export type Preferences = Readonly<Record<string, unknown>>;

const isField = ([key]: readonly [string, string]): boolean => key.startsWith("field ");

const fieldsOf = (data: Lasting): string =>
  JSON.stringify(Object.entries(data).filter(isField).sort());

/** A route that had to begin as on a first launch does not wipe what was kept. */
export function lastingAfter({ start, interpreter }: Playthrough, kept: Lasting = {}): Lasting {
  const hasFields = start.lasting !== undefined;
  const others = Object.entries(kept).filter((entry) => !(hasFields && isField(entry)));
  return { ...Object.fromEntries(others), ...interpreter.invoke("lasting_data") };
}

export function keepLasting(playthrough: Playthrough, lasting: Lasting): void {
  const isChanged = fieldsOf(lasting) !== fieldsOf(playthrough.interpreter.invoke("lasting_data"));
  if (isChanged && playthrough.event.event !== "error") playthrough.answer({ lasting });
}

export function keepPreferences(playthrough: Playthrough, preferences: Preferences): void {
  const now = playthrough.interpreter.invoke("player_preferences");
  const isChanged = JSON.stringify(now) !== JSON.stringify(preferences);
  if (isChanged && playthrough.event.event !== "error") playthrough.answer({ preferences });
}

export function keepingData(playthrough: Playthrough, goBack: () => void): void {
  const preferences = playthrough.interpreter.invoke("player_preferences");
  const lasting = playthrough.interpreter.invoke("lasting_data");
  goBack();
  keepLasting(playthrough, lasting);
  keepPreferences(playthrough, preferences);
}
