const wait = (ms = 0): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, ms));

/** Counted and not timed, so that a busy machine gets longer to draw what it has loaded. */
const FOCUS_CHECKS = 100;
const FOCUS_CHECK_MS = 15;

/** Does with a key what the page would have, had it been pressed where the focus is now. */
function replay(press: KeyboardEvent, isFirst: boolean): void {
  const field = document.activeElement;
  if (!field?.dispatchEvent(new KeyboardEvent("keydown", press))) return;
  if (press.ctrlKey || press.metaKey) return;
  if ([...press.key].length === 1) document.execCommand("insertText", false, press.key);
  else if (press.key === "Backspace") document.execCommand("delete");
  // An Enter with nothing typed before it is the second of a double press.
  else if (press.key === "Enter" && !isFirst && field instanceof HTMLInputElement)
    field.form?.requestSubmit();
}

/**
 * Holds the keys that are pressed until `shouldReplay` says what becomes of them. A replayed key
 * does less than a real one, so none is held once `isReady`, unless others wait before it.
 */
async function holdKeys(shouldReplay: Promise<boolean>, isReady = () => false): Promise<void> {
  const held: KeyboardEvent[] = [];
  const hold = (event: KeyboardEvent): void => {
    if (!event.isTrusted || event.isComposing || /^F\d/.test(event.key)) return;
    if (held.length === 0 && isReady()) return;
    event.preventDefault();
    event.stopPropagation();
    held.push(event);
  };
  addEventListener("keydown", hold, true);
  if (await shouldReplay) {
    await wait();
    // Keys that are pressed meanwhile join the end of the list.
    for (const [index, press] of held.entries()) {
      replay(press, index === 0);
      await wait();
    }
  }
  removeEventListener("keydown", hold, true);
}

/** Keeps the keys that are pressed while something loads, for whatever has the focus after it. */
export function holdKeysUntil<Result>(loading: Promise<Result>): Promise<Result> {
  void holdKeys(Promise.allSettled([loading]).then(() => true));
  return loading;
}

async function focusArrives(hasFocus: () => boolean): Promise<true> {
  for (let check = 0; check < FOCUS_CHECKS; check++) {
    await wait(FOCUS_CHECK_MS);
    if (hasFocus()) break;
  }
  return true;
}

/** What is typed next was meant for something that has not come, so the script must not get it. */
function leaveScript(): false {
  const field = document.activeElement;
  if (field instanceof HTMLElement && field.isContentEditable) field.blur();
  return false;
}

/**
 * Keeps the keys that are pressed until what is loading has put the focus within `selector`. If it
 * cannot be loaded, they are dropped.
 */
export function holdKeysFor<Result>(selector: string, loading: Promise<Result>): Promise<Result> {
  let isLoaded = false;
  const hasFocus = (): boolean => isLoaded && Boolean(document.activeElement?.closest(selector));
  const arrival = loading.then(() => {
    isLoaded = true;
    return focusArrives(hasFocus);
  });
  void holdKeys(arrival.catch(leaveScript), hasFocus);
  return loading;
}

/** Wrap the `import()` of a dialog that is typed in with this, so that it gets every key. */
export const loadDialog = <Module>(loading: Promise<Module>): Promise<Module> =>
  holdKeysFor("[role=dialog]", loading);
