const nextTask = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

/** Does with a key what the page would have, had it been pressed where the focus is now. */
function replay(press: KeyboardEvent): void {
  const isTaken = !document.activeElement?.dispatchEvent(new KeyboardEvent("keydown", press));
  const isLetter = [...press.key].length === 1 && !press.ctrlKey && !press.metaKey;
  if (!isTaken && isLetter) document.execCommand("insertText", false, press.key);
}

/** Keeps the keys that are pressed while something loads, for whatever has the focus after it. */
export function holdKeysUntil<Result>(loading: Promise<Result>): Promise<Result> {
  const held: KeyboardEvent[] = [];
  const hold = (event: KeyboardEvent): void => {
    if (!event.isTrusted || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    held.push(event);
  };
  const release = async (): Promise<void> => {
    for (await nextTask(); held[0]; await nextTask()) replay(held.shift() as KeyboardEvent);
    removeEventListener("keydown", hold, true);
  };
  addEventListener("keydown", hold, true);
  void loading.then(release, release);
  return loading;
}
