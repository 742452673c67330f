/** Why the routes that a search played may not be all that there are. */
const LIMITS = {
  budget: "it stopped with routes left to play",
  input: "the story asks for text, and only some answers were tried",
  chance: "the story draws random numbers, and only some draws were tried",
  timers: "a timer runs while the player chooses, and only some moments were tried",
  buttons: "a screen that is shown has buttons, which were not tried at every line",
  controls: "a screen has something that a search cannot work, such as a mini-game",
  playthroughs: "only some of what one playthrough can leave for the next was tried",
  outside: "the story depends on the clock, the device, saved games or the player's settings",
  entrances: "a link, a menu or the engine can enter a label that the search did not",
  unsupported: "the story uses something that the preview cannot do",
  endless: "a route never comes to a choice or an end",
};

export type Limit = keyof typeof LIMITS;

export const inOrder = (limits: ReadonlySet<Limit>): Limit[] =>
  (Object.keys(LIMITS) as Limit[]).filter((limit) => limits.has(limit));

export const describeLimits = (limits: readonly Limit[]): string =>
  limits.map((limit) => LIMITS[limit]).join("; ");
