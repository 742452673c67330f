import { readStored, writeStored } from "./browser-storage.ts";

const KEY = "starts-ahead";

/** Whether Python starts in the background once a project is open. */
export const preloadsPython = (): boolean => readStored(KEY) !== false;

export const setPreloadsPython = (isOn: boolean): boolean => writeStored(KEY, isOn);
