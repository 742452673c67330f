export const KEYS = {
  speaker: "Mod+J",
  expression: "Mod+E",
  up: "Alt+ArrowUp",
  down: "Alt+ArrowDown",
  insert: "Mod+/",
  below: "Mod+Enter",
  follow: "F12",
  menu: "Shift+F10",
  writingMode: "Mod+Shift+L",
} as const;

export const TAG_KEYS = { b: "Mod+B", i: "Mod+I", u: "Mod+U" } as const;
