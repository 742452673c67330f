export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);
const NAMES: Record<string, string> = IS_APPLE
  ? { Mod: "⌘", Alt: "⌥", Shift: "⇧", Delete: "⌫" }
  : { Mod: "Ctrl", Delete: "Del" };

/** Keys are written as "Mod+Shift+Z". Mod is ⌘ on Apple's machines and Ctrl elsewhere. */
export function keysText(keys: string): string {
  return keys
    .split("+")
    .map((key) => NAMES[key] ?? key)
    .join(IS_APPLE ? "" : "+");
}

type Press = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

export function matchesKeys(event: Press, keys: string): boolean {
  const parts = keys.split("+");
  const key = (parts.at(-1) ?? "").toLowerCase();
  // On a layout without Latin letters, and with ⌥, a letter is known only by where its key is.
  const pressed = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, "");
  const isSymbol = /^[^a-z0-9]$/.test(key);
  return (
    (pressed.toLowerCase() === key || (key === "delete" && pressed === "Backspace")) &&
    (event.ctrlKey || event.metaKey) === parts.includes("Mod") &&
    event.altKey === parts.includes("Alt") &&
    (isSymbol || event.shiftKey === parts.includes("Shift"))
  );
}

export function Keys({ keys }: { keys: string }) {
  return <kbd className="ui-keys">{keysText(keys)}</kbd>;
}

export function KeyList({
  rows,
  className,
}: {
  rows: readonly (readonly [keys: string, does: string])[];
  className?: string;
}) {
  return (
    <dl className={className}>
      {rows.map(([keys, does]) => (
        <div key={keys} className="row">
          <dt className="grow">{does}</dt>
          <dd>
            <Keys keys={keys} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
