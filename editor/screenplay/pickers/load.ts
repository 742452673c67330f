import { holdKeysUntil } from "../../ui/index.ts";
import type * as Pickers from "./all.ts";

let loaded: typeof Pickers | undefined;

/** The pickers are not part of the first load. They are fetched when the screenplay is first used. */
export async function loadPickers(): Promise<typeof Pickers> {
  loaded ??= await import("./all.ts");
  return loaded;
}

/** A quick typist is in the first picker before it has come. */
async function pickers(): Promise<typeof Pickers> {
  return loaded ?? holdKeysUntil(loadPickers());
}

type Ask = (...given: never[]) => Promise<unknown>;

function onceLoaded<Name extends keyof typeof Pickers>(name: Name): (typeof Pickers)[Name] {
  const ask: Ask = async (...given) => ((await pickers())[name] as Ask)(...given);
  return ask as (typeof Pickers)[Name];
}

export const askLanguage = onceLoaded("askLanguage");
export const changeExpression = onceLoaded("changeExpression");
export const changeSpeaker = onceLoaded("changeSpeaker");
export const insertAtRow = onceLoaded("insertAtRow");
export const pickAt = onceLoaded("pickAt");
export const pickExpression = onceLoaded("pickExpression");
export const pickImage = onceLoaded("pickImage");
export const pickLabel = onceLoaded("pickLabel");
export const pickPosition = onceLoaded("pickPosition");
export const pickSeconds = onceLoaded("pickSeconds");
export const pickSound = onceLoaded("pickSound");
export const pickTransition = onceLoaded("pickTransition");
