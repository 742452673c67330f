import { recall, remember } from "./browser-storage.ts";

const KEY = "starts-ahead";

/** Whether Python starts in the background once a project is open. */
export const startsAhead = (): boolean => recall(KEY) !== false;

export const setStartsAhead = (does: boolean): boolean => remember(KEY, does);
