/** The engine's names for groups of keys and mouse buttons, as the game has set them. */
export type Keymap = Readonly<Record<string, readonly string[]>>;

/** A key, a mouse button or a queued event, by the engine's name for it. */
export interface Press {
  readonly name: string;
  /** The character that it types. */
  readonly typed?: string;
  readonly modifiers?: readonly string[];
}

const RENAMED: Record<string, string> = {
  Enter: "RETURN",
  " ": "SPACE",
  Control: "LCTRL",
  Shift: "LSHIFT",
};
const MODIFIERS = ["shift", "ctrl", "alt", "meta"] as const;
const PREFIX =
  /^(?:anyrepeat|repeat|anymod|noshift|shift|ctrl|osctrl|alt|meta|keydown|keyup|caps|nocaps|num|nonum)_/;

export function pressOf(event: KeyboardEvent): Press {
  const { key } = event;
  const name =
    RENAMED[key] ?? (key.length === 1 ? key.toLowerCase() : key.replace("Arrow", "").toUpperCase());
  return {
    name: `K_${name}`,
    typed: key,
    modifiers: MODIFIERS.filter((one) => event[`${one}Key`]),
  };
}

function isKey(wanted: string, { name, typed, modifiers = [] }: Press): boolean {
  const asked: string[] = [];
  let plain = wanted.replace(/mousedown_([13])$/, "mouseup_$1");
  for (let prefix = PREFIX.exec(plain)?.[0]; prefix; prefix = PREFIX.exec(plain)?.[0]) {
    asked.push(prefix.slice(0, -1).replace("osctrl", "ctrl"));
    plain = plain.slice(prefix.length);
  }
  const modifierMatches = (one: string): boolean =>
    asked.includes(one)
      ? modifiers.includes(one)
      : !modifiers.includes(one) ||
        asked.includes("anymod") ||
        (one === "shift" && !asked.includes("noshift"));
  return (plain === name || plain === typed) && MODIFIERS.every(modifierMatches);
}

/** Whether a key or a group that a screen names is the one that was pressed. */
export function matches(wanted: string, press: Press, keymap: Keymap): boolean {
  const keys = Object.hasOwn(keymap, wanted) ? (keymap[wanted] ?? []) : [wanted];
  return (wanted === press.name && !press.modifiers) || keys.some((key) => isKey(key, press));
}
