import { holdKeysUntil } from "./hold-keys.ts";
import type * as Picker from "./picker.tsx";

let loaded: typeof Picker | undefined;

/** The picker is not part of the first load. Fetch it ahead, so that it also opens offline. */
export async function loadPicker(): Promise<typeof Picker> {
  loaded ??= await import("./picker.tsx");
  return loaded;
}

/** Asks for one of many things, by typing. Resolves to undefined when cancelled. */
export const pick: typeof Picker.showPicker = async (options) =>
  (loaded ?? (await holdKeysUntil(loadPicker()))).showPicker(options);
