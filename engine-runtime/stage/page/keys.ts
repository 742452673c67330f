/** The engine's names for groups of keys and mouse buttons. */
const GROUPS: Record<string, readonly string[]> = {
  dismiss: ["mouseup_1", "K_RETURN", "K_SPACE", "K_KP_ENTER"],
  game_menu: ["mouseup_3", "K_ESCAPE"],
  rollback: ["mousedown_4", "K_PAGEUP"],
  rollforward: ["mousedown_5", "K_PAGEDOWN"],
  hide_windows: ["mouseup_2", "K_h"],
  input_enter: ["K_RETURN", "K_KP_ENTER"],
  focus_left: ["K_LEFT"],
  focus_right: ["K_RIGHT"],
  focus_up: ["K_UP"],
  focus_down: ["K_DOWN"],
};

const RENAMED: Record<string, string> = { Enter: "RETURN", " ": "SPACE" };

export function keyName({ key }: KeyboardEvent): string {
  return `K_${RENAMED[key] ?? (key.length === 1 ? key.toLowerCase() : key.replace("Arrow", "").toUpperCase())}`;
}

/** Whether a key that a screen names is the one that was pressed. */
export function matches(wanted: string, pressed: string): boolean {
  if (Object.hasOwn(GROUPS, wanted)) return GROUPS[wanted]?.includes(pressed) ?? false;
  const plain = wanted
    .replace(/^((any)?repeat_|noshift_|keydown_)+/, "")
    .replace("mousedown_1", "mouseup_1")
    .replace("mousedown_3", "mouseup_3");
  return plain === pressed || `K_${plain}` === pressed;
}
