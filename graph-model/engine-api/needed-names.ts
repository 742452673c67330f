// The store's names without which a plain game does not get past its first lines.

const names = (text: string): ReadonlySet<string> => new Set(text.split(" "));

/** The engine uses these for as long as it runs. */
const ALWAYS = names("_ build config director eval gui int renpy store style");
/** Its own scripts use these late in loading. */
const WHILE_LOADING = names("im layout persistent theme");
/** It refuses a `default` that has the name of a store. */
const STORES = names("achievement audio iap icon layeredimage updater");

/** Whether the engine stops if a declaration gives a name a value of another kind. */
export const isNeededByEngine = (name: string, isDefault: boolean): boolean =>
  ALWAYS.has(name) || (isDefault ? STORES : WHILE_LOADING).has(name);
