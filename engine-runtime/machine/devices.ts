/** What a game can be played on, and the `config.variants` that Ren'Py sets there. */
export const DEVICE_VARIANTS = {
  computer: ["large", "pc"],
  browser: ["large", "web"],
  tablet: ["tablet", "medium", "touch", "mobile", "web"],
  phone: ["phone", "small", "touch", "mobile", "web"],
} as const;

export type Device = keyof typeof DEVICE_VARIANTS;
