/** Why the routes that a search played may not be all that there are. */
const LIMITS = {
  budget: "it stopped with routes left to play",
  input: "the story asks for text, and only some answers were tried",
  chance: "the story draws random numbers, and only some draws were tried",
  timers: "screens' timers were not waited for",
  buttons: "a screen that is shown has buttons, which were not tried at every line",
  endless: "a route never comes to a choice or an end",
};

export type Limit = keyof typeof LIMITS;

export const describeLimits = (limits: readonly Limit[]): string =>
  limits.map((limit) => LIMITS[limit]).join("; ");
